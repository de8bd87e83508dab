using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Pattern;

namespace PopEco.Tests.Methods.Pattern;

public class DispersionTests
{
    /// <summary>Bliss and Fisher's (1953) red mites on 150 apple leaves.</summary>
    private static readonly Dispersion Mites =
        Dispersion.Of(CountSample.Of([0, 1, 2, 3, 4, 5, 6, 7], [70, 38, 17, 10, 9, 3, 2, 1]));

    private static readonly Gen<int[]> AnyCounts = Gen.Int[0, 30].Array[2, 40].Where(counts => counts.Sum() > 1);

    [Fact]
    public void Four_counts_give_the_hand_sum() => Near.Equal(74.0 / 33, Of(0, 1, 2, 9).Morisita.Value, 1e-14);

    [Fact]
    public void Mites_agree_with_vegans_dispindmorisita()
    {
        Near.All(
            [1.856385149, 0.8134384963, 1.208695643, 0.5021765032],
            [Mites.Morisita.Value, Mites.MorisitaRandomLower, Mites.MorisitaRandomUpper, Mites.MorisitaStandardised],
            1e-8);
        Near.Equal(1.020566419e-11, Mites.MorisitaTest?.P);
        Assert.Equal(SpatialPattern.Aggregated, Mites.Pattern);
    }

    [Fact]
    public void The_limits_of_the_mites_agree_with_R()
    {
        Estimate[] estimates = [Mites.Morisita, Mites.Patchiness, Mites.VarianceMeanRatio, Mites.MeanCrowding];

        Near.All(
            [1.425483111, 1.425848361, 1.466544483, 1.51739713], estimates.Select(estimate => estimate.Lower), 1e-8);
        Near.All(
            [2.545591447, 2.546918239, 2.830806805, 3.115482481], estimates.Select(estimate => estimate.Upper), 1e-8);
    }

    [Fact]
    public void One_individual_has_no_index()
    {
        var lone = Of(1, 0, 0, 0);

        Assert.Null(lone.Morisita.Value);
        Assert.Equal(SpatialPattern.Undetermined, lone.Pattern);
        Assert.Throws<UnsuitableDataException>(() => Of(5));
    }

    [Fact]
    public void Equal_counts_are_perfectly_even_and_have_no_limits()
    {
        var even = Of(1, 1, 1);

        Assert.Equal(new Estimate(0), even.Morisita);
        Assert.Equal(0, even.Uniformity);
        Assert.Null(even.MomentK.Value);
    }

    [Fact]
    public void Counts_in_the_billions_lose_no_digits()
    {
        var huge = Of(int.MaxValue, int.MaxValue - 2, int.MaxValue - 4);

        Assert.Equal(4, huge.Variance);
        Near.Equal(4.0 / (int.MaxValue - 2), huge.Uniformity);
    }

    [Fact]
    public void The_simulated_test_finds_the_exact_chance_that_three_share_one_of_five_units()
    {
        var sparse = Dispersion.Of(CountSample.Of([3, 0, 0, 0, 0]), resampling: new() { Count = 40_000 });

        Near.Within(2.0 / 25, sparse.SimulatedTest?.P, absolute: 0.006);
    }

    [Fact]
    public void The_index_is_the_chance_of_sharing_a_unit_over_that_at_random() => AnyCounts.Holds(counts =>
    {
        var units = counts.SelectMany((count, unit) => Enumerable.Repeat(unit, count)).ToList();
        var sharing = units.Sum(unit => counts[unit] - 1.0) / (units.Count * (units.Count - 1.0));
        var found = Of(counts);

        Near.Equal(sharing * counts.Length, found.Morisita.Value, 1e-12);
        Assert.True(found.MorisitaMinimum <= found.Morisita.Value + 1e-12);
        Assert.InRange(found.MorisitaStandardised ?? 9, -1 - 1e-12, 1 + 1e-12);
        Assert.False(found.Morisita.Lower > found.Morisita.Value);
        Assert.False(found.Morisita.Upper < found.Morisita.Value - 1e-12);
    });

    private static Dispersion Of(params int[] counts) => Dispersion.Of(counts, resampling: new() { Count = 99 });
}
