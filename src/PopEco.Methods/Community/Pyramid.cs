using PopEco.Methods.Statistics;

namespace PopEco.Methods.Community;

/// <summary>Elton's pyramids of numbers and biomass, and Morisita's pyramids within and between life forms.</summary>
/// <remarks>Morisita, Statistical animal ecology, section 7.</remarks>
public sealed record Pyramid
{
    private const int MostTiers = 200;

    /// <summary>Sums that differ only by rounding are equal.</summary>
    private const double Clearly = 1 + 1e-12;

    /// <summary>The tiers, bottom first, with any empty ones between.</summary>
    public IReadOnlyList<PyramidTier> Tiers { get; internal init; } = [];

    /// <summary>The count of all tiers.</summary>
    public double Count => Tiers.Sum(tier => tier.Count);

    /// <summary>The biomass of all tiers; null if a mass is unknown.</summary>
    public double? Biomass => Tiers.Aggregate((double?)0, (sum, tier) => sum + tier.Biomass);

    /// <summary>The biomass of the average individual.</summary>
    public double? MeanMass => Ratio(Biomass, Count);

    /// <summary>The shape of the numbers; null with fewer than two occupied tiers.</summary>
    public PyramidShape? NumbersShape => ShapeOf(Occupied.Select(tier => (double?)tier.Count));

    /// <summary>The shape of the biomass; null also if a mass is unknown.</summary>
    public PyramidShape? BiomassShape => ShapeOf(Occupied.Select(tier => tier.Biomass));

    /// <summary>The typical factor in numbers from one tier to the next, from the line of log count on tier.</summary>
    public double? StepRatio => StepOf(tier => tier.Count);

    /// <summary>The same for biomass.</summary>
    public double? BiomassStepRatio => StepOf(tier => tier.Biomass);

    /// <summary>The empty tiers that lie between occupied ones.</summary>
    internal IReadOnlyList<PyramidTier> Gaps => Occupied is [var lowest, .., var highest]
        ? [.. Tiers.Where(tier => tier.Count == 0 && tier.Tier > lowest.Tier && tier.Tier < highest.Tier)]
        : [];

    /// <summary>The life forms by rising mean mass or, if a mass is unknown, by rising mean tier.</summary>
    public IReadOnlyList<PyramidGroup> Groups { get; internal init; } = [];

    /// <summary>The shape of the life forms' numbers in that order.</summary>
    public PyramidShape? BetweenGroups =>
        ShapeOf(Groups.Select(group => (double?)group.Within.Count).Where(count => count > 0));

    private List<PyramidTier> Occupied => [.. Tiers.Where(tier => tier.Count > 0)];

    private double? MeanTier => Ratio(Tiers.Sum(tier => tier.Count * tier.Tier), Count);

    /// <summary>Stacks organisms by trophic level, which each must have.</summary>
    /// <exception cref="UnsuitableDataException">Every count is 0, or there are over 200 tiers.</exception>
    public static Pyramid ByTrophicLevel(IReadOnlyList<Organisms> organisms) => Of(organisms, classRatio: null);

    /// <summary>Stacks organisms by classes of mass, which each must have.</summary>
    /// <param name="organisms">The species or batches.</param>
    /// <param name="classRatio">The factor in mass from one class to the next, above 1.</param>
    /// <exception cref="UnsuitableDataException">Every count is 0, or there are over 200 tiers.</exception>
    public static Pyramid BySize(IReadOnlyList<Organisms> organisms, double classRatio = 10)
    {
        Require.That(classRatio > 1, classRatio, "be above 1");
        return Of(organisms, classRatio);
    }

    internal static double? Ratio(double? above, double? below) =>
        above / below is { } ratio && double.IsFinite(ratio) ? ratio : null;

