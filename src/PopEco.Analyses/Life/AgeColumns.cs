using PopEco.Methods.Life;
using PopEco.Tables;

namespace PopEco.Analyses.Life;

/// <summary>Reads ages, of which the oldest may be an open class: 10+, >=10, ≥10 or 10以上.</summary>
internal static class AgeColumns
{
    /// <summary>The age and count of each row; without a count column, each row is one animal.</summary>
    public static AgeCount[] Read(Input input, Rows rows, ColumnOption age, ColumnOption count)
    {
        var counts = rows.NumbersIfAny(count);
        return [.. Ages(input, rows, age).Select((entry, i) => entry with { Count = counts?[i] ?? 1 })];
    }

    /// <summary>The age of each row, and whether it is written as an open class.</summary>
    public static AgeCount[] Ages(Input input, Rows rows, ColumnOption age)
    {
        var field = rows.Field(age);
        var ages = new AgeCount[rows.Count];
        for (var i = 0; i < ages.Length; i++)
        {
            var isNumber = rows.NumberIfAny(field, i) is not null;
            if (!isNumber && StartOfOpenClass(field.Column, rows.Text(field, i)) is { } start)
            {
                var notation = input.Shared(() => new Notation(EveryAgeEndsInPlus(field.Column)));
                ages[i] = new AgeCount(rows.InRange(field, i, start), AndOlder: !notation.IsFisheries);
            }
            else
            {
                ages[i] = new AgeCount(rows.Number(field, i) ?? throw rows.Refuse(i, field, "is no age. Fill it in."));
            }
        }

        return ages;
    }

    /// <summary>An age as people see it.</summary>
    public static string Text(double? age, bool andOlder = false) =>
        Show.Exact(age > 0.1 ? Math.Round(age.Value, 3) : age) + (andOlder ? "+" : "");

    private static double? StartOfOpenClass(Column column, string text)
    {
        var number = Folding.Label(text) switch
        {
            [.. var age, '+'] => age,
            [.. var age, '以', '上'] => age.TrimEnd('歳', '才'),
            ['>', '=', .. var age] => age,
            ['≥' or '≧', .. var age] => age,
            _ => null,
        };
        return number is not null && column.TryParseNumber(number.Trim(), out var start) ? start : null;
    }

    /// <summary>Fisheries write 0+, 1+, 2+ for plain ages.</summary>
    private static bool EveryAgeEndsInPlus(Column column) =>
        column.Labels.Labels.Select(Folding.Label)
            .Where(label => label.Any(char.IsDigit))
            .All(label => label.EndsWith('+'));

    private sealed record Notation(bool IsFisheries);
}
