using PopEco.Methods.Statistics;

namespace PopEco.Methods.Trial;

/// <summary>
/// Reallocates centred ranks to treatments of fixed sizes. An allocation is extreme when its Σ (sum of ranks)²/size,
/// which is H times the variance of the ranks, reaches a threshold.
/// </summary>
internal sealed class RankPermutations
{
    public const int DefaultDraws = 9999;
    public const int MostShuffled = 2000;

    private const double MostEnumerated = 1_000_000;

    private readonly double[] ranks;
    private readonly int[] sizes;
    private readonly double threshold;
    private readonly bool[] isTaken;

    private RankPermutations(double[] deviations, IReadOnlyList<double> frequencies, double[] sizes, double threshold)
    {
        // Sorted, so that the draws do not depend on the order of the rows. The largest treatment takes the rest.
        ranks = [.. deviations.SelectMany((rank, row) => Enumerable.Repeat(rank, (int)frequencies[row])).Order()];
        this.sizes = [.. sizes.Order().Select(size => (int)size)];
        (this.threshold, isTaken) = (threshold, new bool[ranks.Length]);
    }

    public static (PermutationKind Kind, double? P) Test(
        double[] deviations,
        IReadOnlyList<double> frequencies,
        double[] sizes,
        double threshold,
        Resampling? resampling)
    {
        var allocations = Allocations(sizes);
        if (allocations > MostEnumerated && sizes.Sum() > MostShuffled)
        {
            return (PermutationKind.None, null);
        }

        var permutations = new RankPermutations(deviations, frequencies, sizes, threshold);
        return allocations <= MostEnumerated
            ? (PermutationKind.Exact, permutations.CountFrom(0, 0, 0) / allocations)
            : (PermutationKind.Random, permutations.Simulate(resampling));
    }

    /// <summary>N!/Π n!, or infinity once that is too many to enumerate.</summary>
    private static double Allocations(double[] sizes)
    {
        double allocations = 1, placed = sizes.Max();
        foreach (var size in sizes.Order().SkipLast(1))
        {
            for (var member = 1; member <= size; member++)
            {
                allocations = allocations * ++placed / member;
                if (allocations > MostEnumerated)
                {
                    return double.PositiveInfinity;
                }
            }
        }

        return allocations;
    }

    /// <summary>The extreme ways to fill this treatment and the later ones, given the sums of the earlier.</summary>
    private int CountFrom(int treatment, double squares, double allotted)
    {
        if (treatment == sizes.Length - 1)
        {
            // Centred ranks add up to 0.
            return squares + allotted * allotted / sizes[treatment] >= threshold ? 1 : 0;
        }

        int Choose(int wanted, int first, double sum)
        {
            if (wanted == 0)
            {
                return CountFrom(treatment + 1, squares + sum * sum / sizes[treatment], allotted + sum);
            }

            var extreme = 0;
            for (var unit = first; unit <= ranks.Length - wanted; unit++)
            {
                if (!isTaken[unit])
                {
                    isTaken[unit] = true;
                    extreme += Choose(wanted - 1, unit + 1, sum + ranks[unit]);
                    isTaken[unit] = false;
                }
            }

            return extreme;
        }

        return Choose(sizes[treatment], 0, 0);
    }

    private double Simulate(Resampling? resampling)
    {
        var draws = new Replicates(resampling, DefaultDraws).Collect(() => new double[ranks.Length], IsExtremeDraw);
        return Tails.Simulated(draws.Count(isExtreme => isExtreme), draws.Length);
    }

    private bool IsExtremeDraw(SeededRandom random, double[] shuffled)
    {
        ranks.CopyTo(shuffled, 0);
        Draws.Shuffle(random, shuffled.AsSpan());
        var (squares, first) = (0.0, 0);
        foreach (var size in sizes)
        {
            double sum = 0;
            foreach (var rank in shuffled.AsSpan(first, size))
            {
                sum += rank;
            }

            (squares, first) = (squares + sum * sum / size, first + size);
        }

        return squares >= threshold;
    }
}
