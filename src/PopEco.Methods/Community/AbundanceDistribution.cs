using PopEco.Methods.Statistics;

namespace PopEco.Methods.Community;

/// <summary>
/// The laws of commonness and rarity, fitted to one sample. They suit any list of positive counts, such as the species
/// in genera or the points in groups.
/// </summary>
/// <remarks>Morisita, Statistical animal ecology, section 7.</remarks>
public sealed record AbundanceDistribution
{
    internal const int FewestSpecies = 5;

    private const int MostSpecies = 1_000_000;

    /// <summary>The number of species, S.</summary>
    public double Species { get; internal init; }

    /// <summary>The number of individuals, N.</summary>
    public double Individuals { get; internal init; }

    /// <summary>The α of the log-series.</summary>
    public Estimate FisherAlpha { get; internal init; }

    /// <summary>The x of the log-series, N/(N + α).</summary>
    public double? X => Individuals / (Individuals + FisherAlpha.Value);

    /// <summary>The lognormal's mean of ln abundance, from −20 to 25.</summary>
    public Estimate Mu { get; internal init; }

    /// <summary>The lognormal's standard deviation of ln abundance, from 0.01 to 10.</summary>
    public Estimate Sigma { get; internal init; }

    /// <summary>The negative binomial's exponent, up to 10,000. At 0 the law is the log-series.</summary>
    public Estimate K { get; internal init; }

    /// <summary>The negative binomial's mean count, with the unseen species included.</summary>
    public double? M { get; internal init; }

    /// <summary>The factor by which the geometric series falls from rank to rank.</summary>
    public double? GeometricRatio { get; internal init; }

    /// <summary>Preston's curve; null when its likelihood has no maximum.</summary>
    public PrestonCurve? Preston { get; internal init; }

    /// <summary>The four laws, in the order of <see cref="AbundanceLaw"/>.</summary>
    public IReadOnlyList<AbundanceModel> Models { get; internal init; } = [];

    /// <summary>The law with the lowest AICc.</summary>
    public AbundanceModel? Best => Models.Where(model => model.Aicc is not null).MinBy(model => model.Aicc);

    /// <summary>The species in each octave, from 0.</summary>
    public IReadOnlyList<Octave> Octaves { get; internal init; } = [];

    /// <summary>Each count that occurs, from the smallest, with its number of species.</summary>
    internal IReadOnlyList<(double Count, double Species)> Frequencies { get; init; } = [];

    /// <summary>The count of each species, the commonest first.</summary>
    internal IReadOnlyList<double> Ranked { get; init; } = [];

    /// <summary>Fits and compares the laws.</summary>
    /// <param name="sample">Whole counts of five or more species, not all equal.</param>
    /// <param name="level">The level of the profile-likelihood intervals.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="UnsuitableDataException">The sample is not such.</exception>
    public static AbundanceDistribution Of(
        Abundances sample,
        double level = 0.95,
        CancellationToken cancellationToken = default)
    {
        Require.Level(level);
        var tallied = Obstacle(sample) is { } obstacle ? throw new UnsuitableDataException(obstacle) : Unfitted(sample);
        var alpha = Community.FisherAlpha.WithLimits(sample.Richness, sample.Total, level);
        var lognormal = LognormalFit.Of(sample, level, cancellationToken);
        var binomial = NegativeBinomialSpeciesFit.Of(sample, level);
        double[] ranks = [.. tallied.Ranked.Select((_, index) => index + 1.0)];
        var line = Line.Fit(ranks, [.. tallied.Ranked.Select(Math.Log10)])
            ?? throw new InvalidOperationException("Ranks always vary.");

        var checks = new AbundanceChecks(sample, tallied.Octaves, tallied.Ranked);
        return tallied with
        {
            FisherAlpha = alpha,
            Mu = lognormal.Mu,
            Sigma = lognormal.Sigma,
            K = binomial.K,
            M = binomial.Law.Mean,
            GeometricRatio = Math.Pow(10, line.Slope),
            Preston = PrestonCurve.Of(sample),
            Models = Compared(
                checks.Of(AbundanceLaw.LogSeries, TruncatedNegativeBinomial.BestWith(0, sample)),
                checks.Of(AbundanceLaw.Lognormal, lognormal.Law) with { IsOnBound = lognormal.IsOnBound },
                checks.Of(AbundanceLaw.NegativeBinomial, binomial.Law) with { IsOnBound = binomial.IsOnBound },
                checks.ByRank(AbundanceLaw.Geometric, rank => Math.Pow(10, line.At(rank)))),
        };
    }

    /// <summary>The species that the log-series expects to have a count, α xⁿ/n.</summary>
    internal double? ExpectedOfLogSeries(double count) => FisherAlpha.Value is { } alpha
        ? Species * TruncatedNegativeBinomial.LogSeries(alpha, Individuals).Probability(count)
        : null;

    /// <summary>Why no law can be fitted; null if they can.</summary>
    internal static string? Obstacle(Abundances sample) => sample switch
    {
        { AreCounts: false } =>
            "These laws need whole numbers of individuals, under 9e15 in all. Cover and biomass cannot be used.",
        { Richness: < FewestSpecies or > MostSpecies } =>
            $"The laws need at least {FewestSpecies} species (or genera, or groups) and at most {MostSpecies}, "
            + $"and this sample has {sample.Richness}.",
        { Classes: [var only] } =>
            $"Every species (or genus, or group) has the same count, {only.Count}, so no law can be fitted.",
        _ => null,
    };

    /// <summary>The tallies alone.</summary>
    internal static AbundanceDistribution Unfitted(Abundances sample) => new()
    {
        Species = sample.Richness,
        Individuals = sample.Total,
        Models = [.. Enum.GetValues<AbundanceLaw>().Select(law => new AbundanceModel { Law = law })],
        Octaves = Octave.Tally(sample),
        Frequencies = Array.ConvertAll(sample.Classes, item => (item.Count, item.Species)),
        Ranked = [.. sample.Classes.Reverse().SelectMany(item => Enumerable.Repeat(item.Count, (int)item.Species))],
    };

    private static AbundanceModel[] Compared(params AbundanceModel[] models)
    {
        var criteria = Array.ConvertAll(models, model => model.Aicc);
        var (deltas, weights) = (Akaike.Deltas(criteria), Akaike.Weights(criteria));
        return [.. models.Select((model, index) => model with { DeltaAicc = deltas[index], Weight = weights[index] })];
    }
}
