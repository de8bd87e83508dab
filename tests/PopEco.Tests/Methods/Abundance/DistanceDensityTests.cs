using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Abundance;

namespace PopEco.Tests.Methods.Abundance;

public class DistanceDensityTests
{
    private const double ChiSquare95 = 3.841458821;

    [Fact]
    public void The_estimators_by_hand()
    {
        var fit = DistanceDensity.Of(SectorDistances.Of([1, 2, 2, 2], sectors: 2, order: 3));

        Near.Equal(2 * 11 / (13 * Math.PI), fit.RandomDensity.Value);
        Near.Equal((2.5 + 1) / 2 / Math.PI, fit.M1.Value);
        Near.Equal((2 + 1.25) / 2 / Math.PI, fit.M2.Value);
        Near.Equal(24 * Math.Log(6.5 / Math.Sqrt(40)) / (1 + 3.0 / 72), fit.Randomness?.Statistic);
        Assert.Equal(DistanceEstimator.M1, fit.Method);
    }

    [Fact]
    public void Equal_distances_give_the_textbook_value_and_the_mean_of_m1_and_m2()
    {
        double?[] twos = [2, 2, 2, 2, 2, 2, 2, 2];

        Near.Equal(0.25, DistanceDensity.Of(SectorDistances.Of(twos, 4)).CottamCurtis);
        Near.Equal((2 + 2.75) / 2 / Math.PI, DistanceDensity.Of(SectorDistances.Of(twos, 4, order: 3)).Density.Value);
    }

    [Fact]
    public void A_vacant_sector_is_a_censored_exponential_at_the_first_order()
    {
        // λ = 3/(1 + 4 + 9 + 16), and the vacant r² is C² + 1/λ = 26.
        var fit = DistanceDensity.Of(SectorDistances.Of([1, 2, 3, null], radius: 4));

        Near.Equal(0.1 / Math.PI, fit.RandomDensity.Value);
        Near.Equal(26, fit.Points[3].SumOfSquares);
        Assert.Null(fit.Randomness);
    }

    [Fact]
    public void The_censored_limits_lie_where_the_likelihood_has_dropped_by_half_chi_square()
    {
        var density = DistanceDensity.Of(SectorDistances.Of([1, 2, null, null], order: 2, radius: 3)).RandomDensity;
        static double LogLikelihood(double? density)
        {
            var rate = Math.PI * density ?? 0;
            return 4 * Math.Log(rate) - 5 * rate + 2 * (Math.Log(1 + 9 * rate) - 9 * rate);
        }

        Near.Equal(LogLikelihood(density.Value * 1.0001), LogLikelihood(density.Value / 1.0001), 1e-11);
        Near.Equal(ChiSquare95 / 2, LogLikelihood(density.Value) - LogLikelihood(density.Lower));
        Near.Equal(ChiSquare95 / 2, LogLikelihood(density.Value) - LogLikelihood(density.Upper));
    }

    [Fact]
    public void With_every_sector_vacant_there_is_only_an_upper_limit()
    {
        var fit = DistanceDensity.Of(SectorDistances.Of(new double?[8], sectors: 4, radius: 5));

        Assert.Equal((0, 0), (fit.Density.Value, fit.Density.Lower));
        Near.Equal(ChiSquare95 / 2 / (2 * Math.PI * 25), fit.Density.Upper);
        Assert.Null(fit.M2.Value);
    }

    [Fact]
    public void Every_estimate_lies_within_its_limits_and_follows_the_unit_of_length()
    {
        var sectors = Gen.OneOf<double?>(null, 0, 0.001, 1, 1, 2.5, 9).Array[12];
        Gen.Select(sectors, Gen.OneOf(1, 2, 4, 6), Gen.OneOf(1, 2, 3, 50)).Holds(item =>
        {
            var (distances, k, n) = item;
            Estimate[] In(double unit)
            {
                var fit = DistanceDensity.Of(SectorDistances.Of(distances.Select(r => r * unit), k, n, 10 * unit));
                return [fit.RandomDensity, fit.M1, fit.M2, fit.M0];
            }

            foreach (var (plain, huge) in In(1).Zip(In(1e90)).Where(pair => pair.First.Value is not null))
            {
                Assert.True(plain.Lower >= 0 && plain.Lower <= plain.Value && plain.Value <= plain.Upper);
                Near.Equal(plain.Upper ?? -1, huge.Upper * 1e180);
            }
        },
        200);
    }
}
