using PopEco.Methods.Statistics;
using static MathNet.Numerics.SpecialFunctions;

namespace PopEco.Methods.Sampling;

/// <summary>Wald's approximation for one boundary, which ignores overshoot and any least or most units.</summary>
/// <param name="OperatingCharacteristic">The chance of ending on the low side.</param>
/// <param name="AverageSampleNumber">The mean number of units.</param>
internal readonly record struct WaldApproximation(double OperatingCharacteristic, double AverageSampleNumber);

/// <summary>Wald's parallel lines, on which the likelihood ratio of high to low is β/(1 − α) and (1 − β)/α.</summary>
/// <remarks>Morisita, Statistical animal ecology, section 4a(i), gives those for Poisson counts.</remarks>
public sealed record WaldBoundary : PlanBoundary
{
    /// <summary>
    /// One more individual adds the gain to the log likelihood ratio, and one more unit takes the cost off.
    /// </summary>
    private WaldBoundary(double gain, double cost, SequentialSettings settings)
    {
        Slope = cost / gain;
        LowerIntercept = -Math.Log((1 - settings.Alpha) / settings.Beta) / gain;
        UpperIntercept = Math.Log((1 - settings.Beta) / settings.Alpha) / gain;
    }

    /// <summary>The k of negative binomial lines; null for Poisson and binomial ones.</summary>
    public double? K { get; private init; }

    /// <summary>The height −h₁ of the lower line before any unit.</summary>
    public double LowerIntercept { get; }

    /// <summary>The height h₂ of the upper line before any unit.</summary>
    public double UpperIntercept { get; }

    private bool IsBinomial => LowProportion is not null;

    /// <inheritdoc/>
    public override double Lower(double units) => units * Slope + LowerIntercept;

    /// <inheritdoc/>
    public override double Upper(double units) => units * Slope + UpperIntercept;

    internal static WaldBoundary OfCounts(double low, double high, SequentialSettings settings)
    {
        var (k, gap) = (settings.Law.KAt((low + high) / 2), high - low);
        var lines = double.IsFinite(k)
            ? new WaldBoundary(Log1p(gap / low * (k / (high + k))), k * Log1p(gap / (low + k)), settings) { K = k }
            : new WaldBoundary(Log1p(gap / low), gap, settings);
        return lines with { Low = low, High = high };
    }

    internal static WaldBoundary OfShares(double low, double high, SequentialSettings settings)
    {
        var cost = Log1p((high - low) / (1 - high));
        return new WaldBoundary(Log1p((high - low) / low) + cost, cost, settings)
        {
            Low = low,
            High = high,
            LowProportion = low,
            HighProportion = high,
        };
    }

    /// <summary>Wald's approximation where a unit adds this much to the total on average.</summary>
    internal WaldApproximation Approximate(double mean)
    {
        var (h1, h2, s) = (-LowerIntercept, UpperIntercept, Slope);
        if (Math.Abs(mean - s) <= 1e-6 * s)
        {
            return new WaldApproximation(h2 / (h1 + h2), h1 * h2 / (IsBinomial ? s * (1 - s) : s + (s * s / K ?? 0)));
        }

        var isCertain = mean == 0 || (IsBinomial && mean == 1);
        var root = isCertain
            ? null
            : Roots.FirstFrom(t => MeanAt(t) - mean, 0, 0.1 / (h1 + h2), Math.CopySign(1e200, s - mean), 1e-300);

        // Only falling exponentials appear, so nothing overflows.
        var low = root is { } t
            ? Math.Exp(Math.Min(0, t * h1)) * Logs.Expm1(-Math.Abs(t) * h2) / Logs.Expm1(-Math.Abs(t) * (h1 + h2))
            : mean < s ? 1 : 0;
        return new WaldApproximation(low, (h2 - (h1 + h2) * low) / (mean - s));
    }

    /// <summary>The mean score at which E exp(t (score − slope)) = 1.</summary>
    private double MeanAt(double t) => t switch
    {
        0 => Slope,
        > 0 when IsBinomial => Math.Exp(t * (Slope - 1)) * Logs.Expm1(-t * Slope) / Logs.Expm1(-t),
        _ when IsBinomial => Logs.Expm1(t * Slope) / Logs.Expm1(t),
        _ => (K is { } k ? -k * Logs.Expm1(-t * Slope / k) : Slope * t) / Logs.Expm1(t),
    };
}
