namespace PopEco.Analyses.Stand;

/// <summary>The density and mean size of plots, with the user's own names for them.</summary>
internal sealed record StandColumns(Rows Rows, double[] Densities, double[] Sizes)
{
    public static readonly ColumnOption Density = new(
        "density", "the living plants per unit area", Holds.Numbers, ValueRange.Positive);

    public static readonly ColumnOption Size = new(
        "size", "the mean weight or volume of one plant", Holds.Numbers, ValueRange.Positive);

    public static readonly ColumnOption Yield = new(
        "yield", "the weight or volume per unit area, in place of the size", Holds.Numbers, ValueRange.Positive);

    public static Option[] Options => [Density, Size, Yield];

    public required string DensityName { get; init; }

    public required string SizeName { get; init; }

    public required string YieldName { get; init; }

    public static TableForm[] Forms(string row) =>
    [
        new($"a row for {row}, with its mean plant size", Density, Size),
        new($"a row for {row}, with its yield per unit area", Density, Yield),
    ];

    public static void Check(Arguments arguments) => arguments.AtMostOneOf(Size, Yield);

    /// <summary>
    /// Reads the rows that are complete in these columns and in any of the others that the table has.
    /// </summary>
    public static StandColumns Read(Input input, params ColumnOption[] others)
    {
        var byYield = input.Has(Yield) || (!input.Rows.Has(Size) && input.Rows.Has(Yield));
        var amount = byYield ? Yield : Size;
        var rows = input.Rows.Complete([Density, amount, .. others]);
        var (densities, amounts) = (rows.Numbers(Density), rows.Numbers(amount));
        var (density, header) = (rows.Header(Density), rows.Header(amount));
        return new StandColumns(rows, densities, byYield ? [.. amounts.Select((y, i) => y / densities[i])] : amounts)
        {
            DensityName = density,
            SizeName = byYield ? $"Mean size, {header} / {density}" : header,
            YieldName = byYield ? header : $"Yield, {header} × {density}",
        };
    }

    public View[] Views() => View.Both(DensityName, SizeName, YieldName);
}
