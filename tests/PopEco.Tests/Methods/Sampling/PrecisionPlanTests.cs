using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Sampling;

namespace PopEco.Tests.Methods.Sampling;

public class PrecisionPlanTests
{
    private static readonly Gen<VarianceLaw> Laws = Gen.Select(
        Gen.Int[5, 90].Select(tenths => tenths / 10.0),
        Gen.Int[100, 170].Select(hundredths => hundredths / 100.0),
        Gen.Bool,
        (a, b, isPower) => isPower ? VarianceLaw.Taylor(a, b) : VarianceLaw.Iwao(a - 1, b));

    [Fact]
    public void Whole_sizes_and_the_asymptote_are_not_pushed_up_by_rounding()
    {
        var plan = PrecisionPlan.Of(VarianceLaw.NegativeBinomial(2), new() { Precision = 0.1 });

        Assert.Equal((100, 150, 51), (plan.SizeAt(2).Units, plan.SizeAt(1).Units, plan.FewestUnits));
        Assert.Null(plan.Sheet.Single(row => row.Units == 50).StopFrom);
        Assert.Equal(200, plan.Sheet.Single(row => row.Units == 100).StopFrom);
    }

    [Fact]
    public void On_the_line_the_law_gives_exactly_the_wanted_precision() => Laws.Holds(law =>
    {
        var mean = PrecisionPlan.Of(law).Sheet.Single(row => row.Units == 40).Line / 40 ?? 0;

        Near.Equal(0.25, Math.Sqrt(law.Variance(mean) / 40) / mean, 1e-9);
    });

    [Fact]
    public void Sizes_for_scoring_follow_from_a_numerical_slope_of_the_share() => Laws.Holds(law =>
    {
        const double Mean = 1.7, Step = 1e-5;
        OccupancyLaw[] curves =
            [OccupancyLaw.OfCounts(law), OccupancyLaw.KonoSugino(0.3, 0.6), OccupancyLaw.Colonies(0.6, 1.5)];
        foreach (var curve in curves)
        {
            var share = curve.Proportion(Mean);
            var slope = (curve.Proportion(Mean + Step) - curve.Proportion(Mean - Step)) / (2 * Step);

            var size = PrecisionPlan.Of(law, new() { Occupancy = curve }).SizeAt(Mean);

            Near.Equal(share * (1 - share) / Math.Pow(0.25 * Mean * slope, 2), size.ExactPresenceUnits);
        }
    }, times: 30);

    [Fact]
    public void Waiting_for_sixteen_occupied_units_takes_the_negative_binomial_time()
    {
        // One unit in four holds 1. The wait for 16 has the mean 64 and the standard deviation 13.9.
        var validation = PrecisionPlan.Of(VarianceLaw.Poisson).Validate(CountSample.Of([0, 1], [30, 10]));

        Near.Within(64, validation.Units.Value, 4 * 13.9 / Math.Sqrt(2000));
        Assert.Equal(0, validation.ChanceForced);
        Assert.InRange(validation.Bias ?? 0, 0.02, 0.08);
    }

    [Fact]
    public void An_empty_field_is_always_cut_short_and_has_no_precision()
    {
        var validation = PrecisionPlan.Of(VarianceLaw.Poisson).Validate(new int[5], resampling: new() { Count = 10 });

        Assert.Equal((200, 1), (validation.Units.Value, validation.ChanceForced));
        Assert.Null(validation.Achieved ?? validation.Bias ?? validation.RmsError);
    }
}
