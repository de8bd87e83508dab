using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Statistics;

public class OdeTests
{
    [Fact]
    public void Follows_the_logistic_curve_and_a_rate_that_depends_on_time()
    {
        double[] times = [0, 0.5, 0.5, 3, 40];
        var states = new Ode((t, y) => [y[0] * (1 - y[0]), Math.Cos(t)]).Solve([0.01, 0], times);
        Near.All([.. times.Select(t => 1 / (1 + 99 * Math.Exp(-t)))], states.Select(y => (double?)y[0]), 1e-9);
        Near.All([.. times.Select(Math.Sin)], states.Select(y => (double?)y[1]), 1e-9);
    }

    [Fact]
    public void Keeps_the_predator_prey_invariant_over_a_hundred_cycles()
    {
        static double Invariant(double[] y) => 1.5 * (Math.Exp(y[0]) - 1 - y[0]) + Math.Exp(y[1]) - 1 - y[1];
        var ode = new Ode((_, y) => [1 - Math.Exp(y[1]), 1.5 * (Math.Exp(y[0]) - 1)]);
        Near.Equal(Invariant([1, 0]), Invariant(ode.Solve([1, 0], [0, 600])[1]), 1e-7);
    }

    [Fact]
    public void Locates_the_next_rise_through_zero_and_not_the_one_it_starts_on()
    {
        var oscillator = new Ode((_, y) => [y[1], -y[0]]);
        var stop = oscillator.Until(y => y[0], [0, 1], 0, double.PositiveInfinity);
        Assert.Equal(OdeOutcome.Event, stop.Outcome);
        Near.Equal(2 * Math.PI, stop.Time, 1e-10);
        Assert.True(oscillator.Until(y => y[0], [0, 1], 0, 6) is { Outcome: OdeOutcome.End, Time: 6 });
    }

    [Fact]
    public void Reports_a_run_that_blows_up_or_is_too_stiff()
    {
        Assert.Equal(2, new Ode((_, y) => [y[0] * y[0]]).Solve([1], [0, 0.5, 2]).Count);
        Assert.Single(new Ode((_, _) => [double.NaN]).Solve([1], [0, 1]));
        var stiff = new Ode((_, y) => [-1e12 * y[0]]) { MostSteps = 1000 };
        Assert.Equal(OdeOutcome.Failed, stiff.Until(_ => -1, [1], 0, 1).Outcome);
        Assert.Equal(OdeOutcome.Failed, new Ode((_, _) => [0]).Until(_ => -1, [1], 0, double.PositiveInfinity).Outcome);
    }
}
