using PopEco.Methods.Disease;

namespace PopEco.Analyses.Disease;

/// <summary>The columns of yearly surveys of vectors and plants.</summary>
internal static class SurveyColumns
{
    public static readonly ColumnOption Year = new("year", "the years", Holds.Numbers, ValueRange.Count.To(1e9));

    public static readonly ColumnOption Density = new(
        "density", "the vectors per sampling unit", Holds.Numbers, ValueRange.NonNegative);

    public static readonly ColumnOption Viruliferous = new(
        "viruliferous", "the share of vectors that carry the pathogen", Holds.Numbers, ValueRange.NonNegative);

    public static readonly ColumnOption Diseased = new(
        "diseased", "the season's highest share of diseased plants", Holds.Numbers, ValueRange.NonNegative);

    public static readonly SwitchOption Percent = new("percent", "the file's shares are percentages");

    /// <summary>A survey for each row. The rows must have years; the columns of shares may be absent.</summary>
    public static VectorSurvey[] Read(Input input, Rows rows)
    {
        var (years, densities) = (rows.Numbers(Year), rows.NumbersWithGaps(Density));
        var (viruliferous, diseased) = (Shares(input, rows, Viruliferous), Shares(input, rows, Diseased));
        return [.. years.Select((year, i) => new VectorSurvey((int)year, densities[i], viruliferous[i], diseased[i]))];
    }

    private static double?[] Shares(Input input, Rows rows, ColumnOption column)
    {
        if (!rows.Has(column))
        {
            return new double?[rows.Count];
        }

        var whole = input.Has(Percent) ? 100 : 1;
        var values = rows.NumbersWithGaps(column);
        if (Array.FindIndex(values, value => value > whole) is >= 0 and var position)
        {
            throw rows.Refuse(position, column, input.Has(Percent)
                ? "is above 100%. Correct it."
                : $"is above 1, which a share cannot be. If the shares are percentages, add {Percent}.");
        }

        return Array.ConvertAll(values, value => value / whole);
    }
}
