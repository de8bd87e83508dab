namespace PopEco.Methods.Statistics;

/// <summary>
/// Numerical derivatives of second order that never step outside the bounds. The step adapts until the function is
/// nearly straight across it, so the parameters may be in any units.
/// </summary>
internal static class Derivatives
{
    private const double RelativeStep = 6e-6;
    private const double Straight = 1e-4;
    private const double Usable = 1e-2;
    private const int MostRescalings = 7;

    /// <summary>
    /// A column for each parameter; zeros for one that is fixed, or at which the function is not finite.
    /// </summary>
    public static double[][] Jacobian(
        Func<double[], double[]> function,
        IReadOnlyList<double> at,
        IReadOnlyList<Bounds>? bounds = null)
    {
        double[] point = [.. at];
        var centre = function(point);
        double[] Column(int j) =>
            Slopes(x => function(Vectors.With(point, j, x)), point[j], centre, bounds?[j] ?? Bounds.None);

        return [.. Enumerable.Range(0, point.Length).Select(Column)];
    }

    public static double[] Gradient(
        Func<double[], double> function,
        IReadOnlyList<double> at,
        IReadOnlyList<Bounds>? bounds = null) =>
        [.. Jacobian(point => [function(point)], at, bounds).Select(column => column[0])];

    private static double[] Slopes(Func<double, double[]> function, double x, double[] centre, Bounds bounds)
    {
        if (bounds.IsFixed)
        {
            return new double[centre.Length];
        }

        var step = RelativeStep * Math.Max(1, Math.Abs(x));
        var best = Difference(function, x, centre, bounds, step);
        foreach (var factor in (ReadOnlySpan<double>)[0.01, 100])
        {
            for (var i = 1; i <= MostRescalings && best.Bend > Straight; i++)
            {
                var trial = Difference(function, x, centre, bounds, step * Math.Pow(factor, i));
                best = trial.Bend < Math.Min(best.Bend, Usable) ? trial : best;
            }
        }

        return best.Slopes;
    }

    /// <summary>
    /// The slopes, and the second difference over the first: large when the step is too long or short.
    /// </summary>
    private static (double[] Slopes, double Bend) Difference(
        Func<double, double[]> function,
        double x,
        double[] centre,
        Bounds bounds,
        double step)
    {
        step = x + Math.Min(step, (bounds.Upper - bounds.Lower) / 4) - x;
        var central = step > 0 && x - step >= bounds.Lower && x + step <= bounds.Upper;
        var h = x + (central ? step : 2 * step) <= bounds.Upper ? step : -step;
        var (near, other) = (function(x + h), function(central ? x - h : x + 2 * h));
        if (central && IsFinite(near) != IsFinite(other))
        {
            // The model ends close by, so look to one side only.
            var side = IsFinite(near) ? bounds with { Lower = x } : bounds with { Upper = x };
            return Difference(function, x, centre, side, step);
        }

        var slopes = new double[centre.Length];
        double bend = 0;
        for (var i = 0; i < slopes.Length; i++)
        {
            var first = near[i] - centre[i];
            var second = central ? first - (centre[i] - other[i]) : other[i] - near[i] - first;
            slopes[i] = (first - second / 2) / h;
            bend += second * second;
        }

        var change = Vectors.Norm(slopes) * step;
        return change > 0 && double.IsFinite(change)
            ? (slopes, (Math.Sqrt(bend) + 1e-14 * Vectors.Norm(centre)) / change)
            : (new double[centre.Length], double.PositiveInfinity);
    }

    private static bool IsFinite(double[] values) => Array.TrueForAll(values, double.IsFinite);
}
