using PopEco.Methods.Model;

namespace PopEco.Analyses.Model;

/// <summary>The charts of <see cref="ParasitoidAnalysis"/>.</summary>
internal static class ParasitoidCharts
{
    private const int MostGenerations = 1000;

    /// <summary>
    /// How far below the start a log axis follows a crash, so that the swings before it stay legible.
    /// </summary>
    private const double DeepestFall = 1e-4;

    private static readonly ChartSpec Trajectory = new("trajectory", "Hosts and parasitoids by generation");
    private static readonly ChartSpec Phase = new("phase-plane", "Parasitoids against hosts");
    private static readonly ChartSpec Escape = new("escape", "The share of hosts that escape");
    private static readonly ChartSpec Stability = new("stability", "Stability as attack grows more aggregated");

    public static ChartSpec[] All => [Trajectory, Phase, Escape, Stability];

    public static void Add(
        ResultBuilder result, HostParasitoid model, ParasitoidEquilibrium? rest,
        IReadOnlyList<ParasitoidGeneration> run)
    {
        var shown = run.Take(MostGenerations + 1).ToList();
        var cut = shown.Count < run.Count ? $" Only the first {MostGenerations} generations are drawn." : "";
        var floor = DeepestFall * Math.Min(run[0].Host, run[0].Parasitoid);
        cut += shown.Exists(row => Math.Min(row.Host, row.Parasitoid) < floor)
            ? " The deepest troughs run off the chart."
            : "";
        result.Chart(Trajectory, () => TrajectoryOf(rest, shown, cut));
        result.Chart(Phase, () => PhaseOf(model, rest, shown, cut));
        result.Chart(Escape, () => EscapeOf(model, rest));
        result.Chart(Stability, () => StabilityOf(model, rest));
    }

    private static Chart TrajectoryOf(ParasitoidEquilibrium? rest, List<ParasitoidGeneration> run, string cut)
    {
        static Rule? Level(double? density, int species) =>
            density is { } value ? new Rule(value) { Ink = Ink.Series(species) with { Dash = Dash.Dotted } } : null;

        return new Chart(
            Axis.Whole("Generation"),
            LogAxis("Density (log scale)", [.. run.SelectMany(row => (double[])[row.Host, row.Parasitoid])]),
            Level(rest?.Host, 0),
            Level(rest?.Parasitoid, 1),
            new Line(run.Points(row => row.Generation, row => row.Host)) { Label = "Hosts", HasMarkers = true },
            new Line(run.Points(row => row.Generation, row => row.Parasitoid))
            { Label = "Parasitoids", HasMarkers = true, Ink = Ink.Series(1) })
        { Caption = (rest is null ? "The parasitoid has no equilibrium." : "Dotted lines are the equilibria.") + cut };
    }

    private static Chart PhaseOf(
        HostParasitoid model, ParasitoidEquilibrium? rest, List<ParasitoidGeneration> run, string cut)
    {
        var hosts = LogAxis("Hosts (log scale)", [.. run.Select(row => row.Host)]);
        var (least, most) = (hosts.Minimum ?? run.Min(row => row.Host), run.Max(row => row.Host));
        var margin = Math.Pow(most / least, 0.05);
        Line Isocline(int species, string label, Func<double, double?> parasitoids) =>
            PhasePlane.Isocline(species, label, default, default) with
            {
                Points =
                    Line.Steps(least / margin, most * margin, inLogSteps: true, steps: 600).Points(x => x, parasitoids),
            };

        var firstSteps = run.Zip(run.Skip(1), (from, to) => (Place(from), Place(to))).Take(3);
        return new Chart(
            hosts,
            LogAxis("Parasitoids (log scale)", [.. run.Select(row => row.Parasitoid)]),
            Isocline(0, "Hosts steady", model.HostIsocline),
            Isocline(1, "Parasitoids steady", model.ParasitoidIsocline),
            new Line(run.Select(Place)) { Label = "Generations", HasMarkers = true, Weight = 1.2, Ink = Ink.Grey },
            new Arrows(firstSteps) { Ink = Ink.Black, IsGuide = true },
            PhasePlane.Start(run[0].Host, run[0].Parasitoid),
            rest is { Host: { } host, Parasitoid: { } parasitoid }
                ? PhasePlane.Equilibrium(host, parasitoid, attracts: rest.Modulus < 1)
                : null)
        { Caption = "Each species increases below its own line. A path that winds inward settles." + cut };
    }

    private static ChartPoint Place(ParasitoidGeneration row) => new(row.Host, row.Parasitoid);

    private static Axis LogAxis(string label, double[] densities)
    {
        var floor = DeepestFall * densities.Take(2).Min();
        return Axis.Log(label) with { Minimum = densities.Min() < floor ? floor : null };
    }

    private static Chart EscapeOf(HostParasitoid model, ParasitoidEquilibrium? rest)
    {
        var reach = Math.Max(4 / model.Attack, 1.3 * rest?.Parasitoid ?? 0);
        var aggregated = model.RiskCv2 > 0 ? model : model with { RiskCv2 = 1 };
        var label =
            $"Aggregated, CV² = {Show.Number(aggregated.RiskCv2)}{(model.RiskCv2 > 0 ? "" : ", for comparison")}";
        var random = model with { RiskCv2 = 0 };
        return new Chart(
            Axis.FromZero("Parasitoids"),
            Axis.FromZero("Share of hosts that escape") with { Maximum = 1 },
            Line.Curve(density => random.Escaping(density), 0, reach) with { Label = "Attack at random" },
            Line.Curve(density => aggregated.Escaping(density), 0, reach) with { Label = label, Ink = Ink.Series(1) },
            rest?.Parasitoid is { } parasitoid
                ? PhasePlane.Equilibrium(parasitoid, 1 - rest.Parasitism, rest.Modulus < 1)
                : null)
        { Caption = "Aggregated attacks are wasted on hosts already found, so more hosts escape at every density." };
    }

    private static Chart StabilityOf(HostParasitoid model, ParasitoidEquilibrium? rest)
    {
        var reach = Math.Max(3, 1.1 * model.RiskCv2);
        return new Chart(
            Axis.FromZero("CV² of the hosts' risk (0 is attack at random)") with { Maximum = reach },
            new Axis("Modulus: growth of a disturbance"),
            Region.Box(0, reach, double.NegativeInfinity, 1) with
            { Ink = Ink.Series(2), Label = "Stable", IsGuide = true },
            new Rule(1),
            Line.Curve(cv2 => (model with { RiskCv2 = cv2 }).Equilibrium()?.Modulus, 0, reach) with { Weight = 2.4 },
            rest is null
                ? null
                : new Dots([new(model.RiskCv2, rest.Modulus)]) { Label = "This model", Ink = Ink.Black, Size = 5 })
        { Caption = "A small disturbance is multiplied by the modulus in each generation, so below 1 it fades." };
    }
}
