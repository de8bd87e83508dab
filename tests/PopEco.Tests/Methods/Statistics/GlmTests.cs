using CsCheck;
using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Statistics;

public class GlmTests
{
    private static readonly double[][] Trend = [Vectors.Ones(6), [1, 2, 3, 4, 5, 7]];
    private static readonly double[][] Groups = [Vectors.Ones(6), [1, 1, 1, -1, -1, -1]];
    private static readonly double[] Totals = [10, 12, 9, 15, 10, 11];
    private static readonly double[] Counts = [1, 3, 4, 9, 8, 11];

    // The score equations solved by mpmath to 40 digits.
    [Theory]
    [InlineData("logit", -3.1104399715, 0.92805961313, 0.97790593265, 0.62304888918, 0.22855308149)]
    [InlineData("cloglog", -2.57110403, 0.62448135444, 0.31212498673, 0.28153762566, 0.15619820467)]
    [InlineData("poisson", 0.62705167629, 0.27591510583, 3.1943145819, 3.2315073501, 0.084098347924)]
    [InlineData("gamma", 0.23193949302, 0.37021286692, 0.75370397747, 0.73331817935, 0.2070196678)]
    public void Fits_a_trend(string family, double intercept, double slope, double deviance, double x2, double error)
    {
        var fit = Model(family, Trend, Counts).Fit();
        Assert.True(fit is { Converged: true, Df: 4 });
        Near.All([intercept, slope], fit.Coefficients.Cast<double?>(), 1e-9);
        Near.Equal(deviance, fit.Deviance, 1e-9);
        Near.Equal(x2, fit.PearsonChiSquare, 1e-9);
        Near.Equal(error, fit.Covariance(1).StandardError(1), 1e-9);
    }

    [Theory]
    [InlineData("logit")]
    [InlineData("cloglog")]
    [InlineData("poisson")]
    public void A_group_with_none_leaves_the_other_group_as_it_is_alone(string family)
    {
        var model = Model(family, Groups, [0, 0, 0, 9, 8, 4]);
        var fit = model.Fit();
        Assert.True(fit.Converged);
        Assert.Equal([true, true, true, false, false, false], Enumerable.Range(0, 6).Select(fit.IsBoundary));
        Near.Equal(family == "poisson" ? 7 : 21.0 / 36, fit.Fitted[5], 1e-10);
        Assert.Null(fit.Covariance(1).StandardError([1, 1]));
        Assert.NotNull(fit.Covariance(1).StandardError([1, -1]));
        Assert.All([-30, 30], value => Assert.True(model.Holding([0, 2], value).Fit().Converged));
    }

    [Theory]
    [InlineData("logit")]
    [InlineData("cloglog")]
    public void Complete_separation_has_no_deviance(string family)
    {
        var fit = Model(family, Trend, [0, 0, 0, 15, 10, 11]).Fit();
        Assert.True(fit.Converged);
        Near.Within(0, fit.Deviance, 1e-9);
        Assert.Equal(0, fit.PearsonChiSquare);
    }

    [Fact]
    public void Holding_an_empty_groups_mean_costs_twice_its_expected_total()
    {
        var model = Model("poisson", Groups, [0, 0, 0, 9, 8, 4]);
        Near.Equal(6 * 0.5, model.Holding([1, 1], Math.Log(0.5)).Fit().Deviance - model.Fit().Deviance, 1e-10);
    }

    [Fact]
    public void An_offset_gives_the_rate_and_an_aliased_column_changes_nothing()
    {
        var model = Model("poisson", [Trend[0], Trend[0]], Counts);
        var fit = (model with { Offset = Array.ConvertAll(Totals, Math.Log) }).Fit();
        Assert.Equal(1, fit.Rank);
        Near.Equal(Math.Log(36.0 / 67), fit.Coefficients[0], 1e-12);
    }

    [Fact]
    public void Gamma_means_are_the_group_means_however_skewed() => Gen.Double[-15, 15].Array[6].Holds(logs =>
    {
        var amounts = Array.ConvertAll(logs, Math.Exp);
        var fit = Model("gamma", Groups, amounts).Fit();
        Assert.True(fit.Converged);
        Near.Equal(amounts[..3].Average(), fit.Fitted[0], 1e-9);
    });

    private static Glm Model(string family, double[][] columns, double[] counts) => family switch
    {
        "poisson" => new Glm(GlmFamily.Poisson, columns, counts),
        "gamma" => new Glm(GlmFamily.Gamma, columns, counts),
        _ => new Glm(
            family == "logit" ? GlmFamily.BinomialLogit : GlmFamily.BinomialCLogLog,
            columns,
            [.. counts.Zip(Totals, (count, total) => count / total)])
        { Weights = Totals },
    };
}
