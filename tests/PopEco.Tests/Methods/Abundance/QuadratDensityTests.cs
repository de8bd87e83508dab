using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Abundance;

namespace PopEco.Tests.Methods.Abundance;

public class QuadratDensityTests
{
    private static readonly Gen<QuadratCount[]> Samples = Gen
        .Select(Gen.OneOf(0.0, 0, 1, 2, 7, 500, 2e9), Gen.OneOf(0.1, 0.25, 3), Gen.Int[1, 3])
        .Select((count, area, units) => new QuadratCount(count, area, units))
        .Array[1, 8];

    [Fact]
    public void Unequal_units_give_the_ratio_of_the_sums_by_hand()
    {
        // D = 12/6; the residuals are 2, −2 and 0, and half the region was searched.
        var sample = QuadratDensity.Of([new(4, 1), new(2, 2), new(6, 3)], totalArea: 12);

        Near.Equal(2, sample.Density.Value);
        Near.Equal(Math.Sqrt(0.5 * 8 / 6) / 2, sample.Density.StandardError);
        Near.Equal(24, sample.Total?.Value);
        Near.Equal(4, sample.MeanCount);
    }

    [Theory]
    [InlineData(new[] { 7 }, 11.25745221, 57.69070145)]
    [InlineData(new[] { 3, 3, 3, 3, 3 }, 6.716308906, 19.7921751)]
    [InlineData(new[] { 0, 0, 0, 0, 0, 0, 0, 0 }, 0, 1.844439727)]
    public void Counts_without_variance_get_the_limits_of_poisson_test_in_R(int[] counts, double lower, double upper)
    {
        var sample = QuadratDensity.OfEqualUnits(counts, unitArea: 0.25);

        Assert.True(sample.HasPoissonLimits);
        Near.Equal(lower, sample.Density.Lower);
        Near.Equal(upper, sample.Density.Upper);
    }

    [Fact]
    public void A_census_has_no_error_even_if_nothing_was_found()
    {
        var sample = QuadratDensity.Of([new(0, 0.1), new(0, 0.2)], totalArea: 0.3);

        Assert.Equal(new Estimate(0, 0, 0, 0), sample.Total);
        Assert.False(sample.HasPoissonLimits);
    }

    [Fact]
    public void The_limits_hold_the_estimate_and_never_fall_below_the_number_seen() =>
        Gen.Select(Samples, Gen.OneOf(1, 1.0001, 1.7, 1e6), Gen.OneOf(0.01, 0.8, 0.999999)).Holds(item =>
        {
            var (units, spare, level) = item;
            var sample = QuadratDensity.Of(units, spare * units.Sum(unit => unit.Area * unit.Units), level);
            var total = Assert.NotNull(sample.Total);

            Assert.True(total.Lower >= units.Sum(unit => unit.Count * unit.Units));
            Assert.True(total.Lower <= total.Value && total.Value <= total.Upper && total.Upper < double.MaxValue);
        },
        300);

    [Fact]
    public void A_frequency_stands_for_that_many_units() => Samples.Holds(units =>
    {
        var single = units.SelectMany(unit => Enumerable.Repeat(unit with { Units = 1 }, (int)unit.Units));

        Near.Equal(QuadratDensity.Of([.. single]).Density.Upper ?? -1, QuadratDensity.Of(units).Density.Upper);
    });
}
