using MathNet.Numerics;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Sampling;

/// <summary>How the share of occupied units, p = 1 − exp(−u), rises with the mean count m.</summary>
/// <remarks>Yamamura's thesis, eqs 1.27, 1.36, 1.39 and 1.40.</remarks>
public abstract record OccupancyLaw
{
    private protected OccupancyLaw()
    {
    }

    /// <summary>From the zero term of negative binomial counts with a law's variance, or of Poisson counts.</summary>
    public static OccupancyLaw OfCounts(VarianceLaw law) => new ZeroTermOccupancy(law);

    /// <summary>Kono and Sugino's u = f mᵍ.</summary>
    public static OccupancyLaw KonoSugino(double f, double g)
    {
        Require.Positive(f);
        Require.Positive(g);
        return new KonoSuginoOccupancy(f, g);
    }

    /// <summary>u = k ln(1 + m/(k × size)), for negative binomial numbers of colonies of a mean size.</summary>
    public static OccupancyLaw Colonies(double k, double size)
    {
        Require.Positive(k);
        Require.Positive(size);
        return new ColonyOccupancy(k, size);
    }

    /// <summary>The share of units that are occupied at a mean count.</summary>
    public double Proportion(double mean)
    {
        Require.NonNegative(mean);
        return mean == 0 ? 0 : -Logs.Expm1(-Exponent(mean));
    }

    /// <summary>u at a positive mean.</summary>
    internal abstract double Exponent(double mean);

    /// <summary>m u′(m): how fast u rises with ln m.</summary>
    internal abstract double Rise(double mean);
}

internal sealed record KonoSuginoOccupancy(double F, double G) : OccupancyLaw
{
    internal override double Exponent(double mean) => F * Math.Pow(mean, G);

    internal override double Rise(double mean) => G * Exponent(mean);
}

internal sealed record ColonyOccupancy(double K, double Size) : OccupancyLaw
{
    internal override double Exponent(double mean) => K * SpecialFunctions.Log1p(mean / (K * Size));

    internal override double Rise(double mean) => mean / (Size + mean / K);
}

/// <summary>u = m G(r), where r is the variance/mean ratio and G(r) = ln(r)/(r − 1).</summary>
internal sealed record ZeroTermOccupancy(VarianceLaw Law) : OccupancyLaw
{
    internal override double Exponent(double mean) => mean * G(Law.VarianceMeanRatio(mean));

    internal override double Rise(double mean)
    {
        var ratio = Law.VarianceMeanRatio(mean);
        if (ratio <= 1)
        {
            return mean;
        }

        var riseOfRatio =
            Law is TaylorVariance taylor ? (taylor.B - 1) * ratio : ((QuadraticVariance)Law).BetaLessOne * mean;
        var slopeOfG = ratio - 1 < 1e-5 ? 2 * (ratio - 1) / 3 - 0.5 : (1 / ratio - G(ratio)) / (ratio - 1);
        return mean * (G(ratio) + slopeOfG * riseOfRatio);
    }

    private static double G(double ratio) =>
        ratio <= 1 ? 1 : double.IsPositiveInfinity(ratio) ? 0 : Math.Log(ratio) / (ratio - 1);
}
