namespace PopEco.Methods.Sampling;

/// <summary>
/// A plan that examines units one by one and stops as soon as the running total shows the field's class of density.
/// </summary>
/// <remarks>Morisita, Statistical animal ecology, section 4a(i) and fig. 2.</remarks>
public sealed class SequentialPlan
{
    /// <summary>Up to this density the total of a thousand units is still a whole number in a double.</summary>
    internal const double LargestDensity = 1e12;

    internal const int MostBoundaries = 10;

    private const int DefaultSteps = 40;

    private SequentialPlan(PlanBoundary[] boundaries, SequentialSettings settings, bool isInShares)
    {
        (Boundaries, Settings, IsInShares) = (boundaries, settings, isInShares);
        if (!Array.TrueForAll(boundaries, line => line.Upper(settings.MaxUnits) - line.Lower(1) < 1e150))
        {
            throw new UnsuitableDataException(
                "No number of units could tell these limits apart. Set them further apart, or check the variance law.");
        }

        Rule = new StoppingRule(boundaries, settings, IsBinomial);
    }

    /// <summary>The risks, the law and the least and most units.</summary>
    public SequentialSettings Settings { get; }

    /// <summary>The lines between each class and the next, lightest first.</summary>
    public IReadOnlyList<PlanBoundary> Boundaries { get; }

    /// <summary>The kind of lines.</summary>
    public SequentialPlanKind Kind => Boundaries[0] is IwaoBoundary ? SequentialPlanKind.Iwao
        : IsBinomial ? SequentialPlanKind.WaldBinomial
        : Boundaries.Any(line => line is WaldBoundary { K: not null }) ? SequentialPlanKind.WaldNegativeBinomial
        : SequentialPlanKind.WaldPoisson;

    /// <summary>Whether units are only scored as occupied or empty.</summary>
    public bool IsBinomial => IsInShares || Settings.Occupancy is not null;

    /// <summary>
    /// A row for each number of units. The last holds the forced rule, and leaves no total undecided.
    /// </summary>
    public IReadOnlyList<SheetRow> Sheet => field ??= [.. Rule.Rows[..^1], Rule.Forced];

    /// <summary>Whether limits and densities are given as shares of occupied units.</summary>
    internal bool IsInShares { get; }

    internal StoppingRule Rule { get; }

    /// <summary>The limits in rising order, or the critical density.</summary>
    internal IEnumerable<double> Limits => Boundaries.SelectMany(line => (double[])[line.Low, line.High]).Distinct();

    /// <summary>Wald's plan for densities.</summary>
    /// <param name="limits">
    /// Rising densities in up to ten pairs, each pair the low and high limit of a boundary.
    /// </param>
    /// <param name="settings">The risks, the law and the least and most units.</param>
    /// <exception cref="UnsuitableDataException">The laws leave two limits impossible to tell apart.</exception>
    public static SequentialPlan Wald(IReadOnlyList<double> limits, SequentialSettings? settings = null)
    {
        settings = Checked(limits, LargestDensity, settings);
        if (settings.Occupancy is not { } occupancy)
        {
            var lines = limits.Chunk(2).Select(pair => WaldBoundary.OfCounts(pair[0], pair[1], settings));
            return new([.. lines], settings, isInShares: false);
        }

        double[] shares = [.. limits.Select(occupancy.Proportion)];
        if (!Rises([0, .. shares, 1]))
        {
            throw new UnsuitableDataException(
                "As shares of occupied units the limits are "
                + $"{string.Join(", ", shares.Select(share => $"{share:G4}"))}, which do not rise strictly between 0 "
                + "and 1. Choose other limits, or count instead of scoring.");
        }

        PlanBoundary Boundary(int j) =>
            WaldBoundary.OfShares(shares[2 * j], shares[2 * j + 1], settings) with
            {
                Low = limits[2 * j],
                High = limits[2 * j + 1],
            };
        return new([.. Enumerable.Range(0, shares.Length / 2).Select(Boundary)], settings, isInShares: false);
    }

    /// <summary>Wald's binomial plan, with its limits as rising shares of occupied units. It needs no law.</summary>
    public static SequentialPlan WaldOnProportions(IReadOnlyList<double> limits, SequentialSettings? settings = null)
    {
        settings = Checked(limits, Math.BitDecrement(1), settings);
        var lines = limits.Chunk(2).Select(pair => WaldBoundary.OfShares(pair[0], pair[1], settings));
        return new([.. lines], settings, isInShares: true);
    }

