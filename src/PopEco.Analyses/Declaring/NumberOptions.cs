using System.Globalization;
using PopEco.Tables;

namespace PopEco.Analyses.Declaring;

/// <summary>An option that takes one number or several.</summary>
internal abstract class NumericOption<T>(string name, string help) : ValueOption<T>(name, help)
    where T : notnull
{
    protected double ParseNumber(string item, ValueRange range, string wholeText, string what = "it")
    {
        var plain = Folding.Label(item).Replace('−', '-');
        if (!double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            || !double.IsFinite(number))
        {
            var hint = item.Contains(',') ? " Write decimals with a point, and no thousands separators." : "";
            throw Wrong(wholeText, $"{what} must be {range}.{hint}");
        }

        return range.Allows(number) ? number : throw Wrong(wholeText, $"{what} must be {range.Demand(number)}.");
    }
}

internal sealed class NumberOption(string name, string help, ValueRange range) : NumericOption<double>(name, help)
{
    public ValueRange Range { get; } = range;

    public override string Placeholder => "N";

    public override string? Allowed => Range == ValueRange.Any ? null : Range.ToString();

    protected override double Parse(string text) => ParseNumber(text, Range, text);
}

internal sealed class IntegerOption(string name, string help, int minimum, int maximum) : NumericOption<int>(name, help)
{
    public ValueRange Range { get; } = ValueRange.From(minimum).To(maximum).Whole();

    public override string Placeholder => "N";

    public override string Allowed => Range.ToString();

    protected override int Parse(string text) => (int)ParseNumber(text, Range, text);
}

/// <summary>Any number of numbers of one kind, between commas.</summary>
internal sealed class NumberListOption(string name, string help, ValueRange range) : NumericOption<double[]>(name, help)
{
    public const int MostItems = 1000;

    public ValueRange Range { get; } = range;

    public int Fewest { get; init; } = 1;

    public override string Placeholder => "N,N,...";

    public override string? Allowed => Range == ValueRange.Any ? null : $"each {Range}";

    protected override double[] Parse(string text)
    {
        var items = Items(text);
        return items.Length < Fewest || items.Length > MostItems
            ? throw Wrong(UserText.Shorten(text, 60), $"give from {Fewest} to {MostItems} numbers, between commas.")
            : Array.ConvertAll(items, item => ParseNumber(item, Range, text, items.Length > 1 ? item : "it"));
    }
}

/// <summary>Two numbers with their own meanings, such as Taylor's A,B; or more, such as the bounds of a map.</summary>
internal sealed class NumberTupleOption(string name, string help, params (string Name, ValueRange Range)[] parts)
    : NumericOption<double[]>(name, help)
{
    public IReadOnlyList<(string Name, ValueRange Range)> Parts { get; } = parts;

    /// <summary>Whether the last part may be left off.</summary>
    public bool IsLastOptional { get; init; }

    public override string Placeholder => string.Join(',', Parts.Select(part => part.Name));

    public override string? Allowed => Parts.All(part => part.Range == Parts[0].Range)
        ? Parts[0].Range == ValueRange.Any ? null : $"each {Parts[0].Range}"
        : string.Join("; ", Parts.Select(part => $"{part.Name} is {part.Range}"));

    protected override double[] Parse(string text)
    {
        var items = Items(text);
        return items.Length == Parts.Count || (IsLastOptional && items.Length == Parts.Count - 1)
            ? [.. items.Select((item, i) => ParseNumber(item, Parts[i].Range, text, Parts[i].Name))]
            : throw Wrong(text, $"give {Parts.Count} numbers as {Placeholder}.");
    }
}
