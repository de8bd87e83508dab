using PopEco.Methods.Statistics;

namespace PopEco.Methods.Growth;

/// <summary>A least-squares line through a diagram whose axes share their errors, and so without intervals.</summary>
public sealed record DiagramLine
{
    /// <summary>The height at 0.</summary>
    public double Intercept { get; internal init; }

    /// <summary>The slope, with its sign.</summary>
    public double Slope { get; internal init; }

    /// <summary>The share of the variation explained; null if there is none to explain.</summary>
    public double? RSquared { get; internal init; }

    /// <summary>The height of the line.</summary>
    internal double At(double x) => Intercept + Slope * x;

    /// <summary>Null unless x varies. Variation that is only rounding error counts as none.</summary>
    internal static DiagramLine? Fit(IEnumerable<(double X, double Y)> points)
    {
        static bool Varies(Moments values) => values.StandardDeviation > 1e-12 * Math.Abs(values.Mean);

        var all = points.ToList();
        var line = Line.Fit([.. all.Select(point => point.X)], [.. all.Select(point => point.Y)]);
        return line is null || !Varies(line.X) || !double.IsFinite(line.Intercept) ? null
            : !Varies(line.Y) ? new DiagramLine { Intercept = line.Y.Mean }
            : new() { Intercept = line.Intercept, Slope = line.Slope, RSquared = Overflow.OrNull(line.RSquared) };
    }
}
