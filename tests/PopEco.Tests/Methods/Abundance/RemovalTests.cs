using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Abundance;

namespace PopEco.Tests.Methods.Abundance;

public class RemovalTests
{
    private static readonly Gen<double[]> ThinCatches =
        Gen.OneOf(Gen.Int[0, 2], Gen.Int[0, 30]).Select(count => (double)count).Array[2, 6];

    [Fact]
    public void Timed_collecting_matches_a_direct_multinomial_fit_in_R()
    {
        var removal = Removal.Of([66, 53, 59, 65, 47, 25], [5, 5, 10, 10, 15, 15]);

        Near.Equal(346.6223263, removal.Abundance.Value);
        Near.Equal(14.02472045, removal.Abundance.StandardError, 1e-5);
        Assert.Equal((326, 386), (removal.Abundance.Lower, removal.Abundance.Upper));
        Near.Equal(0.03966809869, removal.CatchRate.Value, 1e-5);
        Near.Equal(0.02948093313, removal.CatchRate.Lower, 1e-4);
        Near.Equal(0.05031066126, removal.CatchRate.Upper, 1e-4);
        Assert.Null(removal.CarleStrub);
    }

    [Fact]
    public void Occupied_traps_are_allowed_for_as_by_lm_in_R()
    {
        var removal = Removal.Of([43, 37, 32, 30, 19, 14, 6], traps: 60);

        Near.Equal(202.8408382, removal.Abundance.Value);
        Near.Equal(7.896819342, removal.Abundance.StandardError);
        Near.Equal(185.1149496, removal.Abundance.Lower);
        Near.Equal(226.8055176, removal.Abundance.Upper);
        Near.Equal(0.3757697116, removal.TrapCorrected?.Slope.Value);
        Near.Equal(232.524926, removal.Hayne?.Abundance.Value);
    }

    [Fact]
    public void Catches_that_halve_give_twice_the_first_by_hand()
    {
        var removal = Removal.Of([400, 200, 100, 50]);

        Near.Equal(800, removal.Hayne?.Abundance.Value);
        Near.Equal(Math.Log(2), removal.DiagramRate);
        Near.Within(800, removal.Abundance.Value, 2);
    }

    [Fact]
    public void Level_catches_give_only_a_lower_limit()
    {
        var removal = Removal.Of([10, 10, 10]);

        Assert.False(removal.Declines);
        Assert.True(removal.Abundance is { Value: null, Lower: > 30, Upper: null });
        Assert.Null(removal.Hayne);
    }

    [Fact]
    public void All_caught_at_once_is_the_catch_itself()
    {
        var removal = Removal.Of([7, 0, 0]);

        Assert.True(removal.Abundance is { Value: 7, StandardError: null, Lower: 7 });
        Assert.Equal(new Estimate(1), removal.CaptureProbability);
        Assert.Empty(removal.OutOfRange);
    }

    [Fact]
    public void No_limit_is_out_of_range() => ThinCatches.Select(Gen.Bool, Gen.Bool).Holds(
        sample =>
        {
            var (catches, isUneven, hasTraps) = sample;
            double[]? efforts = isUneven ? [.. catches.Select((_, i) => 1.0 + i % 3)] : null;
            var removal = Removal.Of(catches, efforts, hasTraps ? 31 : null);

            Limits.AreOrdered(removal.Abundance, catches.Sum());
            Limits.AreOrdered(removal.Hayne?.Abundance ?? default, catches.Sum());
            Limits.AreOrdered(removal.CatchRate, 0);
            Limits.AreOrdered(removal.CaptureProbability, 0, 1);
        },
        times: 600);

    [Fact]
    public void The_unit_of_effort_changes_only_the_rate() => ThinCatches.Holds(catches =>
    {
        var (plain, scaled) = (Removal.Of(catches), Removal.Of(catches, [.. catches.Select(_ => 3600.0)]));

        Near.Equal(plain.Abundance.Value ?? 0, scaled.Abundance.Value ?? 0, 1e-5);
        Near.Equal(plain.CatchRate.Value ?? 0, 3600 * scaled.CatchRate.Value ?? 0, 1e-5);
    });

    [Fact]
    public void Bisection_finds_the_same_Carle_Strub_size_as_counting_up() => ThinCatches.Holds(
        catches =>
        {
            var (k, total) = (catches.Length, catches.Sum());
            var x = catches.Select((taken, i) => (k - 1 - i) * taken).Sum();
            double Ratio(double n) => Enumerable.Range(1, k).Aggregate(
                (n + 1) / (n - total + 1),
                (product, i) => product * (k * n - x - total + 1 + k - i) / (k * n - x + 2 + k - i));

            var removal = Removal.Of(catches);
            double? counted = Enumerable.Range((int)total, 100_000).First(n => Ratio(n) < 1 - 1e-12);
            Assert.Equal(removal.Declines ? counted : null, removal.CarleStrub);
        },
        times: 300);
}
