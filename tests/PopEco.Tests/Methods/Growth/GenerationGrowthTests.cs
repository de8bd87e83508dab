using CsCheck;
using PopEco.Methods.Growth;

namespace PopEco.Tests.Methods.Growth;

public class GenerationGrowthTests
{
    private static readonly double[] Parents = [10, 25, 50, 100, 200, 300, 450];

    [Theory]
    [InlineData(ErrorModel.Poisson)]
    [InlineData(ErrorModel.Normal)]
    [InlineData(ErrorModel.Lognormal)]
    public void Points_on_equation_9_give_equation_10_by_hand(ErrorModel error)
    {
        var growth =
            GenerationGrowth.Fit(Parents, Exact(9, 0.02, 1), new() { SexRatio = 1.5 }, new() { Error = error });

        Near.Equal(9, growth.Increase.Value);
        Near.Equal(450, growth.Capacity.Value);
        Near.Equal(22.5, growth.MorisitaLine?.Intercept);
        Near.Equal(450, growth.LineCapacity);
        Near.Equal(200, growth.Replacement);
        Near.Equal(Math.Pow(Math.Sqrt(10) - 1, 2) / 0.02, growth.PeakOffspring);
        Near.Equal(0.0008, growth.FujitaUtidaLine?.Slope);
        Assert.Equal(GenerationApproach.DampedOscillation, growth.Approach);
        Assert.False(growth.DepartsFromLogistic);
    }

    [Fact]
    public void Exact_offspring_give_back_sigma_in_any_unit() =>
        Gen.Select(Gen.Int[2, 40], Gen.Int[0, 9], Gen.Int[-6, 9]).Holds(
            item =>
            {
                var (sigma, unit) = (item.Item2 / 10.0, Math.Pow(10, item.Item3));
                var offspring = Exact(item.Item1, 0.02, sigma).Select(count => count * unit);

                var growth = GenerationGrowth.Fit([.. Parents.Select(count => count * unit)], [.. offspring]);

                Near.Within(sigma, growth.Sigma.Value, 1e-6);
                Assert.True(growth.DepartsFromLogistic);
            },
            times: 20);

    [Fact]
    public void A_best_fit_that_ends_at_a_barren_jar_is_found()
    {
        // The other jars ask for K = 450, but each unit above 440 costs the barren ones more than it gains.
        double[] parents = [.. Parents[..^1], 440, 440];

        var growth = GenerationGrowth.Fit(parents, [.. Exact(9, 0.02, 1)[..^1], 0, 0]);

        Near.Equal(440, growth.Capacity.Value);
        Assert.True(growth.Quality.Converged);
        Assert.True(growth.Increase.Lower < growth.Increase.Value && growth.Increase.Value < growth.Increase.Upper);
    }

    private static double[] Exact(double a, double b, double sigma) =>
        Array.ConvertAll(Parents, n => n * Math.Max(0, (a + sigma) / (1 + b * n) - sigma));
}
