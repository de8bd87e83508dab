using System.Numerics;
using System.Runtime.InteropServices;

namespace PopEco.Methods;

/// <summary>How many sampling units held one count.</summary>
/// <param name="Count">The individuals in a unit.</param>
/// <param name="Units">The number of units with that count.</param>
public readonly record struct CountFrequency(double Count, double Units);

/// <summary>The whole numbers of individuals in a set of sampling units, empty units included.</summary>
public sealed class CountSample
{
    private const int SmallCounts = 256;

    private CountSample(CountFrequency[] frequencies)
    {
        Frequencies = frequencies;

        // Whole-number sums are exact, so s² − m has the right sign even for counts in the billions.
        BigInteger units = 0, total = 0, squares = 0;
        foreach (var frequency in frequencies)
        {
            var count = new BigInteger((long)frequency.Count);
            var holding = new BigInteger((long)frequency.Units);
            units += holding;
            total += holding * count;
            squares += holding * count * count;
        }

        Units = (double)units;
        Total = (double)total;
        SharedPairs = (double)(squares - total);
        if (units > 1)
        {
            var scatter = units * squares - total * total;
            var divisor = (double)(units * (units - 1));
            Variance = (double)scatter / divisor;
            ExcessVariance = (double)(scatter - total * (units - 1)) / divisor;
        }
    }

    /// <summary>The counts that occur, rising, each with its number of units.</summary>
    public IReadOnlyList<CountFrequency> Frequencies { get; }

    /// <summary>The number of sampling units, q.</summary>
    public double Units { get; }

    /// <summary>The number of individuals, N.</summary>
    public double Total { get; }

    /// <summary>The mean count N/q; null without units.</summary>
    public double? Mean => Units > 0 ? Total / Units : null;

    /// <summary>The variance with divisor q − 1; null with fewer than two units.</summary>
    public double? Variance { get; }

    /// <summary>The variance less the mean, without cancellation.</summary>
    internal double? ExcessVariance { get; }

    /// <summary>Σ x(x − 1): the ordered pairs of individuals that share a unit.</summary>
    internal double SharedPairs { get; }

    /// <summary>One count for each sampling unit.</summary>
    public static implicit operator CountSample(int[] counts) => Of(Array.ConvertAll(counts, count => (double)count));

    /// <summary>One count for each sampling unit.</summary>
    public static CountSample Of(ReadOnlySpan<double> counts) => Tally(counts, []);

    /// <summary>Counts with the number of units that held each. A repeated count adds up.</summary>
    public static CountSample Of(ReadOnlySpan<double> counts, ReadOnlySpan<double> frequencies)
    {
        Require.SameLength(counts.Length, frequencies.Length);
        return Tally(counts, frequencies);
    }

    private static CountSample Tally(ReadOnlySpan<double> counts, ReadOnlySpan<double> frequencies)
    {
        Span<double> small = stackalloc double[SmallCounts];
        var large = new Dictionary<long, double>();
        for (var i = 0; i < counts.Length; i++)
        {
            var units = frequencies.IsEmpty ? 1 : frequencies[i];
            Require.Count(counts[i], nameof(counts));
            Require.Count(units, nameof(frequencies));
            if (counts[i] < SmallCounts)
            {
                small[(int)counts[i]] += units;
            }
            else if (units > 0)
            {
                CollectionsMarshal.GetValueRefOrAddDefault(large, (long)counts[i], out _) += units;
            }
        }

        var tally = new List<CountFrequency>();
        for (var count = 0; count < SmallCounts; count++)
        {
            if (small[count] > 0)
            {
                tally.Add(new CountFrequency(count, small[count]));
            }
        }

        long[] largeCounts = [.. large.Keys];
        Array.Sort(largeCounts);
        foreach (var count in largeCounts)
        {
            tally.Add(new CountFrequency(count, large[count]));
        }

        if (tally.Exists(frequency => frequency.Units > Require.LargestCount))
        {
            throw new UnsuitableDataException("The frequencies add up to more units than can be counted exactly.");
        }

        return new CountSample([.. tally]);
    }
}
