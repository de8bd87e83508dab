namespace PopEco.Methods.Model;

/// <summary>What a predator and its prey do from a given start.</summary>
public enum PredationDynamics
{
    /// <summary>They circle for ever at the amplitude that the start sets.</summary>
    NeutralCycle,

    /// <summary>They start at rest and stay there.</summary>
    Equilibrium,
}

/// <summary>The size and length of the cycle on which a <see cref="PredatorPrey"/> model starts.</summary>
public sealed class PredationCycle
{
    /// <summary>Beyond this multiple of an equilibrium, a peak is too brief beside the period to be timed.</summary>
    private const double HighestPeak = 1e6;

    /// <summary>Beyond these, the error of the period adds up to a visible shift of phase.</summary>
    private const double MostCycles = 1e6;

    private readonly PreyAndPredator startLogs;
    private readonly PredationOrbit? orbit;

    internal PredationCycle(PredatorPrey model, PreyAndPredator initial)
    {
        (Model, Initial) = (model, initial);
        var (r, d, rest) = (model.PreyIncrease, model.PredatorDeath, model.Equilibrium);
        startLogs = new(Math.Log(initial.Prey / rest.Prey), Math.Log(initial.Predator / rest.Predator));
        var conserved = PredationOrbit.Conserved(model, startLogs);
        if (!(conserved <= HighestPeak * Math.Min(r, d)))
        {
            throw TooFarOut();
        }

        if (conserved >= 1e-14 * (r + d))
        {
            (Conserved, orbit) = (conserved, new PredationOrbit(model, conserved));
            (Lag, Period) = orbit.TimeOneCircuit() ?? throw TooFarOut();
        }

        Minimum = Densities(new(PredationOrbit.LogAt(Conserved / d, -1), PredationOrbit.LogAt(Conserved / r, -1)));
        Maximum = Densities(new(PredationOrbit.LogAt(Conserved / d, 1), PredationOrbit.LogAt(Conserved / r, 1)));
    }

    /// <summary>The model.</summary>
    internal PredatorPrey Model { get; }

    /// <summary>The densities at time 0.</summary>
    internal PreyAndPredator Initial { get; }

    /// <summary>Whether there is a cycle at all.</summary>
    public PredationDynamics Dynamics => orbit is null ? PredationDynamics.Equilibrium : PredationDynamics.NeutralCycle;

    /// <summary>V = d (x − 1 − ln x) + r (y − 1 − ln y), x and y being the densities over their equilibria.</summary>
    public double Conserved { get; }

    /// <summary>The trough of each species.</summary>
    public PreyAndPredator Minimum { get; }

    /// <summary>The peak of each species.</summary>
    public PreyAndPredator Maximum { get; }

    /// <summary>The true time of one circuit; null at rest.</summary>
    public double? Period { get; }

    /// <summary>The time from a peak of the prey to the next of the predator; null at rest.</summary>
    public double? Lag { get; }

    /// <summary>The densities in equal steps of time, the start included.</summary>
    /// <param name="duration">The last time; three periods by default.</param>
    /// <param name="steps">The number of steps.</param>
    /// <exception cref="UnsuitableDataException">The duration is over a million periods.</exception>
    public IReadOnlyList<PredationState> Trajectory(double? duration = null, int steps = 600)
    {
        var end = duration ?? 3 * (Period ?? Model.SmallPeriod);
        Require.Positive(end, nameof(duration));
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(steps);
        if (end > MostCycles * Period)
        {
            throw new UnsuitableDataException("The run is over a million cycles long, and all are alike. Shorten it.")
            { Setting = nameof(duration) };
        }

        double[] times = [.. Enumerable.Range(0, steps + 1).Select(step => end * step / steps)];
        return [.. LogsAt(times).Select((logs, step) =>
        {
            var (prey, predator) = step == 0 ? Initial : Densities(logs);
            var conserved = PredationOrbit.Conserved(Model, logs);
            return new PredationState { Time = times[step], Prey = prey, Predator = predator, Conserved = conserved };
        })];
    }

    /// <summary>Points in order round the closed path on which V has a value, the first repeated at the end.</summary>
    /// <param name="conserved">The value; <see cref="Conserved"/> gives this cycle's own path.</param>
    /// <param name="steps">The number of steps round it.</param>
    internal IReadOnlyList<PreyAndPredator> Contour(double conserved, int steps = 360)
    {
        Require.NonNegative(conserved);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(steps);
        double LogOf(double part, double rate) => PredationOrbit.LogAt(conserved * part * part / rate, Math.Sign(part));

        return [.. Enumerable.Range(0, steps + 1)
            .Select(step => Math.SinCos(2 * Math.PI * step / steps))
            .Select(at => Densities(new(LogOf(at.Cos, Model.PredatorDeath), LogOf(at.Sin, Model.PreyIncrease))))];
    }

    private static UnsuitableDataException TooFarOut() => new(
        "From this start a density would peak at a million times its equilibrium or more, and the cycle cannot be "
        + "followed. Start nearer the equilibrium, or check the units of the rates.")
    { Setting = nameof(Initial) };

    /// <summary>The path repeats exactly, so one circuit serves any duration and its error never builds up.</summary>
    private PreyAndPredator[] LogsAt(double[] times)
    {
        if (orbit is null || Period is not { } period)
        {
            return new PreyAndPredator[times.Length];
        }

        var phases = Array.ConvertAll(times, time => time % period);
        int[] places = [.. Enumerable.Range(0, times.Length)];
        Array.Sort(phases, places);
        var logs = orbit.Follow(startLogs, phases) ?? throw TooFarOut();
        Array.Sort(places, logs);
        return logs;
    }

    private PreyAndPredator Densities(PreyAndPredator logs) =>
        new(Model.Equilibrium.Prey * Math.Exp(logs.Prey), Model.Equilibrium.Predator * Math.Exp(logs.Predator));
}
