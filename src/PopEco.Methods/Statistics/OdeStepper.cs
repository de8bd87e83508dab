namespace PopEco.Methods.Statistics;

/// <summary>The steps of one run of an <see cref="Ode"/>.</summary>
internal sealed class OdeStepper
{
    private static readonly double[] Nodes = [1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1];

    // The last row is the solution of fifth order, so its rates open the next step.
    private static readonly double[][] Stages =
    [
        [1.0 / 5],
        [3.0 / 40, 9.0 / 40],
        [44.0 / 45, -56.0 / 15, 32.0 / 9],
        [19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729],
        [9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656],
        [35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84],
    ];

    private static readonly double[] ErrorWeights =
        [71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40];

    private readonly Ode ode;
    private Point current, previous;
    private double nextStep;
    private int stepsTaken;

    public OdeStepper(Ode ode, double time, double[] state)
    {
        this.ode = ode;
        previous = current = new Point(time, [.. state], ode.Rates(time, state));
        var pace = Vectors.Norm(current.Rates) / (1 + Vectors.Norm(state));
        nextStep = pace > 0 ? 1e-3 / pace : 1e-6 * (1 + Math.Abs(time));
    }

    public double Time => current.Time;

    public double[] State => current.State;

    public double LastStep { get; private set; }

    /// <summary>Takes one step of acceptable error, not past the limit; false when there is none to take.</summary>
    public bool Advance(double limit)
    {
        while (stepsTaken < ode.MostSteps && Time + nextStep > Time)
        {
            ode.CancellationToken.ThrowIfCancellationRequested();
            var lands = nextStep >= limit - Time;
            var step = lands ? limit - Time : nextStep;
            if (!double.IsFinite(Time + step))
            {
                return false;
            }

            var (next, error) = Take(current, step);
            var accepted = error <= 1;
            if (!(accepted && lands))
            {
                stepsTaken++;
                nextStep = step * (double.IsNaN(error) ? 0.1 : Math.Clamp(0.9 * Math.Pow(error, -0.2), 0.1, 5));
            }

            if (accepted)
            {
                (previous, current, LastStep) = (current, lands ? next with { Time = limit } : next, step);
                return true;
            }
        }

        return false;
    }

    /// <summary>The state that the last step would have reached with another length.</summary>
    public double[] Retake(double step) => Take(previous, step).Next.State;

    private (Point Next, double Error) Take(Point from, double step)
    {
        List<double[]> rates = [from.Rates];
        var state = from.State;
        for (var stage = 0; stage < Stages.Length; stage++)
        {
            state = [.. from.State];
            Vectors.AddTo(state, step, Vectors.Combine(rates, Stages[stage], state.Length));
            rates.Add(ode.Rates(from.Time + Nodes[stage] * step, state));
        }

        var errors = Vectors.Combine(rates, ErrorWeights, state.Length);
        double worst = 0;
        for (var i = 0; i < state.Length; i++)
        {
            var allowed = double.IsFinite(state[i]) ? ode.Tolerance * (1 + Math.Abs(state[i])) : double.NaN;
            worst = Math.Max(worst, Math.Abs(step * errors[i]) / allowed);
        }

        return (new Point(from.Time + step, state, rates[^1]), worst);
    }

    private readonly record struct Point(double Time, double[] State, double[] Rates);
}