    private static Pyramid Of(IReadOnlyList<Organisms> organisms, double? classRatio)
    {
        foreach (var batch in organisms)
        {
            Require.NonNegative(batch.Count, nameof(organisms));
            Require.Positive(batch.Mass ?? 1, nameof(organisms));
            Require.Finite(batch.TrophicLevel ?? 0, nameof(organisms));
        }

        if (organisms.All(batch => batch.Count == 0))
        {
            throw new UnsuitableDataException("No row has a count above 0, so there is no pyramid to build.");
        }

        var whole = Stack(organisms, classRatio);
        var groups = organisms.Where(batch => batch.Group is not null)
            .GroupBy(batch => batch.Group ?? "")
            .Select(group => new PyramidGroup { Name = group.Key, Within = Stack([.. group], classRatio) })
            .ToList();
        var hasMasses = groups.TrueForAll(group => group.Within.Count == 0 || group.Within.MeanMass is not null);
        double Height(Pyramid within) => (hasMasses ? within.MeanMass : within.MeanTier) ?? double.MaxValue;
        groups = [.. groups.OrderBy(group => Height(group.Within))];
        double? RatioAt(int layer) =>
            layer == 0 ? null : Ratio(groups[layer].Within.Count, groups[layer - 1].Within.Count);
        return whole with { Groups = [.. groups.Select((group, layer) => group with { CountRatio = RatioAt(layer) })] };
    }

    private static Pyramid Stack(IReadOnlyList<Organisms> organisms, double? classRatio)
    {
        var members = organisms.ToLookup(batch => TierOf(batch, classRatio)
            ?? throw new ArgumentException("Every batch needs the value that sets its tier.", nameof(organisms)));
        var (lowest, highest) = (members.Min(tier => tier.Key), members.Max(tier => tier.Key));
        if (highest - lowest >= MostTiers || Math.Abs(lowest) > Require.LargestCount / 2)
        {
            var wayOut = classRatio is null
                ? "Trophic levels should run 1, 2, 3 and so on."
                : "Use wider size classes.";
            throw new UnsuitableDataException($"The rows reach over more than {MostTiers} tiers. {wayOut}")
            { Setting = classRatio is null ? null : nameof(classRatio) };
        }

        double? noBiomass = organisms.Any(batch => batch.Mass is not null) ? 0 : null;
        var tiers = new List<PyramidTier>();
        for (var number = lowest; number <= highest; number++)
        {
            var (batches, below) = (members[number], tiers.LastOrDefault());
            var count = batches.Sum(batch => batch.Count);
            var biomass = batches.Aggregate(noBiomass, (sum, batch) => sum + batch.Count * batch.Mass);
            tiers.Add(new PyramidTier
            {
                Tier = number,
                LowerMass = MassAt(number, classRatio),
                UpperMass = MassAt(number + 1, classRatio),
                Rows = batches.Count(),
                Count = count,
                Biomass = biomass,
                CountRatio = Ratio(count, below?.Count),
                BiomassRatio = Ratio(biomass, below?.Biomass),
            });
        }

        return new Pyramid { Tiers = tiers };
    }

    // ln 1000/ln 10 falls just short of 3, hence the nudge.
    private static double? TierOf(Organisms batch, double? classRatio) => (classRatio, batch) switch
    {
        ({ } ratio, { Mass: { } mass }) => Math.Floor(Math.Log(mass) / Math.Log(ratio) + 1e-9),
        (null, { TrophicLevel: { } level }) => Math.Floor(level),
        _ => null,
    };

    private static double? MassAt(double tier, double? classRatio) =>
        classRatio is { } ratio ? Math.Pow(ratio, tier) : null;

    private static PyramidShape? ShapeOf(IEnumerable<double?> series)
    {
        var values = series.ToList();
        var steps = values.Zip(values.Skip(1), (below, above) => (Below: below, Above: above)).ToList();
        return steps.Count == 0 || values.Contains(null) ? null
            : steps.TrueForAll(step => step.Above * Clearly < step.Below) ? PyramidShape.Upright
            : steps.TrueForAll(step => step.Above > step.Below * Clearly) ? PyramidShape.Inverted
            : PyramidShape.Irregular;
    }

    private double? StepOf(Func<PyramidTier, double?> quantity)
    {
        var tiers = Occupied;
        double[] logs = [.. tiers.Select(quantity).OfType<double>().Select(Math.Log10)];
        return logs.Length == tiers.Count && Line.Fit([.. tiers.Select(tier => tier.Tier)], logs) is { } line
            ? Math.Pow(10, line.Slope)
            : null;
    }
}
