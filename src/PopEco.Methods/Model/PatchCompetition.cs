namespace PopEco.Methods.Model;

/// <summary>Competition between two species that are spread over patches independently of each other.</summary>
/// <remarks>Yamamura's thesis, eqs 6.2 to 6.4.</remarks>
public sealed record PatchCompetition
{
    private const int Settling = 1000, Watched = 2000;

    private readonly Species first, second;

    private PatchCompetition(Species first, Species second) => (this.first, this.second) = (first, second);

    /// <summary>The outcome for uniform and Poisson counts, and for aggregated ones if both k are given.</summary>
    public IReadOnlyList<PatchInvasion> Invasions { get; internal init; } = [];

    /// <summary>The means of each generation from 0, under the last of those distributions.</summary>
    public IReadOnlyList<CompetitorDensities> Trajectory { get; internal init; } = [];

    /// <summary>Judges each distribution by mutual invasion, with an extra mortality common to both species.</summary>
    /// <exception cref="UnsuitableDataException">A species alone has no equilibrium below 100,000 a patch.</exception>
    public static PatchCompetition Of(
        PatchCompetitor first, PatchCompetitor second, double mortality = 0, int generations = 30)
    {
        PatchSettings.Check(mortality, generations);
        var competition = new PatchCompetition(Species.Of(first, mortality), Species.Of(second, mortality));
        var distributions = Enum.GetValues<PatchDistribution>()[..(first.K is null || second.K is null ? 2 : 3)];
        return competition with
        {
            Invasions = Array.ConvertAll(distributions, competition.Invade),
            Trajectory = competition.Run(distributions[^1], generations),
        };
    }

    /// <summary>The outcome when both species have this 1/k; null if one is then unbounded alone.</summary>
    internal PatchInvasion? At(double inverseK)
    {
        Require.NonNegative(inverseK);
        var law = PatchMap.LawOf(inverseK);
        var (one, other) = (first.With(law), second.With(law));
        var distribution = inverseK > 0 ? PatchDistribution.Aggregated : PatchDistribution.Poisson;
        return one.IsUnbounded || other.IsUnbounded ? null : Invade(distribution, one, other);
    }

    /// <summary>E G: the share of the first species' output that the second leaves, at a mean of the second.</summary>
    internal double FirstSpared(PatchDistribution distribution, double secondMean) =>
        first.Spared(second.Under(distribution), secondMean);

    /// <summary>The same for the second species.</summary>
    internal double SecondSpared(PatchDistribution distribution, double firstMean) =>
        second.Spared(first.Under(distribution), firstMean);

    private static PatchInvasion Invade(PatchDistribution distribution, Species one, Species other)
    {
        var (oneAlone, otherAlone) = (one.Alone(), other.Alone());
        return new PatchInvasion
        {
            Distribution = distribution,
            FirstAlone = oneAlone.Equilibrium,
            SecondAlone = otherAlone.Equilibrium,
            FirstInvasion = one.Invasion(other, otherAlone.Means),
            SecondInvasion = other.Invasion(one, oneAlone.Means),
            ResidentFluctuates = oneAlone.Means.Count > 1 || otherAlone.Means.Count > 1,
        };
    }

    private PatchInvasion Invade(PatchDistribution distribution)
    {
        var (one, other) = (first.Under(distribution), second.Under(distribution));
        return one.IsUnbounded || other.IsUnbounded
            ? throw new UnsuitableDataException(
                $"Alone, the {(one.IsUnbounded ? "first" : "second")} species still increases at 100,000 a patch, so "
                + "there is no settled population to invade.")
            : Invade(distribution, one, other);
    }

    private List<CompetitorDensities> Run(PatchDistribution distribution, int generations)
    {
        var (one, other) = (first.Under(distribution), second.Under(distribution));
        List<CompetitorDensities> means = [new(one.Competitor.Initial, other.Competitor.Initial)];
        while (means.Count <= generations)
        {
            var (x, y) = means[^1];
            means.Add(new(one.Map.Next(x) * one.Spared(other, y), other.Map.Next(y) * other.Spared(one, x)));
        }

        return means;
    }

    private sealed record Species(PatchCompetitor Competitor, PatchMap Map, PatchAverage? RivalsLeave)
    {
        public bool IsUnbounded => PatchEquilibrium.WithoutEquilibrium(Map) == PatchFate.Unbounded;

        public static Species Of(PatchCompetitor competitor, double mortality)
        {
            ArgumentNullException.ThrowIfNull(competitor);
            Require.Positive(competitor.Initial);
            var (own, rival) = competitor.Reproduction;
            return new Species(
                competitor, new PatchMap(own, 1 - mortality), rival is null ? null : new(rival, shift: 0));
        }

        public Species With(VarianceLaw? law) => this with { Map = Map with { Law = law } };

        public Species Under(PatchDistribution distribution) => With(distribution switch
        {
            PatchDistribution.Uniform => null,
            PatchDistribution.Poisson => VarianceLaw.Poisson,
            _ => VarianceLaw.NegativeBinomial(Competitor.K ?? throw new InvalidOperationException("No k was given.")),
        });

        public double Spared(Species rival, double mean) => (rival.Map.Law is { } law
            ? RivalsLeave?.Over(mean, law.NegativeBinomialK(mean) ?? double.PositiveInfinity)
            : Competitor.Reproduction.Rival?.Rate(mean)) ?? 1;

        /// <summary>Its equilibrium, and the densities that an invader meets in the long run.</summary>
        public (double? Equilibrium, List<double> Means) Alone()
        {
            var equilibrium = Map.Equilibrium();
            return equilibrium is { } mean && Map.Slope(mean) <= -1
                && Map.Run(Competitor.Initial, Settling + Watched) is { Count: > Settling + Watched } run
                ? (equilibrium, run[(Settling + 1)..])
                : (equilibrium, [equilibrium ?? 0]);
        }

        public double Invasion(Species resident, List<double> means)
        {
            var logs = means.CountBy(mean => mean).Sum(item => item.Value * Math.Log(Spared(resident, item.Key)));
            return Map.Ratio(0) * Math.Exp(logs / means.Count);
        }
    }
}
