using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Pattern;
using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Pattern;

public class CountModelsTests
{
    private static readonly CountSample RedMites =
        CountSample.Of([0, 1, 2, 3, 4, 5, 6, 7], [70, 38, 17, 10, 9, 3, 2, 1]);

    [Fact]
    public void The_red_mites_agree_with_MASS_and_with_direct_sums_in_R()
    {
        var fit = CountModels.Of(RedMites);

        Near.All([1.024592, 0.625423, 1.836242], [fit.K.Value, fit.K.Lower, fit.K.Upper], 2e-5);
        Near.All(
            [0.864672, 0.534624, 1.243469], [fit.NeymanSize.Value, fit.NeymanSize.Lower, fit.NeymanSize.Upper], 2e-5);
        Near.All(
            [1.475069, 1.281328, 1.710777], [fit.ThomasSize.Value, fit.ThomasSize.Lower, fit.ThomasSize.Upper], 2e-5);
        Near.All([487.61988, 448.87431, 448.28559, 449.63405, 450.62368], fit.Models.Select(row => row.Aic), 1e-4);
        Near.All([26.646, 2.490, 0.705, 3.745, 4.580], fit.Models.Select(row => row.ChiSquare), 0.006);
        Near.Equal(40.74557445, fit.Overdispersion.Statistic);
    }

    [Fact]
    public void The_cluster_series_equal_the_sums_that_define_them() =>
        Gen.Select(Gen.Int[0, 300], Gen.Int[1, 3000], Gen.Int[1, 3000]).Holds(drawn =>
        {
            var (x, clusters, brood) = (drawn.Item1, drawn.Item2 / 10.0, Math.Pow(drawn.Item3 / 300.0, 3));
            double Defined(int founders) => Logs.SumOfExponentials([.. Enumerable.Range(0, 3000).Select(j =>
                new PoissonLaw(clusters).LogProbability(j)
                    + new PoissonLaw(j * brood).LogProbability(x - j * founders))]);

            Near.Equal(Defined(0), ClusterSeries.Neyman(x).LogProbability(x, clusters, brood), 1e-9);
            Near.Equal(Defined(1), ClusterSeries.Thomas(x).LogProbability(x, clusters, brood), 1e-9);
        }, times: 25);

    [Theory]
    [InlineData(2, 20)]
    [InlineData(5000, 0.01)]
    [InlineData(90, 0.4)]
    public void The_tails_of_a_cluster_law_are_the_sums_of_its_probabilities(double clusters, double brood)
    {
        foreach (var series in (ClusterSeries[])[ClusterSeries.Neyman(45), ClusterSeries.Thomas(45)])
        {
            var law = new ClusterLaw(series, clusters, brood);
            var sum = Enumerable.Range(0, 46).Sum(x => law.Probability(x));

            Near.All([sum, 1 - sum], [law.AtMost(45), law.AtLeast(46)], 1e-10);
        }
    }

    [Fact]
    public void Classes_hold_every_unit_and_expect_enough_and_no_model_loses_to_the_Poisson() =>
        Gen.Select(Gen.Int[0, 3], Gen.Int[0, 6], (a, b) => a * b).Array[20, 90].Holds(counts =>
        {
            var fit = CountModels.Of(counts, minExpected: 3);

            Assert.All(fit.Models, model =>
            {
                Assert.Equal(counts.Length, model.Classes.Sum(pooled => pooled.Observed));
                Near.Equal(counts.Length, model.Classes.Sum(pooled => pooled.Expected), 1e-9);
                Assert.All(model.Classes, pooled => Assert.True(pooled.Expected >= 3));
                Assert.True(model.LogLikelihood >= fit.Models[0].LogLikelihood);
            });
        }, times: 8);

    [Fact]
    public void Two_far_groups_are_the_two_parts_of_the_mixture()
    {
        var fit = CountModels.Of(CountSample.Of([0, 99, 101], [30, 5, 5]));

        Near.All([0.75, 0, 100], [fit.MixedLowShare, fit.MixedLowMean, fit.MixedHighMean], 1e-9);
    }

    [Fact]
    public void Even_counts_collapse_every_model()
    {
        var fit = CountModels.Of(new[] { 3, 4, 3, 4, 3, 3, 4, 4 });

        Assert.All(fit.Models.Skip(1), model => Assert.True(model.HasCollapsed));
        Assert.Equal(CountModel.Poisson, fit.Best.Model);
        Assert.Equal(1, fit.Overdispersion.P);
    }
}
