using PopEco.Methods.Model;

namespace PopEco.Analyses.Model;

internal sealed class PredationAnalysis : Analysis
{
    private static readonly NumberOption R = new(
        "r", "the prey's rate of increase without predators", ValueRange.Positive)
    { IsRequired = true };

    private static readonly NumberOption Attack = new(
        "attack", "the rate at which one predator takes each prey", ValueRange.Positive)
    { IsRequired = true };

    private static readonly NumberOption Conversion = new(
        "conversion", "the predators born for each prey taken", ValueRange.Positive)
    { Default = "1" };

    private static readonly NumberOption Death = new(
        "death", "the predator's death rate without prey", ValueRange.Positive)
    { IsRequired = true };

    private static readonly NumberTupleOption Initial = new(
        "initial", "the densities at the start", ("PREY", ValueRange.Positive), ("PREDATOR", ValueRange.Positive))
    { Otherwise = "the equilibrium, with half as many prey again" };

    private static readonly NumberOption Duration = new("duration", "the length of the run", ValueRange.Positive)
    { Otherwise = "three cycles" };

    private static readonly IntegerOption Steps = new("steps", "the steps of time in the table", 1, 999_999)
    { Default = "600", IsRare = true };

    private static readonly TableSpec Trajectory = new("trajectory", "The densities over time", TableUse.Detail);

    public override string Name => "model predation";

    public override string Question => "How widely do a predator and its prey swing, and how often?";

    public override string Guidance =>
        "Lotka and Volterra's model: only the predator limits the prey, and it never has its fill. Give all the rates "
        + "in one unit of time.";

    public override IReadOnlyList<string> Keywords =>
        ["Lotka-Volterra", "predator", "prey", "cycle", "oscillation", "period", "phase plane", "isocline"];

    public override IReadOnlyList<Option> Options => [R, Attack, Conversion, Death, Initial, Duration, Steps];

    public override IReadOnlyList<TableSpec> Tables => [Trajectory];

    public override IReadOnlyList<ChartSpec> Charts => PredationCharts.All;

    public override Example Example =>
        new(null, (R, "1"), (Attack, "0.1"), (Conversion, "0.75"), (Death, "1.5"), (Initial, "10,3"))
        { About = "made-up rates, with both starting well below their equilibria of 20 prey and 10 predators" };

    public override IReadOnlyList<string> References =>
    [
        "Lotka, A. J. (1925) Elements of Physical Biology. Williams and Wilkins.",
        Sources.MorisitaEcology,
        "Volterra, V. (1926) Fluctuations in the abundance of a species considered mathematically. Nature 118: "
        + "558-560.",
    ];

    public override void Run(Input input, ResultBuilder result)
    {
        var model = new PredatorPrey(input.Get(R), input.Get(Attack), input.Get(Death), input.Get(Conversion));
        PreyAndPredator? start = input.Find(Initial) is [var prey, var predator] ? new(prey, predator) : null;
        var cycle = ModelRefusals.AsWrongCommand(this, () => model.CycleFrom(start));
        var states = ModelRefusals.AsWrongCommand(this, () => cycle.Trajectory(input.Find(Duration), input.Get(Steps)));

        result.Answer = Answer(cycle);
        result.Finding("dynamics", "Dynamics", cycle.Dynamics);
        AddEstimates(result, cycle);
        AddWarnings(result, cycle);
        result.Table(Trajectory, states)
            .Number("time", "Time", row => row.Time)
            .Number("prey", "Prey", row => row.Prey)
            .Number("predator", "Predators", row => row.Predator)
            .Number("conserved", "V", row => row.Conserved)
            .Footnote("V is worked out afresh for each row. That it does not change is a check on the integration.");
        PredationCharts.Add(result, cycle, states[^1].Time);
        result.Note(
            "The cycle is neutral: the start alone sets its size, and a disturbance moves it to another for good. "
            + "Whatever its size, each density averages its equilibrium over a cycle.");
        result.Methods =
            "The Lotka-Volterra equations dN₁/dt = (r − αN₂) N₁ and dN₂/dt = (k′αN₁ − d) N₂ (Lotka 1925; Volterra "
            + $"1926), with r = {Show.Exact(model.PreyIncrease)}, α = {Show.Exact(model.Attack)}, k′ = "
            + $"{Show.Exact(model.Conversion)} and d = {Show.Exact(model.PredatorDeath)}, were integrated in the "
            + "logarithms of the densities by an adaptive Dormand-Prince method. Peaks and troughs were found from the "
            + "conserved quantity, and the period by timing one circuit.";
    }

    private static string Answer(PredationCycle cycle) => cycle.Period is null
        ? $"The start is the equilibrium, so nothing changes: {Show.Number(cycle.Model.Equilibrium.Prey)} prey and "
            + $"{Show.Number(cycle.Model.Equilibrium.Predator)} predators. A small push would set off cycles "
            + $"{Show.Number(cycle.Model.SmallPeriod)} units of time long."
        : $"The two cycle for ever, once every {Show.Number(cycle.Period)} units of time. The prey swing from "
            + $"{Show.Number(cycle.Minimum.Prey)} to {Show.Number(cycle.Maximum.Prey)} and the predators from "
            + $"{Show.Number(cycle.Minimum.Predator)} to {Show.Number(cycle.Maximum.Predator)}, peaking "
            + $"{Show.Number(cycle.Lag)} units after the prey.";

    private static void AddEstimates(ResultBuilder result, PredationCycle cycle)
    {
        result.Headline("period", "Period", cycle.Period);
        result.Headline("equilibrium_prey", "Prey at equilibrium", cycle.Model.Equilibrium.Prey);
        result.Headline("equilibrium_predator", "Predators at equilibrium", cycle.Model.Equilibrium.Predator);
        result.Estimate("small_period", "Period of a small cycle, 2π/√(rd)", cycle.Model.SmallPeriod);
        result.Estimate("lag", "Time from prey peak to predator peak", cycle.Lag);
        result.Estimate("prey_min", "Prey at their trough", cycle.Minimum.Prey);
        result.Estimate("prey_max", "Prey at their peak", cycle.Maximum.Prey);
        result.Estimate("predator_min", "Predators at their trough", cycle.Minimum.Predator);
        result.Estimate("predator_max", "Predators at their peak", cycle.Maximum.Predator);
        result.Estimate("conserved", "Size of the cycle, V (0 at rest)", cycle.Conserved);
    }

    private static void AddWarnings(ResultBuilder result, PredationCycle cycle)
    {
        const double DeepTrough = 1e-6;
        var (rest, stretch) = (cycle.Model.Equilibrium, cycle.Period / cycle.Model.SmallPeriod);
        result.WarnIf(
            cycle.Period is null, "no-cycle", $"At rest there is no period or lag. Start elsewhere with {Initial}.");
        result.WarnIf(
            stretch > 1.05,
            "large-oscillation",
            $"This cycle takes {Show.Number(stretch)} times the textbook period 2π/√(rd), which holds only for small "
            + "ones.");
        result.WarnIf(
            cycle.Minimum.Prey < DeepTrough * rest.Prey || cycle.Minimum.Predator < DeepTrough * rest.Predator,
            "deep-trough",
            "A density falls below a millionth of its equilibrium. The equations recover from that; real animals would "
            + "have died out.");
    }
}
