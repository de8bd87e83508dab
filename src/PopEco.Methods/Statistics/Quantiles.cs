namespace PopEco.Methods.Statistics;

/// <summary>Quantiles, found against the smaller tail. Math.NET's own throw or err far from the centre.</summary>
internal static class Quantiles
{
    /// <summary>Beyond these degrees of freedom Student's t is normal to eight digits.</summary>
    public const double NormalDf = 1e8;

    private const double LargestLogarithm = 740;

    public static double Normal(double p) => MathNet.Numerics.Distributions.Normal.InvCDF(0, 1, p);

    /// <summary>The z that leaves (1 − level)/2 above it.</summary>
    public static double TwoSidedNormal(double level) => -Normal((1 - level) / 2);

    /// <summary>The t that leaves (1 − level)/2 above it. The degrees of freedom may be infinite.</summary>
    public static double TwoSidedStudent(double level, double df) =>
        df > NormalDf ? TwoSidedNormal(level) : Math.Sqrt(F(level, 1, df));

    public static double ChiSquare(double p, double df) => 2 * Gamma(p, df / 2);

    /// <summary>The quantile of F. The denominator's degrees of freedom may be infinite.</summary>
    public static double F(double p, double df, double df2) =>
        double.IsInfinity(df2) ? ChiSquare(p, df) / df : BetaOdds(p, df / 2, df2 / 2) * df2 / df;

    /// <summary>The quantile of the gamma distribution of scale 1; 0 when the shape is 0.</summary>
    public static double Gamma(double p, double shape)
    {
        if (shape == 0 || p is <= 0 or >= 1)
        {
            return shape == 0 || p <= 0 ? 0 : double.PositiveInfinity;
        }

        if (shape > Tails.HugeGammaShape)
        {
            return shape * Math.Pow(1 - 1 / (9 * shape) + Normal(p) / Math.Sqrt(9 * shape), 3);
        }

        Func<double, double> excess = p < 0.5
            ? x => Tails.GammaLower(x, shape) - p
            : x => 1 - p - Tails.GammaUpper(x, shape);
        return SolveOnLogScale(excess, Math.Log(shape), 1 / Math.Sqrt(shape));
    }

    /// <summary>The beta quantile B(p; u, v): 0 when u = 0, and 1 when v = 0.</summary>
    public static double Beta(double p, double u, double v) => 1 / (1 + 1 / BetaOdds(p, u, v));

    /// <summary>B/(1 − B) for the beta quantile B, which keeps its digits when B is near 1.</summary>
    public static double BetaOdds(double p, double u, double v)
    {
        if (u == 0 || v == 0 || p is <= 0 or >= 1)
        {
            return u == 0 || (v > 0 && p <= 0) ? 0 : double.PositiveInfinity;
        }

        if (Math.Min(u, v) > Tails.HugeGammaShape)
        {
            return Math.Exp(LogOddsOfLargeShapes(Normal(p), u, v));
        }

        Func<double, double> excess = p < 0.5
            ? odds => Tails.BetaOddsLower(odds, u, v) - p
            : odds => 1 - p - Tails.BetaOddsLower(1 / odds, v, u);
        return SolveOnLogScale(excess, Math.Log(u / v), Math.Sqrt(1 / u + 1 / v));
    }

    /// <summary>The p quantile of sorted values, interpolated as R's default (type 7).</summary>
    public static double OfSorted(ReadOnlySpan<double> sorted, double p)
    {
        var position = p * (sorted.Length - 1);
        var below = (int)position;
        var fraction = position - below;
        return fraction == 0 || sorted[below] == sorted[below + 1]
            ? sorted[below]
            : (1 - fraction) * sorted[below] + fraction * sorted[below + 1];
    }

    /// <summary>The median of one or more values in any order.</summary>
    public static double Median(IEnumerable<double> values) => OfSorted([.. values.Order()], 0.5);

    /// <summary>Cornish and Fisher's expansion, from the cumulants of a difference of two log-gamma variates.</summary>
    private static double LogOddsOfLargeShapes(double z, double u, double v)
    {
        var mean = Math.Log(u / v) - 1 / (2 * u) + 1 / (2 * v);
        var variance = 1 / (u - 0.5) + 1 / (v - 0.5);
        var skew = (1 / v - 1 / u) * (z * z - 1) / 6;
        return mean + z * Math.Sqrt(variance) + skew;
    }

    private static double SolveOnLogScale(Func<double, double> rising, double logStart, double logStep)
    {
        double OnLogScale(double logX) => rising(Math.Exp(logX));

        var start = Math.Clamp(logStart, -LargestLogarithm, LargestLogarithm);
        var upwards = OnLogScale(start) < 0;
        var end = upwards ? LargestLogarithm : -LargestLogarithm;
        var root = Roots.FirstFrom(OnLogScale, start, Math.Min(logStep, 1), end);
        return Math.Exp(root ?? (upwards ? double.PositiveInfinity : double.NegativeInfinity));
    }
}
