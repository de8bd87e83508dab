using CsCheck;
using PopEco.Methods.Pattern;

namespace PopEco.Tests.Methods.Pattern;

public class ColonyGrowthTests
{
    [Theory]
    [InlineData(1.625, 0.632, 1.719, 2.700)]
    [InlineData(1.801, 0.455, 0.835, 2.470)]
    public void Yamamuras_mites_give_his_indices_within_the_rounding_of_b_and_g(
        double b,
        double g,
        double ih,
        double iv2)
    {
        var growth = ColonyGrowth.FromExponents(b, g);

        Near.Within(ih, growth.HorizontalIndex, 0.004);
        Near.Within(iv2, growth.VariabilityIndex, 0.004);
    }

    [Fact]
    public void Three_steps_agree_with_a_hand_sum_and_the_cone_with_R()
    {
        var start = new ColonySettings { StartMean = 0.2, StartVariance = 0.5, StartOccupancy = 0.1 };
        var growth = ColonyGrowth.FromRates(2, 1.5, 0.4, start);

        Near.Equal(0.2 * 27, growth.Steps[3].Mean);
        Near.Equal(0.5 * Math.Pow(2 * 2.25 * 1.16, 3), growth.Steps[3].Variance);
        Near.Equal(1 - Math.Pow(0.9, 8), growth.Steps[3].Occupancy);
        Near.Equal(131.3433933, growth.Cone[12].Variance);
        Assert.Equal(3357, growth.Cone[12].Occupied);
        Near.Within(growth.ConeSlope, growth.Cone[12].Slope, 0.003);
    }

    [Fact]
    public void Every_step_obeys_both_laws_and_the_exponents_give_back_the_rates() =>
        Gen.Select(Gen.Double[1, 3], Gen.Double[1.01, 3], Gen.Double[0.01, 2]).Holds(rates =>
        {
            var settings = new ColonySettings { Steps = 4 };
            var growth = ColonyGrowth.FromRates(rates.Item1, rates.Item2, rates.Item3, settings);
            var back = ColonyGrowth.FromExponents(growth.TaylorB, growth.KonoG, growth.Increase, settings);

            Assert.All(
                growth.Steps, step => Near.Equal(step.Variance, growth.TaylorA * Math.Pow(step.Mean, growth.TaylorB)));
            Assert.All(growth.Steps, step => Near.Equal(step.Occupancy, growth.OccupancyAt(step.Mean)));
            Near.All([rates.Item1, rates.Item2, rates.Item3], [back.Horizontal, back.Vertical, back.VerticalCv], 1e-8);
        });
}
