namespace PopEco.Methods.Abundance;

/// <summary>
/// The size, survival and recruitment of a changing population, from marking and recapture. The Jolly-Seber method
/// needs each animal's latest mark and the classical methods need all its marks; histories give both.
/// </summary>
/// <remarks>Jolly (1965); Seber (1965); Morisita, Statistical animal ecology, 4b(ii).</remarks>
public sealed record OpenPopulation
{
    /// <summary>The occasions in order, with their estimates.</summary>
    public IReadOnlyList<OpenOccasion> Occasions { get; internal init; } = [];

    /// <summary>The recaptures for every pair of occasions.</summary>
    public IReadOnlyList<TrellisCell> TrellisCells { get; internal init; } = [];

    /// <summary>The test that capture does not change the next chance of it; positive means trap-happy.</summary>
    public HypothesisTest? TrapResponse { get; internal init; }

    /// <summary>The test, from histories, that newcomers return like the rest; positive means that fewer do.</summary>
    public HypothesisTest? Transience { get; internal init; }

    /// <summary>Jackson's positive method: the first population, and the share that is not new a step later.</summary>
    public JacksonSeries? JacksonPositive { get; internal init; }

    /// <summary>Jackson's negative method: the last population, and the survival over one step.</summary>
    public JacksonSeries? JacksonNegative { get; internal init; }

    /// <summary>Fisher and Ford's constant survival over one unit of time.</summary>
    public double? FisherFordSurvival { get; internal init; }

    /// <summary>The estimates that had to be moved to a possible value.</summary>
    internal IReadOnlyList<OutOfRangeValue> OutOfRange { get; init; } = [];

    /// <summary>Estimates by every method from each animal's history.</summary>
    /// <param name="histories">The histories; those without a capture are passed over.</param>
    /// <param name="times">The rising times of the occasions; 1, 2, … by default.</param>
    /// <param name="level">The level of the intervals.</param>
    /// <exception cref="UnsuitableDataException">The occasions are too few, or a history is malformed.</exception>
    public static OpenPopulation FromHistories(
        IReadOnlyList<CaptureHistory> histories, IReadOnlyList<double>? times = null, double level = 0.95)
    {
        var tally = HistoryTally.Of(histories);
        var latest = Trellis.Of(tally, MarkCounting.Last, times);
        var all = Trellis.Of(tally, MarkCounting.All, times);
        return Of(latest, latest, all, level) with { Transience = RecaptureTests.Transience(tally) };
    }

    /// <summary>Estimates from a trellis, by the methods that its way of counting allows.</summary>
    /// <param name="rows">The occasions in order.</param>
    /// <param name="marks">How an animal with several marks was counted.</param>
    /// <param name="times">The rising times of the occasions; 1, 2, … by default.</param>
    /// <param name="level">The level of the intervals.</param>
    /// <exception cref="UnsuitableDataException">The occasions are too few, or contradict each other.</exception>
    public static OpenPopulation FromTrellis(
        IReadOnlyList<TrellisRow> rows, MarkCounting marks, IReadOnlyList<double>? times = null, double level = 0.95)
    {
        var trellis = Trellis.Of(rows, marks, times);
        return marks == MarkCounting.Last ? Of(trellis, trellis, null, level) : Of(trellis, null, trellis, level);
    }

    private static OpenPopulation Of(Trellis catches, Trellis? latest, Trellis? all, double level)
    {
        Require.Level(level);
        var keeper = new RangeKeeper();
        var jollySeber = latest is null ? null : JollySeber.Of(latest, level, keeper);
        var fisherFord = all is null ? null : FisherFord.Fit(all, keeper);
        var occasions = Enumerable.Range(0, catches.Count);
        return new OpenPopulation
        {
            Occasions = [.. occasions.Select(i => new OpenOccasion
            {
                Occasion = i + 1,
                Time = catches.Times[i],
                Caught = catches.Caught[i],
                Released = catches.Released[i],
                JollySeber = jollySeber?[i],
                FisherFordMarks = fisherFord?.Marks(i),
                FisherFord = fisherFord?.Abundance(i, keeper),
                TripleCatch = all is null ? null : TripleCatch.Around(i, all, level, keeper),
            })],
            TrellisCells = [.. occasions.SelectMany(from => occasions.Skip(from + 1), (from, to) => new TrellisCell
            {
                From = from + 1,
                To = to + 1,
                Last = latest?.Cells[from][to],
                All = all?.Cells[from][to],
            })],
            TrapResponse =
                latest is null || jollySeber is null ? null : RecaptureTests.TrapResponse(latest, jollySeber),
            JacksonPositive = all is null ? null : JacksonSeries.Positive(all, level, keeper),
            JacksonNegative = all is null ? null : JacksonSeries.Negative(all, level, keeper),
            FisherFordSurvival = fisherFord?.Survival,
            OutOfRange = keeper.Moved,
        };
    }
}
