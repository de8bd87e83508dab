using CsCheck;
using PopEco.Methods.Trial;
using static PopEco.Tests.Methods.Trial.AnovaTests;

namespace PopEco.Tests.Methods.Trial;

public class DevianceAnalysisTests
{
    private const double ChiSquare95 = 3.841458820694124;

    private static readonly DevianceSettings PlainPoisson = new(ErrorFamily.Poisson) { Scale = 1 };

    [Fact]
    public void All_of_59_larvae_arriving_has_the_closed_form_limits()
    {
        var settings = new DevianceSettings(ErrorFamily.Binomial) { Totals = [59, 58], Scale = 1 };

        var fit = DevianceAnalysis.Of([59, 18], "spacing", [Factor("spacing", "ds")], settings);

        Assert.Equal((1, null, 1), (fit.Means[0].Mean.Value, fit.Means[0].Mean.StandardError, fit.Means[0].Mean.Upper));
        Near.Equal(Math.Exp(-ChiSquare95 / 118), fit.Means[0].Mean.Lower);
        Near.Equal(Math.Pow(0.025, 1.0 / 59), fit.Proportions[0].Proportion.Lower);
        Assert.Equal([0], fit.BoundaryRows);
    }

    [Fact]
    public void Empty_levels_give_ratios_of_0_of_infinity_and_of_nothing()
    {
        var fit = DevianceAnalysis.Of([0, 0, 4, 6, 0, 0], "a", [Factor("a", "xxyyzz")], PlainPoisson);

        // With two empty plots the deviance rises by 2 × 2 × the mean.
        Near.Equal(ChiSquare95 / 4, fit.Means[0].Mean.Upper);
        Assert.Equal([null, null, 0], fit.Ratios.Select(pair => pair.Ratio.Value));
        Near.Equal(1 / (Math.Exp(ChiSquare95 / 20) - 1), fit.Ratios[0].Ratio.Lower);
        Assert.Equal((0, null), (fit.Ratios[1].Ratio.Lower, fit.Ratios[1].Ratio.Upper));
        Assert.Equal(1, fit.Ratios[1].P);
        Assert.Equal(1, fit.ResidualDf);
    }

    [Fact]
    public void A_slope_between_two_doses_is_their_log_ratio_per_unit()
    {
        double[] counts = [3, 5, 14, 18];

        var slope = DevianceAnalysis.Of(counts, "x", [Predictor.Covariate("x", [0, 0, 1e6, 1e6])], PlainPoisson);
        var pair = DevianceAnalysis.Of(counts, "x", [Factor("x", "llhh")], PlainPoisson).Ratios[0].Difference;

        Near.Equal(Math.Log(4) / 1e6, slope.Terms[0].Slope?.Value);
        Near.Equal(Math.Sqrt(1.0 / 8 + 1.0 / 32) / 1e6, slope.Terms[0].Slope?.StandardError);
        Near.Equal(Assert.NotNull(pair.Lower) / 1e6, slope.Terms[0].Slope?.Lower);
    }

    [Fact]
    public void Complete_separation_leaves_only_a_lower_limit_of_the_slope()
    {
        var settings = new DevianceSettings(ErrorFamily.Binomial) { Totals = [1, 1, 1, 1, 1, 1] };

        var fit = DevianceAnalysis.Of(
            [0, 0, 0, 1, 1, 1], "x", [Predictor.Covariate("x", [1, 2, 3, 4, 5, 6])], settings);

        Near.Equal(12 * Math.Log(2), fit.Terms[0].Deviance);
        Assert.True(fit.Terms[0].Slope is { Value: null, Lower: > 0, Upper: null });
    }

    [Fact]
    public void Profiles_converge_even_where_the_limits_are_very_wide()
    {
        var x = Predictor.Covariate("x", [1, 3, 2, 4, 1, 4, 8, 5, 4]);
        Predictor[] design = [Factor("a", "pppqqqrrr"), Factor("b", "uvwuvwuvw"), x];

        var fit = DevianceAnalysis.Of([0, 0, 1, 3, 0, 5, 0, 0, 3], "a + b + x", design, new(ErrorFamily.Poisson));

        Assert.True(fit.HasConverged);
    }

    [Fact]
    public void Gamma_results_do_not_depend_on_the_unit() => Gen.Double[1, 9].Array[6].Holds(
        y =>
        {
            Predictor[] design = [Factor("a", "xxxyyy"), Factor("b", "pqrpqr")];
            var settings = new DevianceSettings(ErrorFamily.Gamma) { Scale = 0.2 };

            var plain = DevianceAnalysis.Of(y, "a + b", design, settings);
            var tiny = DevianceAnalysis.Of([.. y.Select(value => value * 1e-20)], "a + b", design, settings);

            Near.Equal(Assert.NotNull(plain.Means[0].Mean.Lower) * 1e-20, tiny.Means[0].Mean.Lower);
        },
        times: 10);

    [Fact]
    public void Sparse_counts_converge_with_each_value_inside_its_limits() =>
        Gen.Int[-3, 3].Select(n => Math.Max(0, Math.Pow(n, 3))).Array[9].Where(y => y.Sum() > 0).Holds(
            y =>
            {
                var fit = DevianceAnalysis.Of(
                    y, "a + b", [Factor("a", "xxxyyyzzz"), Factor("b", "pqrpqrpqr")], PlainPoisson);

                Assert.True(fit.HasConverged);
                Near.Equal(y.Sum(), fit.Fitted.Sum());
                Assert.All(fit.Ratios,
                    pair => Assert.Equal(pair.P < 0.05, pair.Ratio.Lower > 1 || pair.Ratio.Upper < 1));
                Assert.DoesNotContain(fit.Means, level => level.Mean.Lower > level.Mean.Value);
                Assert.DoesNotContain(fit.Means, level => level.Mean.Upper < level.Mean.Value);
            },
            times: 25);
}
