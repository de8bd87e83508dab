using CsCheck;
using PopEco.Methods.Abundance;

namespace PopEco.Tests.Methods.Abundance;

public class PassageDensityTests
{
    [Fact]
    public void A_square_has_the_mean_stay_that_Morisita_prints() =>
        Near.Within(0.785 * 20 / 2, FrameStays.OfMeanSpeed(2, CountingFrame.Square(20)).Times[0], 0.005);

    [Fact]
    public void Crossing_times_are_averaged_and_both_errors_count_by_hand()
    {
        // The mean path is π, so the stays are π and π/3: t = 2π/3 ± π/3, and s = 4 ± 2.
        var frame = CountingFrame.Square(4);
        var passage = PassageDensity.Of([new(2), new(6)], FrameStays.OfSpeeds([1, 3], frame), frame.Area);

        Near.Equal(8 * Math.PI / 3, passage.PerFrame.Value);
        Near.Equal(8 * Math.PI / 3 * Math.Sqrt(0.5), passage.PerFrame.StandardError);
        Near.Equal(Math.PI / 6, passage.Density.Value);
        Assert.False(passage.TakesStayAsExact);
    }

    [Fact]
    public void Without_entries_the_upper_limit_is_the_Poisson_one_times_the_stay()
    {
        var passage = PassageDensity.Of([new(0, 2), new(0, 3)], FrameStays.OfTimes([1, 3]));

        Near.Equal(-Math.Log(0.025) / 5 * 2, passage.PerFrame.Upper);
        Assert.True(passage.TakesStayAsExact);
        Assert.Null(passage.Density.Value);
    }

    [Fact]
    public void The_number_inside_lies_within_its_limits_and_ignores_the_unit_of_time() =>
        Gen.Select(Gen.Int[0, 4].Array[1, 5], Gen.OneOf(0.01, 1, 1, 40).Array[1, 4]).Holds(item =>
        {
            var (entries, stays) = item;
            PassageDensity In(double unit) => PassageDensity.Of(
                [.. entries.Select(count => new FrameWatch(count, 5 * unit))],
                FrameStays.OfTimes(stays.Select(stay => stay * unit)));
            var inside = In(1).PerFrame;

            Assert.True(inside.Lower >= 0 && inside.Lower <= inside.Value && inside.Value < inside.Upper);
            Near.Equal(inside.Upper ?? -1, In(1e-90).PerFrame.Upper);
        },
        200);
}
