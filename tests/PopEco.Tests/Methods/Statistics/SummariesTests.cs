using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Statistics;

// Expected values are hand sums.
public class SummariesTests
{
    [Fact]
    public void Moments_do_not_cancel_and_take_weights()
    {
        Near.Equal(1, Moments.Of([2e9, 2e9 + 1, 2e9 + 2]).Variance, 1e-12);
        Assert.Equal(new Moments(4, 2, 12), default(Moments).With(9, 0).With(1, 3).With(5));
        Assert.Null(Moments.Of([1]).StandardError);
    }

    [Fact]
    public void The_jackknife_error_of_a_mean_is_its_standard_error()
    {
        // The values 1, 1, 1 and 5.
        Near.Equal(1, Jackknife.StandardError([7.0 / 3, 1], [3, 1]), 1e-12);
        Near.Equal(1, Jackknife.StandardError([7.0 / 3, 7.0 / 3, 7.0 / 3, 1]), 1e-12);
        Assert.Null(Jackknife.StandardError([1, double.NegativeInfinity]));
    }

    [Fact]
    public void Ties_share_their_mean_rank()
    {
        var ranks = Ranks.Of([5, 1, 5, 2], [1, 4, 2, 1]);
        Assert.Equal([7, 2.5, 7, 5], ranks.MeanRanks);
        Assert.Equal(60 + 24, ranks.TieSum);
        Assert.Equal(3.5, Quantiles.Median([5, 1, 5, 2]));
    }

    [Fact]
    public void Adjusted_p_values_keep_their_order()
    {
        double[] p = [0.04, 0.01, 0.7, 0.03, 0.6];
        Near.All([0.12, 0.05, 1, 0.12, 1], Multiplicity.Holm(p).Cast<double?>(), 1e-15);
        Near.All([0.2 / 3, 0.05, 0.7, 0.2 / 3, 0.7], Multiplicity.BenjaminiHochberg(p).Cast<double?>(), 1e-15);
    }

    [Fact]
    public void Akaike_weights_skip_a_model_without_a_criterion()
    {
        var weights = Akaike.Weights([5000 + 2 * Math.Log(3), null, 5000]);
        Near.Equal(0.25, weights[0]);
        Assert.Null(weights[1]);
        Assert.Equal((24, 28), (Akaike.Criterion(-10, 2), Akaike.Corrected(-10, 2, 6)));
        Assert.Null(Akaike.Corrected(-10, 2, 3));
    }
}
