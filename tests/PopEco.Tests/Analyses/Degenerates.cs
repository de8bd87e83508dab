using System.Globalization;
using PopEco.Analyses;
using PopEco.Analyses.Declaring;

namespace PopEco.Tests.Analyses;

/// <summary>An analysis's example, spoiled in one way.</summary>
internal sealed record Degenerate(string Change, string? Table, IReadOnlyList<(Option Option, string Text)> Options);

/// <summary>Makes degenerate tables and extreme values from an analysis's example.</summary>
internal static class Degenerates
{
    private const int MostRows = 150;
    private const int MostColumnsSpoiled = 4;

    private static readonly double[] Extremes = [0, 1, -1, 1e-9, 1e9, 1e-99, 1e99];

    private static readonly (string Name, Func<double, double> Change)[] Changes =
    [
        ("zero", _ => 0),
        ("one", _ => 1),
        ("equal", _ => 7),
        ("huge", value => value * 1e11),
        ("vast", value => value * 1e90),
        ("tiny", value => value * 1e-12),
        ("negative", value => -value),
    ];

    public static IEnumerable<Degenerate> Of(Analysis analysis)
    {
        var example = analysis.Example;
        List<(Option Option, string Text)> options = [.. example.Options, (CommonOptions.Resamples, "20")];
        var rows = example.File is null
            ? null
            : ExampleFiles.Lines(example.File).Take(MostRows).Select(line => line.Split(',')).ToList();
        var tables = rows is null
            ? []
            : Tables(rows).Select(table => new Degenerate(table.Change, Csv(table.Rows), options));
        var values = analysis.Options.Append(CommonOptions.Level).SelectMany(
            option => Texts(option, options.Find(given => given.Option == option).Text ?? option.Default),
            (option, text) => new Degenerate(
                $"{option} {text}",
                rows is null ? null : Csv(rows),
                [.. options.Where(given => given.Option != option), (option, text)]));
        return tables.Concat(values);
    }

    private static string Csv(IEnumerable<string[]> rows) =>
        string.Concat(rows.Select(row => string.Join(',', row) + "\n"));

    private static IEnumerable<(string Change, IEnumerable<string[]> Rows)> Tables(List<string[]> rows)
    {
        var random = new Random(7);
        foreach (var count in (int[])[0, 1, 2, 3, 5, 8])
        {
            yield return ($"the first {count} rows", rows.Take(1 + count));
            yield return ($"{count} rows at random", [rows[0], .. random.GetItems<string[]>([.. rows.Skip(1)], count)]);
        }

        yield return ("scattered empty cells", [rows[0], .. rows.Skip(1)
            .Select(row => row.Select(cell => random.Next(8) == 0 ? "" : cell).ToArray())]);
        var numbers = Enumerable.Range(0, rows[0].Length)
            .Where(column => Number(rows[1].ElementAtOrDefault(column)) is not null).ToList();
        foreach (var (name, change) in Changes)
        {
            yield return ($"every number {name}", Changed(rows, (_, _, value) => change(value)));
            foreach (var spoiled in numbers.TakeLast(numbers.Count > 1 ? MostColumnsSpoiled : 0))
            {
                yield return ($"column {rows[0][spoiled]} {name}", Changed(
                    rows, (_, column, value) => column == spoiled ? change(value) : value));
            }

            yield return ($"one cell {name}", Changed(
                rows, (row, column, value) => row == 2 && column == numbers[^1] ? change(value) : value));
        }
    }

    private static List<string[]> Changed(List<string[]> rows, Func<int, int, double, double> change) =>
    [
        .. rows.Select((cells, row) => cells
            .Select((cell, column) => row > 0 && Number(cell) is { } value ? Text(change(row, column, value)) : cell)
            .ToArray()),
    ];

    private static IEnumerable<string> Texts(Option option, string? usual) => option switch
    {
        _ when option == CommonOptions.Level => ["0.5", "0.999999"],
        NumberOption number => Allowed(number.Range).Select(Text),
        IntegerOption integer => [Text(integer.Range.Minimum ?? 0)],
        NumberListOption list =>
            Allowed(list.Range).Select(value => string.Join(',', Enumerable.Repeat(Text(value), list.Fewest))),
        NumberTupleOption tuple => tuple.Parts.Index().SelectMany(
            part => Allowed(part.Item.Range),
            (part, value) => string.Join(',', tuple.Parts.Select(
                (_, i) => i == part.Index ? Text(value) : usual?.Split(',').ElementAtOrDefault(i) ?? "1"))),
        IChoiceOption choice => choice.Choices.Select(item => item.Word),
        SwitchOption => [""],
        _ => [],
    };

    private static IEnumerable<double> Allowed(ValueRange range) =>
        Extremes.Append(1 - 1e-9).Where(value => range.Allows(value) && (value != 1 - 1e-9 || range.Maximum == 1));

    private static double? Number(string? cell) =>
        double.TryParse(cell, CultureInfo.InvariantCulture, out var value) ? value : null;

    private static string Text(double value) => value.ToString(CultureInfo.InvariantCulture);
}
