using MathNet.Numerics;

namespace PopEco.Methods.Statistics;

/// <summary>Tail probabilities, each computed directly: 1 − cdf would lose the small ones.</summary>
internal static class Tails
{
    /// <summary>Beyond this shape the series is slow, and Wilson and Hilferty's approximation is close.</summary>
    public const double HugeGammaShape = 1e8;

    public static double NormalUpper(double z) => SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2;

    public static double NormalLower(double z) => NormalUpper(-z);

    /// <summary>The regularised lower incomplete gamma function P(shape, x).</summary>
    public static double GammaLower(double x, double shape) => x switch
    {
        <= 0 => 0,
        double.PositiveInfinity => 1,
        _ when shape > HugeGammaShape => NormalLower(WilsonHilferty(x, shape)),
        _ when x < shape + 1 => IncompleteFunctions.GammaLower(x, shape),
        _ => 1 - GammaUpper(x, shape),
    };

    /// <summary>The regularised upper incomplete gamma function Q(shape, x).</summary>
    public static double GammaUpper(double x, double shape) => x switch
    {
        <= 0 => 1,
        double.PositiveInfinity => 0,
        _ when shape > HugeGammaShape => NormalUpper(WilsonHilferty(x, shape)),
        _ when x < shape + 1 => 1 - GammaLower(x, shape),
        _ => Math.Exp(IncompleteFunctions.LogGammaUpper(x, shape)),
    };

    /// <summary>ln Q(shape, x), which stays finite where Q itself underflows.</summary>
    public static double LogGammaUpper(double x, double shape) =>
        x > shape + 1 + Math.Sqrt(shape) && double.IsFinite(x)
            ? IncompleteFunctions.LogGammaUpper(x, shape)
            : SpecialFunctions.Log1p(-GammaLower(x, shape));

    /// <summary>The normal deviate that matches a gamma variate, by its cube root.</summary>
    public static double WilsonHilferty(double x, double shape) =>
        (Math.Cbrt(x / shape) - 1 + 1 / (9 * shape)) * Math.Sqrt(9 * shape);

    public static double ChiSquareLower(double x, double df) => GammaLower(x / 2, df / 2);

    public static double ChiSquareUpper(double x, double df) => GammaUpper(x / 2, df / 2);

    public static double BetaLower(double x, double u, double v) => BetaLower(x, 1 - x, u, v);

    /// <summary>
    /// The regularised incomplete beta function, given 1 − x as well so that neither loses its digits.
    /// </summary>
    public static double BetaLower(double x, double complement, double u, double v)
    {
        if (x <= 0 || complement <= 0 || u == 0 || v == 0)
        {
            return complement <= 0 || u == 0 ? 1 : 0;
        }

        return x * (v + 1) < complement * (u + 1)
            ? IncompleteFunctions.BetaLower(x, complement, u, v)
            : 1 - IncompleteFunctions.BetaLower(complement, x, v, u);
    }

    /// <summary>The chance that the odds B/(1 − B) of a beta variate lie below a value.</summary>
    public static double BetaOddsLower(double odds, double u, double v) =>
        BetaLower(1 / (1 + 1 / odds), 1 / (1 + odds), u, v);

    /// <summary>The upper tail of F. The denominator's degrees of freedom may be infinite.</summary>
    public static double FUpper(double f, double df, double df2) =>
        f <= 0 ? 1
        : double.IsInfinity(df2) ? ChiSquareUpper(f * df, df)
        : BetaOddsLower(df2 / (df * f), df2 / 2, df / 2);

    public static double StudentTwoSided(double t, double df) =>
        df > Quantiles.NormalDf ? 2 * NormalUpper(Math.Abs(t)) : FUpper(t * t, 1, df);

    /// <summary>Twice the smaller tail, at most 1.</summary>
    public static double TwoSided(double lower, double upper) => Math.Min(1, 2 * Math.Min(lower, upper));

    /// <summary>1 − 0.95 rounds to just above 0.05, which would let a simulated p of exactly 0.05 pass.</summary>
    public static bool IsSignificant(double p, double level) => p < (1 - level) * (1 - 1e-9);

    /// <summary>A tail by simulation, which counts the observed data as one more draw.</summary>
    public static double Simulated(long atLeastAsExtreme, long draws) => (1.0 + atLeastAsExtreme) / (1.0 + draws);
}
