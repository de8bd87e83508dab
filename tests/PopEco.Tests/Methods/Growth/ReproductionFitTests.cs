using CsCheck;
using PopEco.Methods.Growth;

namespace PopEco.Tests.Methods.Growth;

public class ReproductionFitTests
{
    private static readonly double[] Densities = [2, 4, 8, 16, 32, 64, 128];

    [Fact]
    public void Exact_outputs_give_back_their_curve_in_any_unit() =>
        Gen.Select(Gen.Int[3, 60], Gen.Int[-6, 9], Gen.Enum<ErrorModel>()).Holds(
            item =>
            {
                var (b, unit) = (item.Item1 / 10.0, Math.Pow(10, item.Item2));
                var outputs = Densities.Select(x => unit * x * 0.8 / (1 + Math.Pow(0.05 * x, b)));

                var fit = ReproductionFit.Of(
                    new([.. Densities.Select(x => unit * x)], [.. outputs]), new() { Error = item.Item3 });

                Near.Equal(0.05 / unit, fit.A.Value);
                Near.Equal(b, fit.B.Value);
                Near.Equal(0.8, fit.C.Value);
                Assert.True(fit.Quality.IsPerfect);
            },
            times: 24);

    [Fact]
    public void An_exact_Beverton_Holt_curve_is_contest()
    {
        var fit = ReproductionFit.Of(new(Densities, [.. Densities.Select(x => 30 * x / (1 + 0.07 * x))]));

        Assert.Equal(1, fit.B.Value);
        Assert.False(fit.IsScramble);
        Assert.Null(fit.ContestTest);
    }

    [Fact]
    public void Rates_and_totals_agree_except_under_least_squares()
    {
        double[] rates = [20, 21, 16, 11, 5, 2.2, 0.6];
        var totals = new ReproductionData(Densities, [.. rates.Zip(Densities, (rate, x) => rate * x)]);
        var perHead = new ReproductionData(Densities, rates) { AreRates = true };

        var squares = ReproductionFit.Of(perHead, new() { Error = ErrorModel.Normal });

        Near.Equal(ReproductionFit.Of(totals).B.Upper ?? 0, ReproductionFit.Of(perHead).B.Upper);
        Assert.Equal(rates, squares.Patches.Select(patch => patch.Observed));
        Near.Equal(squares.Patches.Sum(patch => Math.Pow(patch.Observed - patch.Fitted, 2)), squares.Quality.Deviance);
    }

    [Theory]
    [InlineData(ErrorModel.Lognormal)]
    [InlineData(ErrorModel.Normal)]
    [InlineData(ErrorModel.Poisson)]
    [InlineData(ErrorModel.Binomial)]
    public void Pooled_replicates_give_the_fit_of_densities_that_differ_by_a_hair(ErrorModel error)
    {
        double[] densities = [5, 5, 5, 10, 20, 20, 40, 40, 40, 40, 80, 80];
        double[] survivors = [5, 3, 4, 7, 15, 11, 14, 18, 12, 16, 6, 9];
        double[] apart = [.. densities.Select((x, i) => x * (1 + 1e-12 * i))];

        var pooled = ReproductionFit.Of(new(densities, survivors), new() { Error = error });
        var separate = ReproductionFit.Of(new(apart, survivors), new() { Error = error });

        Assert.Equal(9, pooled.Quality.Df);
        Near.Equal(separate.Quality.Deviance, pooled.Quality.Deviance);
        Near.Equal(separate.B.StandardError ?? 0, pooled.B.StandardError, 1e-5);
        Near.Equal(separate.B.Lower ?? 0, pooled.B.Lower, 1e-5);
        Near.Equal(separate.PeakDensity.Lower ?? 0, pooled.PeakDensity.Lower, 1e-5);
    }
}
