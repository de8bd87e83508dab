using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Growth;
using PopEco.Methods.Model;
using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Model;

public class PatchDynamicsTests
{
    [Fact]
    public void The_quick_average_is_the_plain_sum() =>
        Gen.Select(
            Gen.OneOf(1e-6, 0.3, 12, 400, 1020, 3000),
            Gen.OneOf(0.5, 1, 7, 5000, double.PositiveInfinity),
            Gen.OneOf(0.002, 0.1),
            Gen.OneOf(0.4, 1.5, 10)).Holds(
            item =>
            {
                var (mean, k, curve) = (item.Item1, item.Item2, new CrowdingCurve(item.Item3, item.Item4, 5));
                var law = new NegativeBinomialLaw(mean, k);
                var counts = Enumerable.Range(0, (int)(60 + mean * (2 + 26 / k)));

                var quick = new PatchAverage(curve, shift: 0).Over(mean, k);

                Near.Equal(counts.Sum(x => law.Probability(x) * curve.Rate(x)), quick, 1e-10);
            },
            times: 60);

    [Theory]
    [InlineData(0.01)]
    [InlineData(50)]
    [InlineData(1e5)]
    [InlineData(1e40)]
    public void Averages_of_one_over_x_plus_one_match_their_closed_forms(double mean)
    {
        var average = new PatchAverage(new CrowdingCurve(1, 1), shift: 0);

        Near.Equal((1 - Math.Exp(-mean)) / mean, average.Over(mean, double.PositiveInfinity), 1e-9);
        Near.Equal(Math.Log(1 + mean) / mean, average.Over(mean, 1), 1e-9);
    }

    [Fact]
    public void Figure_2_4_matches_sums_in_R()
    {
        var dynamics =
            PatchDynamics.Of(new CrowdingCurve(0.1, 10, 10), new() { Law = VarianceLaw.NegativeBinomial(1) });

        Near.All([12.4573094, 14.49216528, 18.74059821], dynamics.Equilibria.Select(item => item.Density), 1e-6);
        Near.All([-8, -4.382095522, -0.6038001886], dynamics.Equilibria.Select(item => item.Slope), 1e-6);
        Near.Equal(1.82133112, dynamics.CriticalK);
        Assert.Equal(PatchFate.Irregular, dynamics.Equilibria[0].Fate);
    }

    // The uniform slope is 1 − b (1 − 1/c).
    [Theory]
    [InlineData(2, 2, PatchFate.Stable)]
    [InlineData(3, 2, PatchFate.DampedOscillation)]
    [InlineData(3.2, 4, PatchFate.Cycle)]
    [InlineData(2, 0.9, PatchFate.DiesOut)]
    [InlineData(0.1, 50, PatchFate.Unbounded)]
    [InlineData(300, 20, PatchFate.Crashes)]
    public void The_slope_and_the_run_decide_the_fate(double b, double c, PatchFate fate) =>
        Assert.Equal(fate, PatchDynamics.Of(new CrowdingCurve(0.1, b, c)).Equilibria[0].Fate);
}
