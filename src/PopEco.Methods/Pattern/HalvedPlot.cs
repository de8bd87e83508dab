using System.Numerics;
using System.Runtime.CompilerServices;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>The quadrats made by halving a mapped plot again and again, the smallest size first.</summary>
internal static class HalvedPlot
{
    /// <summary>Puts an individual that lies on a line into the quadrat above or right of it.</summary>
    private const double Nudge = 1e-9;

    public static QuadratSize[] Sizes(PointMap map, int halvings)
    {
        var (width, height) = (map.Bounds.Width, map.Bounds.Height);
        var divisions = new (int Columns, int Rows)[halvings + 1];
        var (columns, rows) = (1, 1);
        for (var size = halvings; size >= 0; size--)
        {
            divisions[size] = (columns, rows);
            var cutsY = QuadratSize.IsLonger(height / rows, width / columns);
            (columns, rows) = cutsY ? (columns, 2 * rows) : (2 * columns, rows);
        }

        return Array.ConvertAll(divisions, division => new QuadratSize(
            width / division.Columns, height / division.Rows, Tally(map, division.Columns, division.Rows)));
    }

    /// <summary>Makes a simulation of a random map for one core. It fills in the tally of every size.</summary>
    public static Action<SeededRandom, QuadratTally[]> NewSimulation(int individuals, int halvings)
    {
        // Sending each individual to either half by the toss of a coin ends as dropping it into a random smallest
        // quadrat would. But one random word tosses 64 coins, and quadrats without a pair need no more cutting.
        var room = Math.Min(1 << halvings, individuals / 2) + 2;
        int[] wholes = new int[room], halves = new int[room];
        return (random, tallies) =>
        {
            var (crowded, pairs) = (1, individuals * (individuals - 1L));
            wholes[0] = individuals;
            tallies[halvings] = QuadratTally.OfPairs(1, individuals, pairs);
            for (var cuts = 1; cuts <= halvings; cuts++)
            {
                (crowded, pairs) = Halve(random, wholes.AsSpan(0, crowded), halves);
                (wholes, halves) = (halves, wholes);
                tallies[halvings - cuts] = QuadratTally.OfPairs(1 << cuts, individuals, pairs);
            }
        };
    }

    /// <summary>Shares out each count, and keeps the halves that hold two or more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int Crowded, long Pairs) Halve(SeededRandom random, ReadOnlySpan<int> wholes, Span<int> halves)
    {
        var (crowded, pairs) = (0, 0L);
        foreach (var whole in wholes)
        {
            var (first, coins) = (0, whole);
            for (; coins > 64; coins -= 64)
            {
                first += BitOperations.PopCount(random.NextBits());
            }

            first += BitOperations.PopCount(random.NextBits() >> (64 - coins));
            var second = whole - first;
            pairs += first * (first - 1L) + second * (second - 1L);
            halves[crowded] = first;
            crowded += first > 1 ? 1 : 0;
            halves[crowded] = second;
            crowded += second > 1 ? 1 : 0;
        }

        return (crowded, pairs);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static QuadratTally Tally(PointMap map, int columns, int rows)
    {
        var (x, y, plot) = (map.Tree.X, map.Tree.Y, map.Bounds);
        var counts = new int[columns * rows];
        long pairs = 0;
        for (var i = 0; i < x.Length; i++)
        {
            var column = Math.Min(columns - 1, (int)(columns * (x[i] - plot.XMin) / plot.Width + Nudge));
            var row = Math.Min(rows - 1, (int)(rows * (y[i] - plot.YMin) / plot.Height + Nudge));
            pairs += 2L * counts[row * columns + column]++;
        }

        return QuadratTally.OfPairs(counts.Length, x.Length, pairs);
    }
}
