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
        result.Chart(Plane, PlaneOf);
        result.Chart(
            CompetitionAnalysis.OverTime, () => CompetitionAnalysis.BothOver(Axis.FromZero("Time"), "Density", Path));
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
        (double, double) Rates(double x, double y)
        {
            var change = model.Change(new CompetitorDensities(x, y));
            return (change.First, change.Second);
        }

        var separatrix = model.Separatrix();
        var parting = new Line(separatrix.Points(at => at.First, at => at.Second))
        { Label = "Separatrix", Ink = Ink.Series(2), Dash = Dash.DashDot, IsGuide = true };
        var path = new Line(Path.Points(state => state.At.First, state => state.At.Second))
        { Ink = Ink.Black, Label = "Path", Weight = 2.2 };

        // A margin keeps the equilibria on the axes whole, and holds the names of the intercepts.
        return new Chart(
            new Axis("First species") { Minimum = -plane.Width / 13, Maximum = plane.Width },
            new Axis("Second species") { Minimum = -plane.Height / 11, Maximum = plane.Height },
            [
                new Rule(0) { Ink = Ink.Grey with { Dash = Dash.Solid } },
                new Rule(0) { Ink = Ink.Grey with { Dash = Dash.Solid }, IsVertical = true },
                plane.Directions(Rates),
                .. Isoclines(plane),
                separatrix.Count > 0 ? parting : null,
                path,
                PhasePlane.Start(initial.First, initial.Second),
                .. Equilibria(),
                .. Intercepts(plane),
            ])
        {
            Caption = "A species is steady on its isocline, and increases below it. Arrows show the way of change."
                + (separatrix.Count == 0 ? "" : " The separatrix parts the starts won by each species."),
        };
    }

    private Line[] Isoclines(PhasePlane plane)
    {
        var (first, second) = (model.First, model.Second);
        var top = Math.Min(first.RivalLimit ?? plane.Height, plane.Height);
        var right = Math.Min(second.RivalLimit ?? plane.Width, plane.Width);
        var firstEnd = new ChartPoint(first.Capacity - first.RivalWeight * top, top);
        var secondEnd = new ChartPoint(right, second.Capacity - second.RivalWeight * right);
        return
        [
            PhasePlane.Isocline(0, "First's isocline", new(first.Capacity, 0), firstEnd),
            PhasePlane.Isocline(1, "Second's isocline", new(0, second.Capacity), secondEnd),
        ];
    }

    /// <summary>Names the ends of the isoclines, but not one that is off the chart or would hide another.</summary>
    private IEnumerable<Mark> Intercepts(PhasePlane plane)
    {
        var (first, second) = (model.First, model.Second);
        Words Across(string name, double x, int species) =>
            new(name, x, -plane.Height / 19) { Ink = Ink.Series(species), Side = Side.Centre };
        Words Up(string name, double y, int species) =>
            new(name, -plane.Width / 25, y) { Ink = Ink.Series(species), Side = Side.Centre };
        static bool HasRoom(double limit, double capacity, double end) =>
            limit < end && Math.Abs(limit - capacity) > end / 18;

        yield return Across("K1", first.Capacity, 0);
        yield return Up("K2", second.Capacity, 1);
        if (first.RivalLimit is { } y && HasRoom(y, second.Capacity, plane.Height))
        {
            yield return Up("K1/α", y, 0);
        }

        if (second.RivalLimit is { } x && HasRoom(x, first.Capacity, plane.Width))
        {
            yield return Across("K2/β", x, 1);
        }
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
