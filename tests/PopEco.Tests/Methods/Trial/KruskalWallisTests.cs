using CsCheck;
using PopEco.Methods.Trial;

namespace PopEco.Tests.Methods.Trial;

public class KruskalWallisTests
{
    [Fact]
    public void Separate_groups_are_extreme_only_in_their_own_orders()
    {
        var ranks = KruskalWallis.Of([1, 2, 3, 4, 5, 6], ["a", "a", "b", "b", "c", "c"]);

        Near.Equal(16 / 3.5, ranks.Test?.Statistic);
        Near.Equal(6.0 / 90, ranks.Permutation?.P);
        Near.Equal(4 / Math.Sqrt(3.5), ranks.Pairs[1].Z);
    }

    [Fact]
    public void One_unit_among_a_hundred_thousand_is_still_enumerated()
    {
        var ranks = KruskalWallis.Of([9, 0], ["a", "b"], [1, 99_999]);

        Assert.Equal(PermutationKind.Exact, ranks.PermutationKind);
        Near.Equal(1e-5, ranks.Permutation?.P);
    }

    [Fact]
    public void Random_permutations_approach_the_hypergeometric_tail()
    {
        // 15 ones among 30 units: 10 or more in either half of 15 has the chance 0.1431.
        var ranks = KruskalWallis.Of([1, 0, 1, 0], ["a", "a", "b", "b"], [10, 5, 5, 10]);

        Assert.Equal(PermutationKind.Random, ranks.PermutationKind);
        Near.Within(0.1431, ranks.Permutation?.P, 0.012);
    }

    [Fact]
    public void Frequencies_equal_repeated_rows() => Gen.Int[0, 2].Array[6].Holds(extra =>
    {
        double[] values = [1, 2, 5, 2, 3, 5];
        string[] labels = ["a", "a", "a", "b", "b", "b"];
        int[] times = [extra[0] + 1, extra[1], extra[2], extra[3], extra[4] + 1, extra[5]];
        int[] rows = [.. times.SelectMany((count, row) => Enumerable.Repeat(row, count))];

        var tally = KruskalWallis.Of(values, labels, [.. times.Select(count => (double)count)]);
        var listed = KruskalWallis.Of([.. rows.Select(row => values[row])], rows.Select(row => labels[row]));

        Near.Equal(listed.Test?.Statistic ?? -1, tally.Test?.Statistic);
        Assert.Equal(listed.Permutation?.P, tally.Permutation?.P);
        Assert.Equal(listed.Treatments.Select(item => item.Median), tally.Treatments.Select(item => item.Median));
    });
}
