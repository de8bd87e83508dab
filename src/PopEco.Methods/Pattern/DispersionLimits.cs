using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>
/// The indices of dispersion with their limits. D = s²/m is taken for a multiple of a χ², with as many
/// degrees of freedom as make it vary as it does among negative binomial samples.
/// Counts without variation get no limits.
/// </summary>
internal sealed class DispersionLimits
{
    private readonly double ratio;
    private readonly double level;

    public DispersionLimits(MorisitaIndex index, double mean, double variance, double excessVariance, double level)
    {
        ratio = variance / mean;
        this.level = level;
        var df = index.Units - 1;
        var kuno = excessVariance / (mean * mean);
        VarianceMeanRatio = new Estimate(ratio);
        Morisita = new Estimate(index.Value);
        KunoIndex = new Estimate(kuno);
        MeanCrowding = new Estimate(mean + excessVariance / mean);
        if (variance == 0)
        {
            return;
        }

        var clumping = Math.Max(0, index.Value - 1);
        var shapeDf = df / (1 + clumping);
        var (lower, upper) = RatioLimits(shapeDf);
        var error = ratio * Math.Sqrt(2 / shapeDf) * df / (index.Total - 1);
        Morisita = new Estimate(index.Value, error, index.At(df * lower), index.At(df * upper))
            .WithLimitsWithin(0, index.Units);
        double? KunoAt(double limit) => Overflow.OrNull(Math.Max(-1, (limit - 1) / mean));
        KunoIndex = new Estimate(kuno, null, KunoAt(lower), KunoAt(upper));

        var ratioDf = df / (1 + clumping + clumping * clumping * mean / (2 * (1 + clumping * mean)));
        (lower, upper) = RatioLimits(ratioDf);
        VarianceMeanRatio = new Estimate(ratio, null, lower, Overflow.OrNull(upper));

        var meanMargin = Quantiles.TwoSidedStudent(level, df) * Math.Sqrt(variance / index.Units) / mean;
        MeanCrowding = MeanCrowding with
        {
            Lower = CrowdingLimit(Patchiness.Lower, meanMargin, side: -1),
            Upper = CrowdingLimit(Patchiness.Upper, meanMargin, side: 1),
        };
    }

    public Estimate VarianceMeanRatio { get; }

    public Estimate Morisita { get; }

    public Estimate KunoIndex { get; }

    public Estimate Patchiness => KunoIndex.Plus(1);

    public Estimate MeanCrowding { get; }

    /// <summary>1/C_A, so the limits change places.</summary>
    public Estimate MomentK => KunoIndex is { Value: > 0 and var kuno, Lower: var lower, Upper: var upper }
        ? new Estimate(1 / kuno, null, 1 / upper ?? 0, lower > 0 ? 1 / lower : null)
        : default;

    private (double Lower, double Upper) RatioLimits(double df) =>
        (ratio * df / Quantiles.ChiSquare((1 + level) / 2, df), ratio * df / Quantiles.ChiSquare((1 - level) / 2, df));

    /// <summary>m* = m P, so the errors of the mean and of the patchiness add on the log scale.</summary>
    private double? CrowdingLimit(double? patchinessLimit, double meanMargin, int side) =>
        patchinessLimit / Patchiness.Value is > 0 and var factor
            ? Overflow.OrNull(MeanCrowding.Value * Math.Exp(side * double.Hypot(meanMargin, Math.Log(factor))))
            : patchinessLimit;
}
