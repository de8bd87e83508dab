using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Abundance;

namespace PopEco.Tests.Methods.Abundance;

public class ClosedPopulationTests
{
    /// <summary>A few histories of one length, each with a capture, and some of them losses.</summary>
    internal static Gen<CaptureHistory[]> ThinHistories(int fewestOccasions) => Gen.Int[fewestOccasions, 6].SelectMany(
        occasions => Gen.Select(Gen.Int[1, (1 << occasions) - 1], Gen.Int[1, 5], Gen.Int[0, 5], (bits, animals, fate) =>
            new CaptureHistory(Convert.ToString(bits, 2).PadLeft(occasions, '0'), animals) { IsLost = fate == 0 })
        .Array[1, 9]);

    [Fact]
    public void Two_samples_match_FSA_and_phyper()
    {
        var population = ClosedPopulation.FromTwoSamples(90000, 80000, 1200);

        Near.Equal(6e6, population.Lincoln);
        Near.Equal(5995144.713, population.Abundance.Value);
        Near.Equal(170469.1225, population.Abundance.StandardError);
        Assert.Equal((5674569, 6349543), (population.Abundance.Lower, population.Abundance.Upper));
        Near.Equal(5995079.101, population.Bailey.Value);
        Near.Equal(171616.1223, population.Bailey.StandardError);
    }

    [Fact]
    public void Catches_of_ten_billion_keep_the_limits_of_phyper()
    {
        var abundance = ClosedPopulation.FromTwoSamples(1e10, 1e10, 1e9).Abundance;

        Near.Equal(99_994_422_015, abundance.Lower, 1e-9);
        Near.Equal(100_005_578_425, abundance.Upper, 1e-9);
    }

    [Fact]
    public void No_recaptures_leave_the_lower_limit_of_phyper() =>
        Assert.Equal(new Estimate(null, Lower: 231), ClosedPopulation.FromTwoSamples(30, 25, 0).Abundance);

    [Fact]
    public void Animals_not_put_back_are_added_by_hand()
    {
        var population = ClosedPopulation.FromCatches([new(22, 0, Released: 19), new(9, 4)]);

        Near.Equal(20 * 10 / 5 - 1, population.Chapman.Value);
        Near.Equal(39 + 3, population.Abundance.Value);
    }

    [Fact]
    public void Counts_without_noise_return_the_true_size()
    {
        var population = ClosedPopulation.FromCatches([new(100, 0), new(100, 10), new(100, 19)]);

        Near.Equal(1000, population.Abundance.Value);
        Near.Equal(1000, population.Schnabel.Value);
        Near.Equal(1000, population.Schumacher.Value);
        Near.Within(0, population.Proportionality?.Statistic, 1e-9);
    }

    [Fact]
    public void Chao_s_bound_sets_early_losses_aside_and_adds_them_back_by_hand()
    {
        var spread = ClosedPopulation.FromHistories(
            [new("100", 3), new("010", 3), new("011", 2), "111", new("100", 4) { IsLost = true }]).Catchability;

        Near.Equal(9 + 2.0 / 3 * 36 / 4 + 4, spread?.Chao.Value);
        Assert.Equal([6, 2, 1], spread?.Frequencies.Select(row => row.Observed) ?? []);
    }

    [Fact]
    public void Without_double_captures_Chao_s_bound_takes_its_corrected_form_by_hand() => Near.Equal(
        6 + 2.0 / 3 * 5 * 4 / 2,
        ClosedPopulation.FromHistories([new("100", 2), new("001", 3), "111"]).Catchability?.Chao.Value);

    [Fact]
    public void No_limit_lies_below_the_animals_seen() => ThinHistories(2).Holds(
        histories =>
        {
            var population = ClosedPopulation.FromHistories(histories, resampling: new Resampling { Count = 10 });
            Estimate[] sizes =
            [
                population.Abundance, new(population.Lincoln), population.Chapman, population.Bailey,
                population.Schnabel, population.Schumacher,
                population.Catchability?.Chao ?? default, population.Catchability?.CoverageAbundance ?? default,
            ];

            Assert.NotNull(population.Abundance.Lower);
            Assert.Equal(population.Recaptures > 0, population.Abundance.Upper is not null);
            Assert.All(sizes, size => Limits.AreOrdered(size, histories.Sum(history => history.Animals)));
            Assert.True(population.Proportionality?.P is null or (>= 0 and <= 1));
            Assert.True(population.Catchability?.EqualCatchability?.P is null or (>= 0 and <= 1));
        },
        times: 1000);

    [Fact]
    public void The_order_of_the_animals_does_not_move_the_bootstrap() => ThinHistories(3).Holds(histories =>
    {
        static Estimate? Coverage(CaptureHistory[] animals) =>
            ClosedPopulation.FromHistories(animals, 0.95, new() { Count = 10 }).Catchability?.CoverageAbundance;

        Assert.Equal(Coverage(histories), Coverage([.. Enumerable.Reverse(histories)]));
    });
}
