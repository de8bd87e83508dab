using CsCheck;
using PopEco.Methods.Life;

namespace PopEco.Tests.Methods.Life;

public class StageFrequenciesTests
{
    [Fact]
    public void Known_durations_recover_any_even_mortality_even_across_an_uncounted_stage() =>
        Gen.Select(Gen.Int[-20, 40].Select(step => (step + 0.5) / 100), Gen.Double[0.5, 12].Array[4], Gen.Bool)
        .Holds(sample =>
        {
            var (rate, durations, hidesSecond) = sample;
            double[] entering = [.. durations.Select((_, i) => 1000 * Math.Exp(-rate * durations[..i].Sum()))];
            double?[] areas = [.. entering.Select((number, i) => number * (1 - Math.Exp(-rate * durations[i])) / rate)];
            areas[1] = hidesSecond ? null : areas[1];
            var none = Array.ConvertAll(areas, area => area * 0);

            var stages = StageFrequencies.Of(
                [new(0, none), new(1, areas), new(2, none)], new() { Durations = durations }).Stages;

            Assert.All([0, 2, 3], stage => Near.Equal(entering[stage], stages[stage].Entering.Value));
            Near.Equal(Math.Min(1, entering[hidesSecond ? 2 : 1] / 1000), stages[0].Survival.Value);
            Assert.Null(stages[3].Survival.Value);
        });

    [Fact]
    public void The_classical_method_recovers_a_simulated_cohort()
    {
        // 1000 eggs, laid around day 10, die at 0.2 a day in stages of 5 and 7 days and then as adults.
        double[] starts = [0, 5, 12, 100];
        double Alive(double time, int stage) => Enumerable.Range(0, (int)(starts[stage + 1] - starts[stage]) * 20)
            .Select(step => starts[stage] + (step + 0.5) / 20)
            .Sum(age => 1000 * Math.Exp(-Math.Pow(time - age - 10, 2) / 8 - 0.2 * age) / Math.Sqrt(8 * Math.PI) / 20);

        var estimates = StageFrequencies.Of(
            [.. Enumerable.Range(0, 120)
                .Select(day => new StageCounts(day, [Alive(day, 0), Alive(day, 1), Alive(day, 2)]))]);

        Near.Equal(0.2, estimates.MortalityRate, 1e-4);
        Near.All(
            [1000, 1000 / Math.E, 1000 * Math.Exp(-2.4)], estimates.Stages.Select(stage => stage.Entering.Value), 0.1);
        Near.All([5, 7], estimates.Stages.Take(2).Select(stage => stage.Duration), 1e-3);
    }

    [Fact]
    public void A_stage_found_in_one_unit_only_has_no_limits()
    {
        StageCounts Row(double time, string unit) =>
            new(time, [time == 1 ? 4 : 0, time == 1 && unit == "a" ? 0.1 : 0]) { Unit = unit };

        var estimates = StageFrequencies.Of(
            [.. Enumerable.Range(0, 9).Select(i => Row(i / 3, $"{"abc"[i % 3]}"))], new() { Durations = [1, 1] });

        Near.Equal(0.1 / 12, estimates.Stages[0].Survival.Value);
        Assert.Null(estimates.Stages[0].Survival.Lower);
        Assert.Null(estimates.Stages[1].Entering.Upper);
    }
}
