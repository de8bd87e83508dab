using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Community;
using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Community;

public class AbundanceDistributionTests
{
    [Theory]
    [InlineData(2, 2)]
    [InlineData(-20, 10)]
    [InlineData(-5, 0.3)]
    [InlineData(1, 0.01)]
    [InlineData(7.6, 0.5)]
    [InlineData(25, 10)]
    public void The_lognormal_agrees_with_a_very_fine_grid(double mu, double sigma)
    {
        double Mixed(Func<double, double> ofMean) => Enumerable.Range(-40_000, 80_001)
            .Sum(node => ofMean(Math.Exp(mu + sigma * node / 2000)) * Math.Exp(-Math.Pow(node / 2000.0, 2) / 2));

        var (law, seen) = (new PoissonLognormal(mu, sigma), Mixed(mean => new PoissonLaw(mean).AtLeast(1)));
        foreach (var count in (double[])[1, 2, 4, 9, 30])
        {
            Near.Equal(Mixed(mean => new PoissonLaw(mean).Probability(count)) / seen, law.Probability(count), 1e-8);
        }
    }

    [Fact]
    public void At_billions_the_lognormal_is_that_of_the_mean() => Near.Equal(
        MathNet.Numerics.Distributions.LogNormal.PDF(20, 2, 3e9), new PoissonLognormal(20, 2).Probability(3e9), 1e-8);

    [Theory]
    [InlineData(0.5, 1e5)]
    [InlineData(40, 100)]
    [InlineData(10_000, 1e5)]
    public void Running_totals_beyond_2048_match_the_negative_binomial_tail(double k, double odds)
    {
        var (cumulative, whole) =
            (new CumulativeLaw(new TruncatedNegativeBinomial(k, odds)), new NegativeBinomialLaw(k * odds, k));
        double Exact(double count) => 1 - whole.AtLeast(count + 1) / whole.AtLeast(1);

        foreach (var chance in (double[])[0.3, 0.5, 0.99])
        {
            var count = cumulative.Quantile(chance);
            Near.Within(Exact(count), cumulative.AtMost(count), 1e-7);
            Assert.InRange(chance, Exact(count - 1) - 1e-7, Exact(count) + 1e-7);
        }
    }

    [Fact]
    public void Halving_counts_are_a_geometric_series_and_split_in_Prestons_tally()
    {
        var fit = AbundanceDistribution.Of(Abundances.Of([16, 8, 4, 2, 1]));

        Near.Equal(0.5, fit.GeometricRatio);
        Near.Within(0, fit.Models[3].RankError, 1e-12);
        Assert.Equal([0.5, 1, 1, 1, 1, 0.5], fit.Octaves.Select(octave => octave.Preston));
        Assert.Equal(5, fit.Models[0].ExpectedInOctaves.Count);
    }

    [Fact]
    public void Every_fit_is_a_summit_and_expects_all_the_species() =>
        Gen.Double[0, 6].Select(log => Math.Floor(Math.Exp(log))).Array[8, 25].Holds(counts =>
        {
            var sample = Abundances.Of(counts);
            var fit = AbundanceDistribution.Of(sample);
            var (mu, sigma) = (fit.Mu.Value ?? 0, fit.Sigma.Value ?? 0);

            Assert.All(fit.Models.Take(3), model => Near.Equal(counts.Length, model.ExpectedInOctaves.Sum()));
            Assert.True(fit.Models[2].LogLikelihood >= fit.Models[0].LogLikelihood);
            (double Mu, double Sigma)[] neighbours =
                [(mu + 0.01, sigma), (mu - 0.01, sigma), (mu, sigma * 1.01), (mu, sigma / 1.01)];
            var heights = neighbours.Where(near => near.Mu >= -20 && near.Sigma <= 10)
                .Select(near => new PoissonLognormal(near.Mu, near.Sigma).LogLikelihood(sample));
            Assert.True(heights.Max() < fit.Models[1].LogLikelihood);
        }, times: 5);

    [Fact]
    public void Groups_are_those_of_comparing_every_pair() =>
        Gen.Select(Gen.Select(Gen.Int[0, 30], Gen.Int[0, 30]).Array[1, 80], Gen.Int[1, 6]).Holds(map =>
        {
            var (points, reach) = map;
            var labels = Enumerable.Range(0, points.Length).ToArray();
            foreach (var (i, (x, y)) in points.Index())
            {
                var near = labels.Where((_, j) => double.Hypot(points[j].Item1 - x, points[j].Item2 - y) < reach + 1e-9)
                    .ToHashSet();
                labels = Array.ConvertAll(labels, label => near.Contains(label) ? i : label);
            }

            // Tenths make the distances that tie with the limit inexact.
            var groups = PointGroups.Of(
                [.. points.Select(p => p.Item1 / 10.0)], [.. points.Select(p => p.Item2 / 10.0)], reach / 10.0);

            Assert.Equal(labels.CountBy(label => label).Select(tally => (double)tally.Value), groups.Sizes);
            Assert.Equal(points.Length - groups.Sizes.Count, groups.Links.Count);
        });

    [Fact]
    public void Two_random_points_meet_as_often_as_geometry_says()
    {
        const double Reach = 0.4;
        var meeting = Math.PI * Reach * Reach - 8 * Math.Pow(Reach, 3) / 3 + Math.Pow(Reach, 4) / 2;

        var simulation = RandomGroups.Simulate(2, Reach, resampling: new Resampling { Count = 10_000 });

        Near.Within(meeting, simulation.Sizes[1].Groups.Value, 0.015);
        Near.Within(2 - meeting, simulation.MeanGroups.Value, 0.015);
    }
}
