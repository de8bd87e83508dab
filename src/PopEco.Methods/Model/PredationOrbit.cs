using PopEco.Methods.Statistics;

namespace PopEco.Methods.Model;

/// <summary>
/// One closed path of a <see cref="PredatorPrey"/> model. A state is the logarithms of the two densities over their
/// equilibria, each divided by its own peak if that is below 1, so that small cycles keep their digits.
/// </summary>
internal sealed class PredationOrbit
{
    private readonly Ode ode;
    private readonly double preyPeak, preyUnit, predatorUnit;

    public PredationOrbit(PredatorPrey model, double conserved)
    {
        preyPeak = LogAt(conserved / model.PredatorDeath, side: 1);
        preyUnit = Math.Min(1, preyPeak);
        predatorUnit = Math.Min(1, LogAt(conserved / model.PreyIncrease, side: 1));
        double[] Rates(double _, double[] state) =>
        [
            -model.PreyIncrease * Logs.Expm1(state[1] * predatorUnit) / preyUnit,
            model.PredatorDeath * Logs.Expm1(state[0] * preyUnit) / predatorUnit,
        ];
        ode = new Ode(Rates) { Tolerance = 1e-13, MostSteps = 100_000 };
    }

    /// <summary>V = d (x − 1 − ln x) + r (y − 1 − ln y), from ln x and ln y.</summary>
    public static double Conserved(PredatorPrey model, PreyAndPredator logs) =>
        model.PredatorDeath * Height(logs.Prey) + model.PreyIncrease * Height(logs.Predator);

    /// <summary>The ln x, of the given sign, at which x − 1 − ln x reaches a height.</summary>
    public static double LogAt(double height, int side)
    {
        var near = Math.Sqrt(2 * height);
        var far = side > 0 ? Math.Min(2 * near, Math.Log(2 * height + 2)) : -2 * (near + height);
        return height > 0 ? Roots.Between(log => Height(log) - height, 0, far, tolerance: 0) : 0;
    }

    /// <summary>The lag and the period, both timed from the moment when the prey are most.</summary>
    public (double Lag, double Period)? TimeOneCircuit()
    {
        var predatorPeak = ode.Until(state => -state[0], [preyPeak / preyUnit, 0], 0, double.PositiveInfinity);
        var closing = ode.Until(state => state[1], predatorPeak.State, predatorPeak.Time, double.PositiveInfinity);
        return predatorPeak.Outcome == OdeOutcome.Event && closing.Outcome == OdeOutcome.Event
            ? (predatorPeak.Time, closing.Time)
            : null;
    }

    /// <summary>The logarithms at each of the rising times after a start; null if the integration fails.</summary>
    public PreyAndPredator[]? Follow(PreyAndPredator logs, double[] times)
    {
        var states = ode.Solve([logs.Prey / preyUnit, logs.Predator / predatorUnit], [0, .. times]);
        return states.Count > times.Length
            ? [.. states.Skip(1).Select(state => new PreyAndPredator(state[0] * preyUnit, state[1] * predatorUnit))]
            : null;
    }

    private static double Height(double log) => Math.Abs(log) < 1e-4
        ? log * log / 2 * (1 + log / 3 * (1 + log / 4))
        : Logs.Expm1(log) - log;
}
