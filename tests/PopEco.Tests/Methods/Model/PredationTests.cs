using CsCheck;
using PopEco.Methods.Model;

namespace PopEco.Tests.Methods.Model;

public class PredationTests
{
    [Fact]
    public void Fifty_cycles_match_deSolve()
    {
        var cycle = new PredatorPrey(1, 0.1, 1.5, 0.75).CycleFrom(new(10, 3));
        var last = cycle.Trajectory(300)[^1];

        Near.Equal(5.709935411, cycle.Period);
        Near.Equal(0.8194875185, cycle.Lag);
        Near.Equal(5.789763125, cycle.Minimum.Prey);
        Near.Equal(28.36136212, cycle.Maximum.Predator);
        Near.Equal(22.96915773, last.Prey);
        Near.Equal(28.12826821, last.Predator);
    }

    [Fact]
    public void Deep_troughs_match_deSolve()
    {
        var cycle = new PredatorPrey(1, 0.01, 0.5, 0.1).CycleFrom(new(20000, 5));

        Near.Equal(52.92744579, cycle.Period);
        Near.Equal(1.420202405e-15, cycle.Minimum.Prey);
        Near.Equal(1.439879704e-15, cycle.Trajectory(60)[^1].Prey, 1e-5);
    }

    [Fact]
    public void A_minute_cycle_has_the_textbook_period_and_a_quarter_of_it_as_lag()
    {
        var cycle = new PredatorPrey(1, 1, 4).CycleFrom(new(4.000004, 1));

        Near.Equal(Math.PI, cycle.Period, 1e-9);
        Near.Equal(Math.PI / 4, cycle.Lag, 1e-5);
    }

    [Fact]
    public void V_is_conserved_and_the_path_keeps_between_its_extremes() => Gen.Double[-3, 3].Array[4].Holds(
        logs =>
        {
            var model = new PredatorPrey(Math.Exp(logs[0]), 1, Math.Exp(logs[1]));
            var cycle = model.CycleFrom(new(Math.Exp(logs[2]), Math.Exp(logs[3])));

            Assert.False(cycle.Period < model.SmallPeriod);
            Assert.All(cycle.Trajectory(steps: 20), state =>
            {
                Near.Equal(cycle.Conserved, state.Conserved);
                Assert.InRange(state.Prey, cycle.Minimum.Prey * (1 - 1e-6), cycle.Maximum.Prey * (1 + 1e-6));
            });
        },
        times: 25);

    [Fact]
    public void Each_density_averages_its_equilibrium_over_a_cycle()
    {
        var cycle = new PredatorPrey(1, 0.1, 1.5, 0.75).CycleFrom(new(10, 3));
        var states = cycle.Trajectory(cycle.Period, 200).Skip(1).ToList();

        Near.Equal(20, states.Average(state => state.Prey));
        Near.Equal(10, states.Average(state => state.Predator));
    }

    [Theory]
    [InlineData(1e6, 1, 1, 0.3e6)]
    [InlineData(1e6, 1, 1.5, 1e6)]
    [InlineData(1, 1e6, 3e6, 1)]
    public void V_is_conserved_when_the_rates_differ_a_millionfold(double r, double d, double prey, double predator)
    {
        var cycle = new PredatorPrey(r, 1, d).CycleFrom(new(prey, predator));

        Assert.All(cycle.Trajectory(steps: 200), state => Near.Equal(cycle.Conserved, state.Conserved, 1e-7));
    }
}
