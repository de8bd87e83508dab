namespace PopEco.Methods.Statistics;

/// <summary>Differential equations, solved with adaptive steps by Dormand and Prince's 5(4) pair.</summary>
/// <param name="Rates">Returns a new array of derivatives, given the time and the state.</param>
internal sealed record Ode(Func<double, double[], double[]> Rates)
{
    /// <summary>The error allowed in one step is this times 1 + |y|, which suits logarithms of densities.</summary>
    public double Tolerance { get; init; } = 1e-11;

    /// <summary>The steps after which a run gives up, apart from those cut short at an output time.</summary>
    public int MostSteps { get; init; } = 1_000_000;

    public CancellationToken CancellationToken { get; init; }

    /// <summary>
    /// The state at each of the rising times, the first being the start. A run that blows up or exhausts its steps
    /// returns fewer states than times.
    /// </summary>
    public IReadOnlyList<double[]> Solve(double[] initial, IReadOnlyList<double> times)
    {
        var stepper = new OdeStepper(this, times[0], initial);
        List<double[]> states = [];
        foreach (var time in times)
        {
            Require.That(time >= stepper.Time, time, "not fall", nameof(times));
            while (stepper.Time < time)
            {
                if (!stepper.Advance(time))
                {
                    return states;
                }
            }

            states.Add([.. stepper.State]);
        }

        return states;
    }

    /// <summary>
    /// Runs until a function of the state rises from below 0 to 0, or to the end, which may be infinite.
    /// </summary>
    public OdeStop Until(Func<double[], double> rising, double[] initial, double start, double end)
    {
        var stepper = new OdeStepper(this, start, initial);
        while (stepper.Time < end)
        {
            var (time, state) = (stepper.Time, stepper.State);
            if (!stepper.Advance(end))
            {
                return new OdeStop(OdeOutcome.Failed, time, state);
            }

            if (rising(state) < 0 && rising(stepper.State) >= 0)
            {
                var step = stepper.LastStep;
                var part = Roots.Between(h => rising(stepper.Retake(h)), 0, step, 1e-15 * step);
                return new OdeStop(OdeOutcome.Event, time + part, stepper.Retake(part));
            }
        }

        return new OdeStop(OdeOutcome.End, stepper.Time, stepper.State);
    }
}
