using PopEco.Methods.Model;

namespace PopEco.Analyses.Model;

/// <summary>The charts of <see cref="CompetitionAnalysis"/> for well-mixed species.</summary>
internal sealed class LotkaVolterraCharts(LotkaVolterraCompetition model, CompetitorDensities initial, double duration)
{
    public static readonly ChartSpec Plane = new("phase-plane", "Phase plane");

    /// <summary>The steps begin short, since most happens early.</summary>
    private List<(double Time, CompetitorDensities At)> Path => field ??= PathOf(
        [.. Line.Steps(0, 1, steps: 240).Select(share => duration * share * share)]);

    public void AddTo(ResultBuilder result)
    {
        result.Chart(
            CompetitionAnalysis.OverTime, () => CompetitionAnalysis.BothOver(Axis.FromZero("Time"), "Density", Path));
        result.Chart(Plane, PlaneOf);
    }

    /// <summary>An axis shows the other species' isocline too, unless that would shrink all else to a corner.</summary>
    private static double Reach(double capacity, double? otherIsocline, double highest) =>
        1.1 * Math.Max(highest, Math.Clamp(otherIsocline ?? 0, capacity, 3 * capacity));

    private List<(double Time, CompetitorDensities At)> PathOf(double[] times) =>
        [.. times.Zip(model.Trajectory(initial, times))];

    private Chart PlaneOf()
    {
        var (first, second) = (model.First, model.Second);
        var plane = new PhasePlane(
            Reach(first.Capacity, second.RivalLimit, Path.Max(state => state.At.First)),
            Reach(second.Capacity, first.RivalLimit, Path.Max(state => state.At.Second)));
        (double, double) Rates(double x, double y) => model.Change(new(x, y)) is var change
            ? (change.First, change.Second)
            : default;

        var (top, right) = (
            Math.Min(first.RivalLimit ?? plane.Height, plane.Height),
            Math.Min(second.RivalLimit ?? plane.Width, plane.Width));
        var separatrix = model.Separatrix();
        var chart = plane.Chart(
            "First species",
            "Second species",
            [
                plane.Directions(Rates),
                PhasePlane.Isocline(
                    0, "First steady", new(first.Capacity, 0), new(first.Capacity - first.RivalWeight * top, top)),
                PhasePlane.Isocline(
                    1,
                    "Second steady",
                    new(0, second.Capacity),
                    new(right, second.Capacity - second.RivalWeight * right)),
                separatrix.Count == 0 ? null : new Line(separatrix.Points(at => at.First, at => at.Second))
                { Label = "Separatrix", Ink = Ink.Series(2), Dash = Dash.DashDot, IsGuide = true },
                new Line(Path.Points(state => state.At.First, state => state.At.Second))
                { Ink = Ink.Black, Label = "Path", Weight = 2.2 },
                PhasePlane.Start(initial.First, initial.Second),
                .. Equilibria(),
            ]);

        // A margin keeps the equilibria on the axes whole.
        var panel = chart.Panels[0];
        var across = panel.X with { Minimum = -plane.Width / 70 };
        var up = panel.Y with { Minimum = -plane.Height / 40 };
        return new Chart(panel with { X = across, Y = up })
        {
            Caption = "A species is steady on its isocline, and increases below it. Arrows show the way of change."
                + (separatrix.Count == 0 ? "" : " The separatrix parts the starts won by each species."),
        };
    }

    private IEnumerable<Mark> Equilibria()
    {
        static Dots Of(double x, double y, bool attracts) =>
            PhasePlane.Equilibrium(x, y, attracts, attracts ? "Stable equilibrium" : "Unstable equilibrium");

        var outcome = model.Outcome;
        if (outcome != CompetitionOutcome.Neutral)
        {
            yield return Of(
                model.First.Capacity, 0, outcome is CompetitionOutcome.FirstWins or CompetitionOutcome.FounderControl);
            yield return Of(
                0,
                model.Second.Capacity,
                outcome is CompetitionOutcome.SecondWins or CompetitionOutcome.FounderControl);
        }

        if (model.Equilibrium is { } crossing)
        {
            yield return Of(crossing.First, crossing.Second, outcome == CompetitionOutcome.Coexistence);
        }
    }
}
