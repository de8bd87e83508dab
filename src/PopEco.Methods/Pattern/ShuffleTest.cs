using System.Numerics;
using System.Runtime.CompilerServices;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>The permutation test of Σxy for every pair of species. One shuffle of the units serves all pairs.</summary>
internal static class ShuffleTest
{
    private const double LargestExactFloat = 1 << 24;

    /// <summary>The two-sided p of each pair; row a holds the species after a.</summary>
    public static double[][] Of(SparseRow[] species, int units, Replicates replicates)
    {
        // No Σxy can exceed the largest Σx², and whole sums below the limit of a type are exact in it.
        var largest = species.All(row => row.AreCounts) ? species.Max(row => row.SumOfSquares) : double.MaxValue;
        var rounding = largest < Require.LargestCount ? 0 : 1e-15 * units;
        return Math.Max(largest, replicates.Count) < LargestExactFloat
            ? new ShuffleTest<float>(species, units, 0).Run(replicates)
            : new ShuffleTest<double>(species, units, rounding).Run(replicates);
    }
}

/// <summary>The test in one type of number. A slot is one species against one panel of later species.</summary>
internal sealed class ShuffleTest<T>
    where T : struct, INumber<T>
{
    private readonly SparseRow[] species;
    private readonly int units;
    private readonly T[][] values;
    private readonly RowPanel<T>[] panels;
    private readonly Lanes<T>[] observed;
    private readonly Vector<T> rounding;

    public ShuffleTest(SparseRow[] species, int units, double relativeRounding)
    {
        (this.species, this.units, rounding) = (species, units, new Vector<T>(T.CreateChecked(relativeRounding)));
        values = Array.ConvertAll(species, row => Array.ConvertAll(row.Values, T.CreateChecked));
        var indices = Enumerable.Range(0, RowPanel<T>.CountFor(species.Length));
        panels = [.. indices.Select(index => new RowPanel<T>(species, values, units, index))];
        observed = new Lanes<T>[Slots().Count()];
        foreach (var (slot, (panel, row)) in Slots().Index())
        {
            RowPanel<T>.Sum<ProductTerm>(panel.Cells, species[row].Columns, values[row], out observed[slot]);
        }
    }

    public double[][] Run(Replicates replicates)
    {
        var cores =
            replicates.Run(() => new Tally(units, observed.Length), (_, random, tally) => Shuffle(random, tally));
        double Tail(Func<Tally, Lanes<T>[]> side, int place) => Tails.Simulated(
            cores.Sum(tally => long.CreateChecked(Lanes<T>.Flatten(side(tally))[place])), replicates.Count);

        double[][] p = [.. species.Select((_, row) => new double[species.Length - row - 1])];
        foreach (var (slot, (panel, row)) in Slots().Index())
        {
            for (var other = Math.Max(row + 1, panel.First); other < panel.End; other++)
            {
                var place = slot * Lanes<T>.Count + other - panel.First;
                var (lower, upper) = (Tail(tally => tally.AtMost, place), Tail(tally => tally.AtLeast, place));
                p[row][other - row - 1] = Tails.TwoSided(lower, upper);
            }
        }

        return p;
    }

    private IEnumerable<(RowPanel<T> Panel, int Row)> Slots() =>
        panels.SelectMany(panel => Enumerable.Range(0, panel.End - 1), (panel, row) => (panel, row));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Shuffle(SeededRandom random, Tally tally)
    {
        var order = tally.Order;
        for (var unit = 0; unit < units; unit++)
        {
            var place = random.Next(unit + 1);
            order[unit] = order[place];
            order[place] = unit;
        }

        var slot = 0;
        foreach (var panel in panels)
        {
            for (var unit = 0; unit < units; unit++)
            {
                tally.Shuffled[unit] = panel.Cells[order[unit]];
            }

            for (var row = 0; row < panel.End - 1; row++, slot++)
            {
                RowPanel<T>.Sum<ProductTerm>(tally.Shuffled, species[row].Columns, values[row], out var sums);
                ref var seen = ref observed[slot];
                ref var atMost = ref tally.AtMost[slot];
                ref var atLeast = ref tally.AtLeast[slot];
                Compare(sums.First, seen.First, ref atMost.First, ref atLeast.First);
                Compare(sums.Second, seen.Second, ref atMost.Second, ref atLeast.Second);
                Compare(sums.Third, seen.Third, ref atMost.Third, ref atLeast.Third);
                Compare(sums.Fourth, seen.Fourth, ref atMost.Fourth, ref atLeast.Fourth);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Compare(Vector<T> sum, Vector<T> seen, ref Vector<T> atMost, ref Vector<T> atLeast)
    {
        var slack = seen * rounding;
        atMost += Vector.LessThanOrEqual(sum, seen + slack) & Vector<T>.One;
        atLeast += Vector.GreaterThanOrEqual(sum, seen - slack) & Vector<T>.One;
    }

    /// <summary>One core's workspace, and its counts of the shuffles at or beyond each observed sum.</summary>
    private sealed class Tally(int units, int slots)
    {
        public int[] Order { get; } = new int[units];

        public Lanes<T>[] Shuffled { get; } = new Lanes<T>[units];

        public Lanes<T>[] AtMost { get; } = new Lanes<T>[slots];

        public Lanes<T>[] AtLeast { get; } = new Lanes<T>[slots];
    }
}
