using PopEco.Methods.Model;

namespace PopEco.Analyses.Model;

/// <summary>The charts of <see cref="PredationAnalysis"/>.</summary>
internal static class PredationCharts
{
    private const int MostCycles = 20;

    private static readonly ChartSpec Trajectory = new("trajectory", "Prey and predators over time");
    private static readonly ChartSpec Phase = new("phase-plane", "Predators against prey");

    /// <summary>The V of the other orbits, as multiples of this one's.</summary>
    private static readonly double[] OtherSizes = [0.08, 0.4, 1.7];

    public static ChartSpec[] All => [Trajectory, Phase];

    public static void Add(ResultBuilder result, PredationCycle cycle, double duration)
    {
        result.Chart(Trajectory, () => TrajectoryOf(cycle, duration));
        result.Chart(Phase, () => PhaseOf(cycle));
    }

    private static Chart TrajectoryOf(PredationCycle cycle, double duration)
    {
        var (rest, period) = (cycle.Model.Equilibrium, cycle.Period ?? duration);
        var shown = Math.Min(duration, MostCycles * period);

        // The table's own steps may be too coarse for the peaks, which narrow as a cycle grows.
        var sharpness = Math.Pow((cycle.Period ?? 0) / cycle.Model.SmallPeriod, 2);
        var states = cycle.Trajectory(shown, (int)Math.Clamp(100 * sharpness * shown / period, 400, 10_000));
        return new Chart(
            Axis.FromZero("Time") with { Maximum = shown },
            Axis.FromZero("Density"),
            new Rule(rest.Prey) { Ink = Ink.Series(0) with { Dash = Dash.Dotted } },
            new Rule(rest.Predator) { Ink = Ink.Series(1) with { Dash = Dash.Dotted } },
            new Line(states.Points(row => row.Time, row => row.Prey)) { Label = "Prey", Weight = 2.4 },
            new Line(states.Points(row => row.Time, row => row.Predator))
            { Label = "Predators", Weight = 2.4, Ink = Ink.Series(1) })
        {
            Caption = "Dotted lines are the equilibria. One species peaks just as the other crosses its line."
                + (shown < duration ? $" Only the first {MostCycles} cycles are drawn; the rest are the same." : ""),
        };
    }

    private static Chart PhaseOf(PredationCycle cycle)
    {
        var (model, rest) = (cycle.Model, cycle.Model.Equilibrium);
        var size = cycle.Period is null ? 0.2 * Math.Min(model.PreyIncrease, model.PredatorDeath) : cycle.Conserved;
        var others = Array.ConvertAll(OtherSizes, multiple => cycle.Contour(multiple * size));
        var plane = new PhasePlane(1.08 * others[^1].Max(at => at.Prey), 1.08 * others[^1].Max(at => at.Predator));
        var orbit = cycle.Contour(cycle.Conserved);
        (double, double) Rates(double prey, double predator)
        {
            var rates = model.Rates(new PreyAndPredator(prey, predator));
            return (rates.Prey, rates.Predator);
        }

        return plane.Chart(
            "Prey",
            "Predators",
            [
                plane.Directions(Rates),
                .. others.Select(path => LineOf(path) with { Ink = Ink.Grey, Weight = 1, Label = "From other starts" }),
                PhasePlane.Isocline(0, "Prey steady", new(0, rest.Predator), new(plane.Width, rest.Predator)),
                PhasePlane.Isocline(1, "Predators steady", new(rest.Prey, 0), new(rest.Prey, plane.Height)),
                LineOf(orbit) with { Ink = Ink.Black, Weight = 2.4, Label = "This cycle" },
                PhasePlane.Equilibrium(rest.Prey, rest.Predator, attracts: false),
                PhasePlane.Start(cycle.Initial.Prey, cycle.Initial.Predator),
            ]) with
        {
            Caption = "Paths run anticlockwise. Prey increase below their line, and predators right of theirs.",
        };
    }

    private static Line LineOf(IEnumerable<PreyAndPredator> path) => new(path.Points(at => at.Prey, at => at.Predator));
}
