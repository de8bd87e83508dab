using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>Morisita's Iδ over a series of quadrat sizes, each twice the last, against simulated randomness.</summary>
/// <remarks>Morisita, Statistical animal ecology, section 2b and fig. 1.</remarks>
public sealed record ScaleCurve
{
    internal const int MostHalvings = 20;

    private const int MostDefaultHalvings = 16;
    private const int DefaultResamples = 999;

    /// <summary>Statistics that differ by less than this share differ only in the order of their sums.</summary>
    private const double Tie = 1e-12;

    private ScaleCurve(HypothesisTest randomness) => Randomness = randomness;

    /// <summary>The sizes, smallest first.</summary>
    public IReadOnlyList<ScaleRow> Rows { get; internal init; } = [];

    /// <summary>The test of all sizes at once: the largest |Z| among them, against its simulated values.</summary>
    public HypothesisTest Randomness { get; }

    /// <summary>The number of simulations.</summary>
    internal int Simulations { get; init; }

    /// <summary>Whether there were enough simulations for any pattern to be significant.</summary>
    internal bool CanReject { get; init; }

    /// <summary>The verdict of that test, in the direction of the size that departs most.</summary>
    public SpatialPattern Pattern { get; internal init; }

    /// <summary>
    /// The area at which Iδ falls most steeply from a significantly high value; null unless the pattern is aggregated.
    /// It is an upper scale of clumping, commonly 2 to 16 times the area of a round clump.
    /// </summary>
    public double? PeakArea { get; internal init; }

    /// <summary>The curve of a map, whose plot is halved again and again across its longer side.</summary>
    /// <param name="map">The individuals.</param>
    /// <param name="halvings">From 1 to 20; by default enough for four quadrats an individual, up to 16.</param>
    /// <param name="level">The level of the envelope and of the verdict.</param>
    /// <param name="resampling">The simulations; 999 by default.</param>
    public static ScaleCurve OfMap(
        PointMap map,
        int? halvings = null,
        double level = 0.95,
        Resampling? resampling = null)
    {
        var cuts = halvings ?? Enumerable.Range(1, MostDefaultHalvings)
            .FirstOrDefault(count => 1L << count >= 4L * map.Count, MostDefaultHalvings);
        Require.That(cuts is >= 1 and <= MostHalvings, cuts, $"be from 1 to {MostHalvings}", nameof(halvings));
        return Of(HalvedPlot.Sizes(map, cuts), () => HalvedPlot.NewSimulation(map.Count, cuts), level, resampling);
    }

    /// <summary>The curve of a grid, whose cells are joined into ever larger blocks from its least x and y.</summary>
    /// <param name="grid">The counts.</param>
    /// <param name="level">The level of the envelope and of the verdict.</param>
    /// <param name="resampling">The simulations; 999 by default.</param>
    public static ScaleCurve OfGrid(CountGrid grid, double level = 0.95, Resampling? resampling = null)
    {
        var blocks = new GridBlocks(grid);
        return Of(blocks.Sizes, blocks.NewSimulation, level, resampling);
    }

    private static ScaleCurve Of(
        QuadratSize[] sizes,
        Func<Action<SeededRandom, QuadratTally[]>> newSimulation,
        double level,
        Resampling? resampling)
    {
        Require.Level(level);
        var replicates = new Replicates(resampling, DefaultResamples);
        var indices = Array.ConvertAll(sizes, _ => new double?[replicates.Count]);
        var extremes = new double[replicates.Count];
        replicates.Run(
            () => (Simulate: newSimulation(), Tallies: new QuadratTally[sizes.Length]),
            (replicate, random, core) =>
            {
                core.Simulate(random, core.Tallies);
                for (var size = 0; size < sizes.Length; size++)
                {
                    indices[size][replicate] = core.Tallies[size].Index?.Value;
                    extremes[replicate] = Math.Max(extremes[replicate], Math.Abs(core.Tallies[size].Deviate));
                }
            });

        var deviate = sizes.Select(size => size.Tally.Deviate).MaxBy(Math.Abs);
        var asExtreme = extremes.Count(extreme => extreme >= Math.Abs(deviate) * (1 - Tie));
        var test = new HypothesisTest(Math.Abs(deviate), Tails.Simulated(asExtreme, replicates.Count));
        var pattern = PatternVerdict.Of(test.P, level, isClumped: deviate > 0);
        ScaleRow[] rows = [.. sizes.Select((size, i) => RowOf(size, i > 0 ? sizes[i - 1] : null, indices[i], level))];
        return new ScaleCurve(test)
        {
            Rows = rows,
            Simulations = replicates.Count,
            CanReject = Tails.IsSignificant(Tails.Simulated(0, replicates.Count), level),
            Pattern = pattern,
            PeakArea = pattern == SpatialPattern.Aggregated ? Peak(rows, level)?.Area : null,
        };
    }

    private static ScaleRow RowOf(QuadratSize size, QuadratSize? smaller, double?[] simulated, double level)
    {
        var (tally, index) = (size.Tally, size.Tally.Index);
        var df = tally.Quadrats - 1;
        double[] sorted = [.. simulated.OfType<double>()];
        Array.Sort(sorted);
        return new ScaleRow
        {
            Width = size.Width,
            Height = size.Height,
            Quadrats = tally.Quadrats,
            Total = tally.Total,
            IsIncomplete = size.IsIncomplete,
            Morisita = index?.Value,
            Uniformity = index is { Value: < 1 } && tally.ChiSquare < df ? index.Uniformity : null,
            Ratio = index is { Value: > 0 } ? smaller?.Tally.Index?.Value / index.Value : null,
            Test = tally.CanBeTested ? HypothesisTest.TwoSidedChiSquare(tally.ChiSquare, df) : null,
            RandomLower = sorted.Length > 0 ? Quantiles.OfSorted(sorted, (1 - level) / 2) : null,
            RandomUpper = sorted.Length > 0 ? Quantiles.OfSorted(sorted, (1 + level) / 2) : null,
        };
    }

    private static ScaleRow? Peak(ScaleRow[] rows, double level)
    {
        bool IsClumped(ScaleRow row) =>
            row.Test is { Df: { } df } test && Tails.ChiSquareUpper(test.Statistic, df) < (1 - level) / 2;

        List<ScaleRow> candidates = [.. rows.Where((_, i) => i > 0 && IsClumped(rows[i - 1]))];
        var steepest = candidates.Max(row => row.Ratio);
        return candidates.Find(row => row.Ratio >= steepest * (1 - Tie));
    }
}
