namespace PopEco.Methods.Community;

/// <summary>A law of how individuals are shared among species.</summary>
public enum AbundanceLaw
{
    /// <summary>Fisher's log-series.</summary>
    LogSeries,

    /// <summary>The Poisson lognormal, which is Preston's law as it shows in counts.</summary>
    Lognormal,

    /// <summary>The negative binomial without its zeros.</summary>
    NegativeBinomial,

    /// <summary>Motomura's geometric series, a line of log abundance on rank. It has no likelihood.</summary>
    Geometric,
}

/// <summary>How well one law fits.</summary>
public sealed record AbundanceModel
{
    /// <summary>The law.</summary>
    public AbundanceLaw Law { get; internal init; }

    /// <summary>The number of its parameters.</summary>
    public int Parameters => Law == AbundanceLaw.LogSeries ? 1 : 2;

    /// <summary>The sum over species of ln P(n).</summary>
    public double? LogLikelihood { get; internal init; }

    /// <summary>Akaike's criterion, corrected for the number of species.</summary>
    public double? Aicc { get; internal init; }

    /// <summary>The AICc less the lowest.</summary>
    public double? DeltaAicc { get; internal init; }

    /// <summary>The Akaike weight.</summary>
    public double? Weight { get; internal init; }

    /// <summary>
    /// Pearson's χ² over octaves pooled to expect 5 species; null if that leaves no degree of freedom.
    /// </summary>
    public HypothesisTest? GoodnessOfFit { get; internal init; }

    /// <summary>The root mean square, over ranks, of log₁₀(observed/predicted).</summary>
    public double? RankError { get; internal init; }

    /// <summary>The species seen and unseen, if the law holds; null where it sets no limit.</summary>
    public double? TotalSpecies { get; internal init; }

    /// <summary>Whether a parameter ended on a limit of its range.</summary>
    public bool IsOnBound { get; internal init; }

    /// <summary>The species expected in each octave, up to the last occupied one, which takes the whole tail.</summary>
    public IReadOnlyList<double> ExpectedInOctaves { get; internal init; } = [];

    /// <summary>The species expected at each count that occurs.</summary>
    internal IReadOnlyList<double> ExpectedAtCounts { get; init; } = [];

    /// <summary>The abundance predicted at each rank, the commonest first.</summary>
    internal IReadOnlyList<double> PredictedAtRanks { get; init; } = [];
}
