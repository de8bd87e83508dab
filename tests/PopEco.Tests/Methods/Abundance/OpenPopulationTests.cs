using PopEco.Methods;
using PopEco.Methods.Abundance;

namespace PopEco.Tests.Methods.Abundance;

public class OpenPopulationTests
{
    [Fact]
    public void Jolly_Seber_matches_a_hand_sum()
    {
        TrellisRow[] rows = [new(120, [], 118), new(135, [24], 131), new(128, [11, 27], 125), new(140, [5, 13, 29])];

        var second = OpenPopulation.FromTrellis(rows, MarkCounting.Last).Occasions[1].JollySeber;

        const double Marked = 24 + 132.0 * 16 / 41;
        Assert.True(second is { Recaptured: 24, CaughtAgain: 40, Missed: 16 });
        Near.Equal(136 * Marked / 25, second.Abundance.Value);
        Near.Equal((38 + 126.0 * 18 / 30) / (Marked - 24 + 131), second.Survival.Value);
    }

    [Fact]
    public void The_classical_methods_return_the_truth_from_counts_without_noise()
    {
        // 10,000 animals, of which half survive each day.
        TrellisRow[] rows =
        [
            new(1600, []), new(1600, [128]), new(1600, [64, 128]), new(1600, [32, 64, 128]),
            new(1600, [16, 32, 64, 128]),
        ];

        var population = OpenPopulation.FromTrellis(rows, MarkCounting.All);

        Near.Equal(10_000, population.JacksonPositive?.Abundance.Value);
        Near.Equal(10_000, population.JacksonNegative?.Abundance.Value);
        Near.Equal(0.5, population.JacksonNegative?.Ratio.Value);
        Near.Equal(0.5, population.FisherFordSurvival);
        Assert.All(population.Occasions.Skip(1), row => Near.Equal(10_000, row.FisherFord));
        Near.Equal(1600.0 * 1601 * 64 / (129 * 129), population.Occasions[1].TripleCatch?.Abundance.Value);
        Assert.Null(population.Occasions[1].JollySeber);
    }

    [Fact]
    public void Marks_older_than_any_survival_explains_give_a_survival_of_1()
    {
        var population = OpenPopulation.FromTrellis([new(50, []), new(50, [5]), new(50, [8, 2])], MarkCounting.All);

        Assert.Equal(1, population.FisherFordSurvival);
        Near.Equal(4, population.OutOfRange.Single(item => item.Quantity == BoundedQuantity.FisherFordSurvival).Raw);
    }

    [Fact]
    public void No_limit_is_out_of_range() => ClosedPopulationTests.ThinHistories(3).Holds(
        histories =>
        {
            var population = OpenPopulation.FromHistories(histories);
            foreach (var row in population.Occasions)
            {
                Assert.NotNull(row.JollySeber);
                Limits.AreOrdered(row.JollySeber.Abundance, row.Caught + row.JollySeber.Missed);
                Limits.AreOrdered(row.JollySeber.Survival, 0, 1);
                Limits.AreOrdered(row.JollySeber.Recruits, 0);
                Limits.AreOrdered(new Estimate(row.FisherFord), row.Caught);
                Limits.AreOrdered(row.TripleCatch?.Abundance ?? default, row.Caught);
            }

            Limits.AreOrdered(population.JacksonPositive?.Abundance ?? default, population.Occasions[0].Caught);
            Limits.AreOrdered(population.JacksonNegative?.Abundance ?? default, population.Occasions[^1].Caught);
            Limits.AreOrdered(population.JacksonNegative?.Ratio ?? default, 0, 1);
            Limits.AreOrdered(new Estimate(population.FisherFordSurvival), 0, 1);
        },
        times: 1500);

    [Fact]
    public void Halving_the_unit_of_time_takes_the_root_of_survival() => ClosedPopulationTests.ThinHistories(3).Holds(
        histories =>
        {
            double[] times = [.. histories[0].Captures.Select((_, i) => 2000.0 + 2 * i)];
            var (plain, halved) =
                (OpenPopulation.FromHistories(histories), OpenPopulation.FromHistories(histories, times));

            Near.Equal(Math.Sqrt(plain.FisherFordSurvival ?? 0), halved.FisherFordSurvival ?? 0);
        });
}
