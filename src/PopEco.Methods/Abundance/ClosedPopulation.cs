namespace PopEco.Methods.Abundance;

/// <summary>How marking and recapture give the size of a closed population.</summary>
public enum ClosedMethod
{
    /// <summary>Chapman's estimate with exact limits, for two occasions.</summary>
    Chapman,

    /// <summary>Darroch's model with profile limits, for three or more.</summary>
    Likelihood,
}

/// <summary>
/// The size of a population that has no births, deaths or migration, from marking and recapture. The estimates that
/// belong to the other number of occasions are undefined.
/// </summary>
/// <remarks>Morisita, Statistical animal ecology, 4b(ii); Chapman (1951); Darroch (1958).</remarks>
public sealed record ClosedPopulation
{
    /// <summary>What <see cref="Abundance"/> comes from.</summary>
    public ClosedMethod Method { get; internal init; }

    /// <summary>The number at the start. Without recaptures it has only a lower limit.</summary>
    public Estimate Abundance { get; internal init; }

    /// <summary>The different animals seen, D.</summary>
    public double Individuals { get; internal init; }

    /// <summary>The recaptures on all occasions.</summary>
    public double Recaptures { get; internal init; }

    /// <summary>The Lincoln index Mn/m, for two occasions.</summary>
    public double? Lincoln { get; internal init; }

    /// <summary>Chapman's estimate with its standard error, for two occasions.</summary>
    public Estimate Chapman { get; internal init; }

    /// <summary>Bailey's estimate with its standard error, for two occasions.</summary>
    public Estimate Bailey { get; internal init; }

    /// <summary>Schnabel's estimate, for three or more occasions.</summary>
    public Estimate Schnabel { get; internal init; }

    /// <summary>Schumacher and Eschmeyer's estimate, for three or more occasions.</summary>
    public Estimate Schumacher { get; internal init; }

    /// <summary>The χ² test that the marked share of each catch follows the marks at large.</summary>
    public HypothesisTest? Proportionality { get; internal init; }

    /// <summary>The likelihood of each size, for three or more occasions.</summary>
    internal AbundanceProfile? Profile { get; init; }

    /// <summary>What histories of three or more occasions say about differences between the animals.</summary>
    public CatchabilitySpread? Catchability { get; internal init; }

    /// <summary>The catches in order.</summary>
    public IReadOnlyList<ClosedOccasion> Occasions { get; internal init; } = [];

    /// <summary>The estimates that had to be raised to the number seen.</summary>
    internal IReadOnlyList<OutOfRangeValue> OutOfRange { get; init; } = [];

    /// <summary>Estimates from one release and one later catch.</summary>
    /// <param name="first">The animals marked and released.</param>
    /// <param name="second">The animals caught later.</param>
    /// <param name="both">The marked ones among those.</param>
    /// <param name="level">The level of the intervals.</param>
    /// <exception cref="UnsuitableDataException">Nothing was caught, or the numbers contradict each other.</exception>
    public static ClosedPopulation FromTwoSamples(double first, double second, double both, double level = 0.95) =>
        FromCatches([new MarkedCatch(first, 0), new MarkedCatch(second, both)], level);

    /// <summary>Estimates from the totals of each occasion, as in a Schnabel census.</summary>
    /// <param name="catches">The occasions in order.</param>
    /// <param name="level">The level of the intervals.</param>
    /// <exception cref="UnsuitableDataException">The catches are too few, or contradict each other.</exception>
    public static ClosedPopulation FromCatches(IReadOnlyList<MarkedCatch> catches, double level = 0.95)
    {
        Require.Level(level);
        if (catches.Count < 2)
        {
            throw new UnsuitableDataException($"Marking and recapture take at least 2 occasions, not {catches.Count}.");
        }

        var occasions = ClosedOccasion.Of(catches);
        var keeper = new RangeKeeper();
        var counted = new ClosedPopulation
        {
            Individuals = occasions.Sum(row => row.Unmarked),
            Recaptures = occasions.Sum(row => row.Recaptured),
            Occasions = occasions,
            OutOfRange = keeper.Moved,
        };
        if (counted.Individuals == 0)
        {
            throw new UnsuitableDataException("Nothing was caught, so there is nothing to estimate from.");
        }

        var fitted = occasions.Length == 2 ? counted.ByChapman(level, keeper) : counted.ByLikelihood(level, keeper);
        double? Expected(ClosedOccasion row)
        {
            var present = fitted.Abundance.Value - row.Lost;
            return present == 0 ? 0 : row.Caught * row.Marked / present;
        }
        return fitted with { Occasions = [.. occasions.Select(row => row with { Expected = Expected(row) })] };
    }

    /// <summary>Estimates from each animal's history, which also shows whether some are easier to catch.</summary>
    /// <param name="histories">The histories; those without a capture are passed over.</param>
    /// <param name="level">The level of the intervals.</param>
    /// <param name="resampling">The bootstrap of the sample-coverage estimate; 1000 draws by default.</param>
    /// <exception cref="UnsuitableDataException">Nothing was caught, or a history is malformed.</exception>
    public static ClosedPopulation FromHistories(
        IReadOnlyList<CaptureHistory> histories, double level = 0.95, Resampling? resampling = null)
    {
        var tally = HistoryTally.Of(histories);
        return FromCatches(tally.Catches(), level) with
        {
            Catchability = tally.Occasions > 2 ? CatchabilitySpread.Of(tally, level, resampling) : null,
        };
    }

    private ClosedPopulation ByChapman(double level, RangeKeeper keeper)
    {
        var second = Occasions[1];
        var chapman = ClassicalRecapture.Chapman(second);
        var (lower, upper) = ClassicalRecapture.ExactLimits(second, level);
        var atLarge = (Recaptures > 0 ? chapman : default) with { Lower = lower, Upper = upper };
        return this with
        {
            Method = ClosedMethod.Chapman,
            Abundance = atLarge.Plus(second.Lost),
            Lincoln = Recaptures > 0
                ? keeper.AtLeast(BoundedQuantity.Lincoln, second.Marked * second.Caught / Recaptures, Individuals)
                : null,
            Chapman = keeper.AtLeast(BoundedQuantity.Chapman, chapman, Individuals),
            Bailey = keeper.AtLeast(BoundedQuantity.Bailey, ClassicalRecapture.Bailey(second), Individuals),
        };
    }

    private ClosedPopulation ByLikelihood(double level, RangeKeeper keeper)
    {
        var model = new DarrochModel(Occasions);
        var (estimate, profile) = (model.Solve(), model.Profile());
        var profiled = this with
        {
            Method = ClosedMethod.Likelihood,
            Abundance = profile.CutAt(level, 1, estimate.Value) with { StandardError = estimate.StandardError },
            Profile = profile,
        };
        if (estimate.Value is not { } size)
        {
            return profiled;
        }

        var schnabel = ClassicalRecapture.Schnabel(Occasions, level);
        var schumacher = ClassicalRecapture.Schumacher(Occasions, level);
        return profiled with
        {
            Schnabel = keeper.AtLeast(BoundedQuantity.Schnabel, schnabel, Individuals),
            Schumacher = keeper.AtLeast(BoundedQuantity.Schumacher, schumacher, Individuals),
            Proportionality = model.TestProportionality(size),
        };
    }
}
