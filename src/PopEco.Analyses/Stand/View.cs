namespace PopEco.Analyses.Stand;

/// <summary>
/// One of the two ways to draw a stand on log axes: its mean size, or its yield, against its density.
/// </summary>
internal sealed record View(Axis X, Axis Y, bool IsYield)
{
    public static View[] Both(string density = "Density", string size = "Mean size", string yield = "Yield") =>
        [new(Axis.Log(density), Axis.Log(size), false), new(Axis.Log(density), Axis.Log(yield), true)];

    public double? Height(double density, double? size) => IsYield ? size * density : size;

    public ChartPoint Point(double density, double? size) => new(density, Height(density, size));

    public Line Curve(Func<double, double?> size, double from, double to) =>
        Line.Curve(density => Height(density, size(density)), from, to, inLogSteps: true);
}
