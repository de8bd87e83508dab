using PopEco.Methods.Statistics;

namespace PopEco.Methods.Abundance;

/// <summary>The line y = b (N − x) of catch per effort on earlier catch, which reaches 0 at the population.</summary>
/// <remarks>Morisita, Statistical animal ecology, 4b(i)(2), after Hayne and Leslie.</remarks>
public sealed record DepletionLine
{
    /// <summary>N, with Fieller's limits; never below the total catch. Two occasions give only a value.</summary>
    public Estimate Abundance { get; internal init; }

    /// <summary>b, the share of the remaining animals that one unit of effort takes, with Student's limits.</summary>
    public Estimate Slope { get; internal init; }

    /// <summary>Where the line itself reaches 0, which may be short of the total catch.</summary>
    internal double Crossing { get; init; }

    /// <summary>The catch per effort on the line after some earlier catch; 0 beyond the crossing.</summary>
    internal double At(double earlierCatch) => (Slope.Value ?? 0) * Math.Max(0, Crossing - earlierCatch);

    /// <summary>The least-squares line; null unless it falls.</summary>
    internal static DepletionLine? Fit(
        RemovalSeries series, double[] perEffort, double level, RangeKeeper keeper, BoundedQuantity quantity)
    {
        // Scaled to a largest value of 1, so that no unit of effort overflows the squares.
        var unit = perEffort.Max();
        var line = unit > 0 ? Line.Fit(series.EarlierCatch, Array.ConvertAll(perEffort, y => y / unit)) : null;
        if (line is null || -line.Slope * Math.Sqrt(line.X.SumOfSquares) <= 1e-12)
        {
            return null;
        }

        var abundance = CrossingOf(line, level);
        var slope = line.SlopeError is { } error
            ? Intervals.Student(-line.Slope, error, line.Df, level).WithLimitsWithin(0, double.PositiveInfinity)
            : new Estimate(-line.Slope);
        return new DepletionLine
        {
            Abundance = keeper.AtLeast(quantity, abundance, series.Total),
            Slope = slope.Times(unit),
            Crossing = abundance.Value ?? 0,
        };
    }

    private static Estimate CrossingOf(Line line, double level)
    {
        var b = -line.Slope;
        var d = line.Y.Mean / b;
        if (line.ResidualVariance is not { } variance)
        {
            return new Estimate(line.X.Mean + d);
        }

        var spread = Math.Pow(Quantiles.TwoSidedStudent(level, line.Df), 2) * variance / (b * b);
        var g = spread / line.X.SumOfSquares;
        var h = g * d * d + (1 - g) * spread / line.X.Count;
        var error = Math.Sqrt(variance * (1 / line.X.Count + d * d / line.X.SumOfSquares)) / b;

        // (d − √h)/(1 − g) with its subtraction cleared, so that it holds at g = 1 too.
        var lower = h < 0 ? double.NegativeInfinity : (d * d - spread / line.X.Count) / (d + Math.Sqrt(h));
        double? upper = g < 1 ? (d + Math.Sqrt(h)) / (1 - g) : null;
        return new Estimate(d, error, lower, upper).Plus(line.X.Mean);
    }
}
