using MathNet.Numerics;

namespace PopEco.Methods.Statistics;

/// <summary>Tail probabilities, each computed directly: 1 − cdf would lose the small ones.</summary>
internal static class Tails
{
    /// <summary>Beyond this shape the series lose more digits than Wilson and Hilferty's approximation.</summary>
    public const double HugeGammaShape = 1e8;

    public static double NormalUpper(double z) => SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2;

    public static double NormalLower(double z) => NormalUpper(-z);

    /// <summary>The regularised lower incomplete gamma function P(shape, x).</summary>
    public static double GammaLower(double x, double shape) => x switch
    {
        <= 0 => 0,
        double.PositiveInfinity => 1,
        // Math.NET takes such an x for 0, although a small shape puts much of the mass below it.
        < 1e-14 => Math.Exp(shape * Math.Log(x) - SpecialFunctions.GammaLn(shape + 1)),
        _ when shape > HugeGammaShape => NormalLower(WilsonHilferty(x, shape)),
        _ => SpecialFunctions.GammaLowerRegularized(shape, x),
    };

    /// <summary>The regularised upper incomplete gamma function Q(shape, x).</summary>
    public static double GammaUpper(double x, double shape) => x switch
    {
        double.PositiveInfinity => 0,
        < 1e-14 => 1 - GammaLower(x, shape),
        _ when shape > HugeGammaShape => NormalUpper(WilsonHilferty(x, shape)),
        _ => SpecialFunctions.GammaUpperRegularized(shape, x),
    };

    /// <summary>The normal deviate that matches a gamma variate, by its cube root.</summary>
    public static double WilsonHilferty(double x, double shape) =>
        (Math.Cbrt(x / shape) - 1 + 1 / (9 * shape)) * Math.Sqrt(9 * shape);

    public static double ChiSquareLower(double x, double df) => GammaLower(x / 2, df / 2);

    public static double ChiSquareUpper(double x, double df) => GammaUpper(x / 2, df / 2);

    public static double BetaLower(double x, double u, double v) =>
        SpecialFunctions.BetaRegularized(u, v, Math.Clamp(x, 0, 1));

    public static double FUpper(double f, double df, double df2) =>
        f <= 0 ? 1 : BetaLower(df2 / (df2 + df * f), df2 / 2, df / 2);

    public static double StudentTwoSided(double t, double df) =>
        df > Quantiles.NormalDf ? 2 * NormalUpper(Math.Abs(t)) : FUpper(t * t, 1, df);

    /// <summary>Twice the smaller tail, at most 1.</summary>
    public static double TwoSided(double lower, double upper) => Math.Min(1, 2 * Math.Min(lower, upper));

    /// <summary>A tail by simulation, which counts the observed data as one more draw.</summary>
    public static double Simulated(long atLeastAsExtreme, long draws) => (1.0 + atLeastAsExtreme) / (1.0 + draws);
}