    /// <summary>Iwao's plan, which tells whether a field lies below or above one density.</summary>
    /// <exception cref="UnsuitableDataException">Units would not vary at that density.</exception>
    public static SequentialPlan Iwao(double critical, SequentialSettings? settings = null)
    {
        Require.That(critical is > 0 and <= LargestDensity, critical, "be above 0 and at most 1e12");
        (settings ??= new SequentialSettings()).Check();
        var share = settings.Occupancy?.Proportion(critical);
        var variance = share * (1 - share) ?? settings.Law.Variance(critical);
        if (!(variance > 0 && double.IsFinite(variance)))
        {
            throw new UnsuitableDataException(
                $"The lines need a finite variance above 0, and the law gives none at a density of {critical:G4}.");
        }

        var boundary = new IwaoBoundary(variance, settings)
        {
            Slope = share ?? critical,
            Low = critical,
            High = critical,
            LowProportion = share,
            HighProportion = share,
        };
        return new([boundary], settings, isInShares: false);
    }

    /// <summary>Works out the true risks, the chance of each class and the mean number of units.</summary>
    /// <param name="densities">
    /// The true densities, or shares for a plan stated in shares. By default 41 from 0 to well past the limits, and
    /// those.
    /// </param>
    /// <param name="resampling">The simulation, for lines over 1000 totals apart; 10,000 walks by default.</param>
    public PlanPerformance Evaluate(IReadOnlyList<double>? densities = null, Resampling? resampling = null)
    {
        foreach (var density in densities ?? [])
        {
            Require.That(
                density >= 0 && density <= (IsInShares ? 1 : LargestDensity),
                density,
                "be in range",
                nameof(densities));
        }

        return PlanPerformance.Of(this, densities ?? UsualDensities(), resampling ?? new Resampling());
    }

    /// <summary>Follows the plan through a field's counts, in the order they were taken.</summary>
    public SequentialDecision Decide(ReadOnlySpan<double> counts)
    {
        var path = new List<PathStep>();
        double total = 0;
        foreach (var count in counts)
        {
            Require.Count(count, nameof(counts));
            var score = IsBinomial ? Math.Min(count, 1) : count;
            path.Add(new PathStep(path.Count + 1, score, total += score));
            if (Rule.Verdict(path.Count, total) is ({ } verdict, var isForced))
            {
                var extra = counts.Length - path.Count;
                return new SequentialDecision { Class = verdict, IsForced = isForced, Path = path, ExtraUnits = extra };
            }
        }

        return new SequentialDecision { Path = path };
    }

    internal static bool Rises(IReadOnlyList<double> values) =>
        values.Zip(values.Skip(1)).All(pair => pair.First < pair.Second);

    internal UnitScore ScoreAt(double density) => IsBinomial
        ? new UnitScore(IsInShares ? density : Settings.Occupancy?.Proportion(density) ?? density, 0, IsBinomial: true)
        : new UnitScore(density, Settings.Law.KAt(density), IsBinomial: false);

    private static SequentialSettings Checked(
        IReadOnlyList<double> limits,
        double largest,
        SequentialSettings? settings)
    {
        var isPaired = limits.Count is > 0 and <= 2 * MostBoundaries && limits.Count % 2 == 0;
        if (!isPaired || !Rises([0, .. limits]) || limits[^1] > largest)
        {
            throw new ArgumentException(
                $"Give 1 to {MostBoundaries} pairs, rising from above 0 to {largest}.", nameof(limits));
        }

        (settings ??= new SequentialSettings()).Check();
        return settings;
    }

    private double[] UsualDensities()
    {
        var reach = (Kind == SequentialPlanKind.Iwao ? 2 : 1.5) * Boundaries[^1].High;
        var top = IsInShares ? Math.Min(1, reach) : reach;
        var steps = Enumerable.Range(0, DefaultSteps + 1).Select(step => top * step / DefaultSteps);
        return
        [
            .. steps.Where(step => Limits.All(limit => Math.Abs(step - limit) > 1e-12 * limit)).Concat(Limits).Order(),
        ];
    }
}
