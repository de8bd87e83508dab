using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Sampling;

namespace PopEco.Tests.Methods.Sampling;

public class SequentialPlanTests
{
    private static readonly Gen<SequentialPlan> Plans = Gen.Select(
        Gen.Int[1, 12].Array[4],
        Gen.Int[0, 3],
        Gen.Int[1, 4],
        (steps, kind, fewest) =>
        {
            double[] limits = [.. steps.Select((_, i) => steps.Take(i + 1).Sum() / 8.0)];
            var law = VarianceLaw.Taylor(1.5, 1.4);
            var settings =
                new SequentialSettings { Law = law, Alpha = 0.2, Beta = 0.1, MinUnits = fewest, MaxUnits = 12 };
            return kind switch
            {
                0 => SequentialPlan.Wald(limits, settings),
                1 => SequentialPlan.Wald(limits, settings with { Law = VarianceLaw.Poisson }),
                2 => SequentialPlan.Wald(limits, settings with { Occupancy = OccupancyLaw.OfCounts(law) }),
                _ => SequentialPlan.Iwao(limits[1], settings),
            };
        });

    [Fact]
    public void Poisson_lines_are_Morisitas_and_unequal_risks_give_unequal_intercepts()
    {
        var lines = (WaldBoundary)SequentialPlan.Wald([1, 2], new() { Beta = 0.2 }).Boundaries[0];

        Near.All(
            [1 / Math.Log(2), -Math.Log2(4.75), 4], [lines.Slope, lines.LowerIntercept, lines.UpperIntercept], 1e-12);
    }

    [Fact]
    public void Barriers_two_steps_away_give_the_gamblers_ruin()
    {
        var plan = SequentialPlan.WaldOnProportions([0.25, 0.75], new() { Alpha = 0.1, Beta = 0.1 });

        var performance = plan.Evaluate([0.25, 0.5, 0, 1]);

        Near.Equal(0.1, performance.Risks[0].Alpha);
        Near.All([3.2, 4, 2, 2], performance.Points.Select(point => (double?)point.AverageSampleNumber), 1e-9);
        Near.All([3.2, 4, 2, 2], performance.Points.Select(point => (double?)point.Wald[0].AverageSampleNumber), 1e-9);
    }

    [Fact]
    public void Three_classes_under_Taylors_law_agree_with_a_recursion_in_R()
    {
        var law = VarianceLaw.Taylor(8.234, 1.625);
        var plan = SequentialPlan.Wald(
            [1, 3, 8, 16], new() { Law = law, Alpha = 0.1, Beta = 0.1, MinUnits = 5, MaxUnits = 60 });

        var risks = plan.Evaluate([]).Risks;

        Assert.Equal<TotalRange?>([new(0, 28), new(72, 218), new(448, null)], plan.Sheet[29].Zones);
        Near.All([0.06125944395, 0.08937002025], risks.Select(risk => (double?)risk.Alpha), 1e-9);
        Near.All([0.08713724411, 0.0962061235], risks.Select(risk => (double?)risk.Beta), 1e-9);
    }

    [Fact]
    public void Walds_approximation_gives_the_nominal_risks_at_the_limits() => Plans.Holds(plan =>
    {
        var points = plan.Evaluate([]).AtLimits;

        foreach (var index in Enumerable.Range(0, points[0].Wald.Count))
        {
            Near.Equal(0.8, points[2 * index].Wald[index].OperatingCharacteristic);
            Near.Equal(0.1, points[2 * index + 1].Wald[index].OperatingCharacteristic);
        }

        Assert.All(points, point => Near.Equal(1, point.ClassChances.Sum(), 1e-10));
    }, times: 30);

    [Fact]
    public void The_exact_walk_equals_a_plain_sum_over_every_total() => Plans.Holds(plan =>
    {
        const int Totals = 400;
        var unit = plan.ScoreAt(1.3).SumOf(1);
        double[] jump = [.. Enumerable.Range(0, Totals).Select(count => unit.Probability(count))];
        var (alive, ended, units) = (new double[Totals], new double[plan.Boundaries.Count + 1], 0.0);
        alive[0] = 1;
        foreach (var row in plan.Sheet)
        {
            units += alive.Sum();
            for (var total = Totals - 1; total >= 0; total--)
            {
                var chance = Enumerable.Range(0, total + 1).Sum(before => alive[before] * jump[total - before]);
                var verdict = row.ClassOf(total);
                ended[(verdict ?? 1) - 1] += verdict is null ? 0 : chance;
                alive[total] = verdict is null ? chance : 0;
            }
        }

        var point = plan.Evaluate([1.3]).Points[0];

        Near.All(ended, point.ClassChances.Select(chance => (double?)chance), 1e-10);
        Near.Equal(units, point.AverageSampleNumber, 1e-10);
    }, times: 12);

    [Fact]
    public void Simulated_walks_agree_with_the_exact_one() => Plans.Holds(plan =>
    {
        var simulated = PlanOutcome.Simulate(plan.Rule, plan.ScoreAt(1.3), new Resampling { Count = 4000 });

        // Four standard errors of a share of 4000.
        Near.All(plan.Evaluate([1.3]).Points[0].ClassChances, simulated.Chances.Select(c => (double?)c), 0.032);
    }, times: 8);

    [Fact]
    public void A_total_between_the_lines_at_the_last_unit_is_forced_to_the_nearer_side()
    {
        var plan = SequentialPlan.Wald([1, 2], new() { MaxUnits = 4 });

        var (above, below) = (plan.Decide([2, 1, 1, 2, 9]), plan.Decide([2, 1, 1, 1]));

        Assert.Equal((2, true, 1), (above.Class, above.IsForced, above.ExtraUnits));
        Assert.Equal(1, below.Class);
        Assert.Null(plan.Decide([2, 1]).Class);
    }
}
