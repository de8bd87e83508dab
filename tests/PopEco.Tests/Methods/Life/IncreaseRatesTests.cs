using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Life;

namespace PopEco.Tests.Methods.Life;

public class IncreaseRatesTests
{
    private static readonly Gen<ScheduleEntry[]> Schedules = Gen.Select(Gen.Double[0.05, 1], Gen.Double[0.01, 6])
        .Array[1, 30]
        .Select(steps => steps
            .Select((step, i) =>
                new ScheduleEntry(i + 1, steps[..(i + 1)].Aggregate(1.0, (l, s) => l * s.Item1), step.Item2))
            .ToArray());

    [Fact]
    public void Two_equal_broods_grow_by_the_golden_ratio()
    {
        var golden = (1 + Math.Sqrt(5)) / 2;

        var rates = IncreaseRates.FromSchedule([new(2, 0.5, 2), new(1, 1, 1)]);

        Near.Equal(golden, rates.Lambda.Value, 1e-13);
        Near.Equal(1.5, rates.GenerationTime.Value);
        Near.All([1, golden, 2], rates.Schedule.Select(row => row.ReproductiveValue), 1e-12);
    }

    [Fact]
    public void The_stationary_hares_of_Shibata_and_Yamamoto_are_born_at_one_over_their_life_expectancy()
    {
        var rates = IncreaseRates.FromSchedule(
            [new(0, 1680, 0), new(1, 382, 3), new(2, 142, 3), new(3, 34, 3), new(4, 2, 3)]);

        Assert.Equal(PopulationTrend.Stationary, rates.Trend);
        Near.Equal(1.2, rates.BirthRate, 1e-12);
        Near.Equal(776 / 560.0, rates.GenerationTimeFromRate.Value);
    }

    [Fact]
    public void A_rate_whose_exponentials_overflow_is_still_found()
    {
        var rates = IncreaseRates.FromSchedule([new(0, 1, 0), new(1, 1, 5000), new(400, 0.5, 10)]);

        Near.Equal(Math.Log(5000), rates.IntrinsicRate.Value, 1e-13);
        Near.Equal(10, rates.Schedule[^1].ReproductiveValue);
        Near.Equal(1 - 0.5 * 133 / 399, rates.Schedule[134].Survivors);
    }

    [Fact]
    public void The_rates_obey_their_equations() => Schedules.Holds(schedule =>
    {
        var rates = IncreaseRates.FromSchedule(schedule);
        var r = rates.IntrinsicRate.Value ?? 0;
        double[] lx = [1, .. schedule.Select(entry => entry.Survivors), 0];
        var integral = Enumerable.Range(0, 1000 * (lx.Length - 1)).Select(i => (i + 0.5) / 1000)
            .Sum(x => Math.Exp(-r * x) * double.Lerp(lx[(int)x], lx[(int)x + 1], x % 1) / 1000);

        Near.Equal(1, schedule.Sum(entry => Math.Exp(-r * entry.Age) * entry.Survivors * entry.Offspring), 1e-11);
        Near.Equal(1 / integral, rates.BirthRate, 1e-5);
        Near.Equal(1, rates.Schedule.Sum(row => row.StableShare), 1e-12);
        Near.Equal(1, rates.Schedule[0].ReproductiveValue, 1e-10);
        Assert.True(rates.ApproximateRate <= r + 1e-12);
    });

    [Fact]
    public void The_quick_root_equals_the_bracketed_one_from_any_guess() =>
        Gen.Select(Gen.OneOf(Gen.Const(0.0), Gen.Double[0, 3]).Array[1, 60], Gen.Int[0, 20], Gen.Double[-30, 30]).Holds(
            sample =>
            {
                var (maternity, firstAge, guess) = sample;
                var equation = new EulerLotka(firstAge, 0.5);
                Assert.Equal(equation.Rate(maternity), equation.RateNear(guess, maternity), 1e-11);
            },
            times: 500);

    [Fact]
    public void The_vector_sum_equals_the_plain_one() => Gen.Select(Gen.Int[1, 9], Gen.Int[1, 70]).Holds(size =>
    {
        var (mothers, ages) = size;
        var (matrix, random) = (new OffspringMatrix(mothers, 0, ages), new Random(ages));
        double[] weights = [.. Enumerable.Range(0, mothers + 2).Select(_ => (double)random.Next(4))];
        var (plain, sums) = (new double[ages], new double[matrix.PaddedAges]);
        for (var cell = 0; cell < mothers * ages; cell++)
        {
            var offspring = matrix[cell / ages, cell % ages] = random.NextDouble();
            plain[cell % ages] += weights[cell / ages] * offspring / 2;
        }

        matrix.Sum(weights, 0.5, sums);

        Assert.Equal(plain, sums[..ages]);
    });

    [Fact]
    public void Records_count_an_individual_alive_up_to_its_last_row()
    {
        var settings = new IncreaseSettings { DaughterShare = 0.5, ImmatureSurvival = 0.9, ImmatureTime = 1 };

        var rates = IncreaseRates.FromRecords(
            [new("a", 1, 0), new("b", 3, 8), new("c", 1, 6), new("c", 2, 4)], settings);

        Near.All([1, 0.95, 0.9, 0.6, 0.3], rates.Schedule.Select(row => (double?)row.Survivors), 1e-12);
        Near.All([0, 0, 1, 1, 4], rates.Schedule.Select(row => (double?)row.Offspring), 1e-12);
        Assert.True(rates.IsEarlySurvivalInterpolated);
    }

    [Fact]
    public void One_mother_in_five_gives_binomial_resamples_and_no_lower_limit_of_r()
    {
        OffspringRecord[] records = [new("f", 2, 10), .. "abcd".Select(id => new OffspringRecord($"{id}", 1, 0))];

        var rates = IncreaseRates.FromRecords(records, new() { Resampling = new Resampling { Count = 20_000 } });

        Near.Equal(20_000 * Math.Pow(0.8, 5), rates.BarrenResamples, 0.03);
        Near.Equal(2 * Math.Sqrt(5 * 0.2 * 0.8), rates.NetReproductiveRate.StandardError, 0.03);
        Assert.Equal(0, rates.NetReproductiveRate.Lower);
        Assert.Null(rates.IntrinsicRate.Lower);
        Assert.Null(rates.DoublingTime.Upper);
        Assert.Equal((2, 2), (rates.GenerationTime.Lower, rates.GenerationTime.Upper));
    }

    [Fact]
    public void A_difference_joins_the_facing_halves_of_two_intervals() =>
        Assert.Equal(new Estimate(6, null, 1, 19), RateDifferences.Difference(new(10, 1, 7, 15), new(4, 1, -8, 8)));
}
