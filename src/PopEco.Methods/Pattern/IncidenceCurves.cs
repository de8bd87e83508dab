using MathNet.Numerics;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>
/// Fits the curved rivals of the Kono-Sugino line to y = ln(−ln(1 − p)). Each curve gives p from the mean.
/// </summary>
internal sealed class IncidenceCurves(double[] means, double[] y)
{
    private const double LargestK = 1e6;
    private const int ScanPoints = 130;

    private readonly double[] x = Array.ConvertAll(means, Math.Log);

    public static double Link(double proportion) => GlmFamily.BinomialCLogLog.Link(proportion);

    public static double Proportion(double link) => -Logs.Expm1(-Math.Exp(link));

    /// <summary>Eq. 1.27, with k and μ; or its limit Z = m/μ, in which k is infinite.</summary>
    public CurveSolution? Colonies()
    {
        // Once the product k μ is fixed, ln k only shifts the curve, so the search is along one line.
        static double Shape(double mean, double logProduct) =>
            Math.Log(SpecialFunctions.Log1p(mean / Math.Exp(logProduct)));
        Moments Shifts(double logProduct) =>
            Moments.Of([.. y.Select((value, i) => value - Shape(means[i], logProduct))]);

        var (from, to) = (x.Min() - 40, x.Max() + 25);
        var best = Minimum.Scan(logProduct => Shifts(logProduct).SumOfSquares, from, to, ScanPoints);
        var logK = Shifts(best.X).Mean;
        if (best.X == to || logK > Math.Log(LargestK))
        {
            var logSize = x.Average() - y.Average();
            return Solution(double.PositiveInfinity, Math.Exp(logSize), mean => Math.Log(mean) - logSize);
        }

        return best.OnBound
            ? null
            : Solution(Math.Exp(logK), Math.Exp(best.X - logK), mean => logK + Shape(mean, best.X));
    }

    /// <summary>Eq. 1.39, with c and d.</summary>
    public CurveSolution? UnderIwao()
    {
        var ratio = new LinearRatio(means);
        double LogZ(IReadOnlyList<double> p, double mean) => Math.Log(mean) + LogG(Math.Log(ratio.At(p, mean)));
        if (Solve(LogZ) is not { } ends)
        {
            return null;
        }

        var (c, d) = ratio.Coefficients(ends);
        return Solution(c, d, mean => LogZ(ends, mean)).IfFinite();
    }

    /// <summary>Eq. 1.40, with a and b.</summary>
    public CurveSolution? UnderTaylor()
    {
        var (low, high) = (x.Min(), x.Max());
        double LogRatio(IReadOnlyList<double> p, double logMean) =>
            p[0] + (p[1] - p[0]) * (logMean - low) / (high - low);
        double LogZ(IReadOnlyList<double> p, double mean) => Math.Log(mean) + LogG(LogRatio(p, Math.Log(mean)));
        if (Solve(LogZ) is not { } ends)
        {
            return null;
        }

        var (a, b) = (Math.Exp(LogRatio(ends, 0)), 1 + (ends[1] - ends[0]) / (high - low));
        return Solution(a, b, mean => LogZ(ends, mean)).IfFinite();
    }

    /// <summary>ln G(w) from ln w.</summary>
    private static double LogG(double logRatio) =>
        logRatio == 0 ? 0 : Math.Log(logRatio / Logs.Expm1(logRatio));

    /// <summary>The best logarithms of the variance/mean ratio at the smallest and the largest mean.</summary>
    private IReadOnlyList<double>? Solve(Func<IReadOnlyList<double>, double, double> logZ)
    {
        var usual = Math.Max(0, x.Average() - y.Average());
        double[][] starts =
            [[usual, usual], [usual / 2, usual + 3], [usual + 2, usual + 2], [usual + 2, 0], [-2, usual + 1]];
        Bounds[] bounds = [CurveFitting.LogRange, CurveFitting.LogRange];
        return CurveFitting.Solve(y, (p, i) => logZ(p, means[i]), bounds, starts)?.Parameters;
    }

    private CurveSolution Solution(double first, double second, Func<double, double> logZ) =>
        new(first, second, [.. y.Select((value, i) => value - logZ(means[i]))], mean => Proportion(logZ(mean)));
}
