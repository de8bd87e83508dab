using PopEco.Methods.Statistics;

namespace PopEco.Methods.Abundance;

/// <summary>How many animals were caught a number of times.</summary>
public sealed record CaptureFrequency
{
    /// <summary>The number of captures, from 1.</summary>
    public int Times { get; internal init; }

    /// <summary>The animals caught so often.</summary>
    public double Observed { get; internal init; }

    /// <summary>The number expected if all were equally easy to catch.</summary>
    public double? Expected { get; internal init; }
}

/// <summary>
/// Whether some animals are easier to catch than others, and the estimates that allow for it. Animals lost before the
/// last occasion are set aside, and added to the sizes afterwards. Without recaptures only the counts exist.
/// </summary>
public sealed record CatchabilitySpread
{
    private const int DefaultResamples = 1000;

    /// <summary>Chao's lower bound for the population.</summary>
    public Estimate Chao { get; internal init; }

    /// <summary>The sample-coverage estimate of Chao, Lee and Jeng, with a bootstrap standard error.</summary>
    public Estimate CoverageAbundance { get; internal init; }

    /// <summary>The Iδ of the captures over the animals: 1 when all are equally easy to catch.</summary>
    public double? IDelta { get; internal init; }

    /// <summary>The one-sided score test of equal catchability; null when no animal seems to be missed.</summary>
    public HypothesisTest? EqualCatchability { get; internal init; }

    /// <summary>The animals caught once, twice and so on.</summary>
    public IReadOnlyList<CaptureFrequency> Frequencies { get; internal init; } = [];

    /// <summary>The animals set aside because they were lost before the last occasion.</summary>
    internal double SetAside { get; init; }

    internal static CatchabilitySpread Of(HistoryTally all, double level, Resampling? resampling)
    {
        var byFate = all.Histories.ToLookup(history => history.IsLost && history.CaughtOn[^1] < all.Occasions - 1);
        var kept = all with { Histories = [.. byFate[false]] };
        var lost = byFate[true].Sum(history => history.Animals);
        double[] animals = [.. kept.Histories.Select(history => history.Animals)];
        var counts = new CaptureCounts(all.Occasions).Fill(kept.Histories, animals);
        var fitted = new DarrochModel(ClosedOccasion.Of(kept.Catches())).Solve().Value;
        var spread = new CatchabilitySpread { SetAside = lost, Frequencies = FrequenciesOf(counts, fitted) };
        if (fitted is not { } size || counts.Coverage() is not { } coverage)
        {
            return spread;
        }

        var chao = counts.Chao();
        double[] withMissed = [.. animals, Math.Round(coverage.Size) - counts.Seen];
        var error = BootstrapError(kept, withMissed, new Replicates(resampling, DefaultResamples));
        return spread with
        {
            Chao = LogNormal(chao.Size, chao.StandardError, counts.Seen, level).Plus(lost),
            CoverageAbundance = LogNormal(coverage.Size, error, counts.Seen, level).Plus(lost),
            IDelta = coverage.IDelta,
            EqualCatchability = size > counts.Seen ? ScoreTest(counts, size) : null,
        };
    }

    private static double? BootstrapError(HistoryTally tally, double[] animals, Replicates replicates)
    {
        var sizes = replicates.Collect(
            () => new CaptureCounts(tally.Occasions),
            (random, counts) => counts.Fill(tally.Histories, Draws.ResampleTally(random, animals)).Coverage()?.Size);
        return Moments.Of([.. sizes.OfType<double>()]).StandardDeviation;
    }

    /// <summary>Limits that take the number of animals missed as log-normal.</summary>
    private static Estimate LogNormal(double size, double? error, double seen, double level)
    {
        var missed = size - seen;
        if (missed <= 1e-12 * seen)
        {
            return new Estimate(seen, error, seen, seen);
        }

        double? factor = error is { } known
            ? Math.Exp(Quantiles.TwoSidedNormal(level) * Math.Sqrt(Math.Log(1 + Math.Pow(known / missed, 2))))
            : null;
        return new Estimate(size, error, seen + missed / factor, seen + missed * factor).RoundedOutward();
    }

    /// <summary>Rao's test of the term for heterogeneity in the log-linear model of the histories.</summary>
    private static HypothesisTest? ScoreTest(CaptureCounts counts, double size)
    {
        var chances = Array.ConvertAll(counts.ByOccasion, caught => caught / size);
        var never = chances.Aggregate(1.0, (product, p) => product * (1 - p));
        var twiceOrMore = 1 - never * (1 + chances.Sum(p => p / (1 - p)));
        var pairs = CaptureCounts.Pairs(chances);
        var whole = CaptureCounts.Pairs(chances.Select(p => p * (1 - p)));
        var variance = whole - never * pairs * pairs / twiceOrMore;

        // With catches on only two occasions the variance is 0 but for rounding.
        if (!(variance > 1e-9 * whole) || chances.Count(p => p > 0) < 3)
        {
            return null;
        }

        var statistic = (counts.SharedPairs - size * pairs) / Math.Sqrt(size * variance);
        return new HypothesisTest(statistic, Tails.NormalUpper(statistic));
    }

    private static CaptureFrequency[] FrequenciesOf(CaptureCounts counts, double? size)
    {
        // The chance of each number of captures, built up one occasion at a time.
        var chances = new double[counts.ByTimes.Length];
        chances[0] = 1;
        foreach (var p in counts.ByOccasion.Select(caught => caught / size ?? 0))
        {
            for (var times = chances.Length - 1; times >= 0; times--)
            {
                chances[times] = chances[times] * (1 - p) + (times > 0 ? chances[times - 1] * p : 0);
            }
        }

        return [.. Enumerable.Range(1, chances.Length - 1).Select(times => new CaptureFrequency
        {
            Times = times,
            Observed = counts.ByTimes[times],
            Expected = size * chances[times],
        })];
    }
}
