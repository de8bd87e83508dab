using PopEco.Methods.Statistics;

namespace PopEco.Methods.Abundance;

/// <summary>The likelihood of each population size, from the number of animals seen upwards.</summary>
internal sealed class AbundanceProfile
{
    private readonly Func<double, double> logLikelihood;
    private readonly double logReach;
    private readonly Optimum peak;

    /// <param name="logLikelihood">The log-likelihood of a size, maximised over any other parameters.</param>
    /// <param name="seen">The different animals seen.</param>
    /// <param name="reach">The multiple of that number at which the search ends.</param>
    public AbundanceProfile(Func<double, double> logLikelihood, double seen, double reach)
    {
        (this.logLikelihood, Seen, logReach) = (logLikelihood, seen, Math.Log(reach));
        peak = Maximum.Scan(logMultiple => logLikelihood(SizeAt(logMultiple)), 0, logReach);
    }

    /// <summary>The different animals seen, which is the least size possible.</summary>
    public double Seen { get; }

    /// <summary>The deviance at which the confidence limits lie.</summary>
    public double Cutoff { get; private set; }

    /// <summary>The likeliest size; null if the likelihood still rises at the end of the search.</summary>
    public double? Peak => peak.X < logReach ? SizeAt(peak.X) : null;

    public double PeakLogLikelihood => peak.Value;

    /// <summary>Twice the fall of the log-likelihood from its maximum, at a size from <see cref="Seen"/>.</summary>
    public double Deviance(double abundance)
    {
        Require.That(abundance >= Seen, abundance, "be at least the number seen");
        return Math.Max(0, 2 * (peak.Value - logLikelihood(abundance)));
    }

    /// <summary>Sets the cut-off and gives the limits there, in whole animals. No estimate, no upper limit.</summary>
    public Estimate CutAt(double level, double inflation, double? estimate)
    {
        Cutoff = inflation * Quantiles.ChiSquare(level, 1);
        var firstStep = 1 / Math.Sqrt(Seen);
        var range = new Bounds(0, logReach, OpenAbove: true);
        var (lower, upper) = Profile.Limits(x => Deviance(SizeAt(x)), peak.X, Cutoff, firstStep, range).Map(SizeAt);
        var limits = estimate is { } value
            ? new Estimate(value, null, Math.Min(lower.At, value), upper.Value < value ? value : upper.Value)
            : new Estimate(null, Lower: lower.At);
        return limits.RoundedOutward();
    }

    private double SizeAt(double logMultiple) => Seen * Math.Exp(logMultiple);
}
