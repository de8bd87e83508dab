using PopEco.Methods.Statistics;

namespace PopEco.Methods.Community;

/// <summary>How many groups of one size the random draws held.</summary>
public sealed record SimulatedGroupSize
{
    /// <summary>The points in such a group.</summary>
    public int Size { get; internal init; }

    /// <summary>The mean number of them in a draw, with the quantiles between which the draws mostly fell.</summary>
    public Estimate Groups { get; internal init; }

    /// <summary>α xⁿ/n for the mean number of groups; null if no two points ever met.</summary>
    public double? LogSeries { get; internal init; }
}

/// <summary>
/// The groups that random points form in a square of side 1. Morisita (Statistical animal ecology, section 7) reports
/// that their sizes come near a log-series, so that this law need have no biological cause.
/// </summary>
public sealed record RandomGroups
{
    private const int DefaultResamples = 200;

    /// <summary>The points and groups of the first draw.</summary>
    public PointGroups FirstDraw { get; internal init; } = new();

    /// <summary>The number of draws.</summary>
    public int Draws { get; internal init; }

    /// <summary>The mean number of groups in a draw, with the error of the simulation.</summary>
    public Estimate MeanGroups { get; internal init; }

    /// <summary>Every size from 1 to the largest seen.</summary>
    public IReadOnlyList<SimulatedGroupSize> Sizes { get; internal init; } = [];

    /// <summary>Scatters points many times, and groups them.</summary>
    /// <param name="points">The points in a draw.</param>
    /// <param name="linkDistance">Points this near or nearer are of one group.</param>
    /// <param name="level">The share of draws between the quantiles.</param>
    /// <param name="resampling">The draws; 200 by default.</param>
    public static RandomGroups Simulate(
        int points, double linkDistance, double level = 0.95, Resampling? resampling = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(points);
        Require.Level(level);
        var replicates = new Replicates(resampling, DefaultResamples);
        var draws = new Abundances[replicates.Count];
        var first = new PointGroups();
        replicates.Run(() => (X: new double[points], Y: new double[points]), (draw, random, map) =>
        {
            for (var point = 0; point < points; point++)
            {
                (map.X[point], map.Y[point]) = (random.NextDouble(), random.NextDouble());
            }

            var groups = PointGroups.Of(map.X, map.Y, linkDistance);
            draws[draw] = Abundances.Of(groups.Sizes);
            if (draw == 0)
            {
                first = groups;
            }
        });

        var mean = draws.Average(draw => draw.Richness);
        return new RandomGroups
        {
            FirstDraw = first,
            Draws = draws.Length,
            MeanGroups = new Estimate(mean, Moments.Of(Array.ConvertAll(draws, draw => draw.Richness)).StandardError),
            Sizes = BySize(draws, mean, points, level),
        };
    }

    private static List<SimulatedGroupSize> BySize(Abundances[] draws, double meanGroups, int points, double level)
    {
        var seen = draws.SelectMany(draw => draw.Classes).ToLookup(item => (int)item.Count, item => item.Species);
        var law = meanGroups < points
            ? TruncatedNegativeBinomial.LogSeries(FisherAlpha.Of(meanGroups, points), points)
            : null;
        Estimate GroupsOf(int size)
        {
            double[] sorted = [.. Enumerable.Repeat(0.0, draws.Length - seen[size].Count()), .. seen[size].Order()];
            var tail = (1 - level) / 2;
            return new Estimate(
                sorted.Average(), null, Quantiles.OfSorted(sorted, tail), Quantiles.OfSorted(sorted, 1 - tail));
        }

        return
        [
            .. Enumerable.Range(1, seen.Max(size => size.Key)).Select(size => new SimulatedGroupSize
            {
                Size = size,
                Groups = seen.Contains(size) ? GroupsOf(size) : new Estimate(0, null, 0, 0),
                LogSeries = meanGroups * law?.Probability(size),
            }),
        ];
    }
}
