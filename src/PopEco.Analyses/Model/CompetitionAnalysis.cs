using PopEco.Analyses.Growth;
using PopEco.Methods.Growth;
using PopEco.Methods.Model;

namespace PopEco.Analyses.Model;

internal sealed class CompetitionAnalysis : Analysis
{
    public static readonly TableSpec Trajectory = new("trajectory", "Densities over time", TableUse.Detail);
    public static readonly ChartSpec OverTime = new("trajectory", "Both species over time");

    private static readonly ValueRange Density = ValueRange.From(1e-30).To(1e30);
    private static readonly ValueRange Weight = ValueRange.From(0).To(1e12);

    private static readonly ChoiceOption<bool> InPatches = new(
        "model",
        "the model",
        ("lotka-volterra", false, "continuous growth, well mixed"),
        ("patch", true, "generations spread over patches"))
    { Default = "lotka-volterra" };

    private static readonly NumberTupleOption Rates =
        Pair("r", "lotka-volterra: the intrinsic rates of increase", ValueRange.From(1e-12).To(1e6));

    private static readonly NumberTupleOption Capacities =
        Pair("capacity", "lotka-volterra: the densities that each reaches alone", Density);

    private static readonly NumberOption Alpha = new(
        "alpha", "lotka-volterra: the second species' effect on the first", Weight);

    private static readonly NumberOption Beta = new(
        "beta", "lotka-volterra: the first species' effect on the second", Weight);

    private static readonly NumberOption Duration = new(
        "duration", "lotka-volterra: the time to follow", ValueRange.Positive)
    { Otherwise = "20 over the smaller r" };

    private static readonly IntegerOption Steps = new("steps", "lotka-volterra: the steps to list", 1, 100_000)
    { Default = "200", IsRare = true };

    private static readonly NumberTupleOption Initial =
        new("initial", "the densities at the start", ("FIRST", Density), ("SECOND", Density))
        { Otherwise = "a tenth of each capacity, or 5 a patch" };

    private static readonly NumberTupleOption A = Pair("a", "patch: a of the rate c/(1 + (ax)^b)", ValueRange.Positive);
    private static readonly NumberTupleOption B = Pair("b", "patch: b of that rate", CurveOptions.Abruptness);
    private static readonly NumberTupleOption C = Pair("c", "patch: c of that rate", ValueRange.Positive);

    private static readonly NumberTupleOption RivalA =
        Pair("rival-a", "patch: a of the share 1/(1 + (az)^b) that z rivals leave each species", ValueRange.Positive);

    private static readonly NumberTupleOption RivalB =
        Pair("rival-b", "patch: b of that share", CurveOptions.Abruptness);

    private static readonly NumberTupleOption K =
        Pair("k", "patch: each species' negative binomial k", ValueRange.Positive);

    private static readonly ColumnOption First = new("first", "the first species' count in each patch", Holds.Counts);
    private static readonly ColumnOption Second = new(
        "second", "the second species' count in each patch", Holds.Counts);

    public override string Name => "model competition";

    public override string Question =>
        "Will one competitor drive out the other, or can they coexist, perhaps by clumping?";

    public override string Guidance =>
        "Pairs give the first species, then the second. The Lotka-Volterra model needs --r, --capacity, --alpha and "
        + "--beta. With --model patch give --a, --b, --c, --rival-a and --rival-b as growth reproduction fits them, "
        + "and optionally --k, --mortality, --generations and a file of counts.";

    public override IReadOnlyList<string> Keywords =>
    [
        "competition", "coexistence", "exclusion", "Lotka-Volterra", "Gause", "isocline", "phase plane", "invasion",
        "Yamamura",
    ];

    public override IReadOnlyList<TableForm> Forms => [new("for --model patch, a row for each patch", First, Second)];

    public override bool IsFileOptional => true;

    public override IReadOnlyList<Option> Options => [InPatches, .. MixedOptions, Initial, .. PatchModelOptions];

    public override IReadOnlyList<TableSpec> Tables =>
        [Trajectory, LotkaVolterraReport.Isoclines, PatchCompetitionReport.Outcomes];

    public override IReadOnlyList<ChartSpec> Charts =>
        [LotkaVolterraCharts.Plane, OverTime, .. PatchCompetitionCharts.Own];

    public override Example Example => new(
        null, (Rates, "0.8,0.6"), (Capacities, "200,150"), (Alpha, "0.5"), (Beta, "0.4"))
    { About = "two made-up species, each of which crowds itself more than it crowds the other" };

    public override IReadOnlyList<string> References =>
        [CurveOptions.Reference, Sources.MorisitaEcology, Sources.Yamamura];

    private static Option[] MixedOptions => [Rates, Capacities, Alpha, Beta, Duration, Steps];

    private static Option[] PatchModelOptions =>
        [A, B, C, RivalA, RivalB, K, PatchOptions.Mortality, PatchOptions.Generations, First, Second];

    /// <summary>Both species' densities against time or generations.</summary>
    public static Chart BothOver(Axis time, string measure, IEnumerable<(double Time, CompetitorDensities At)> path)
    {
        Line Of(int species, string label, Func<CompetitorDensities, double> density) =>
            new(path.Points(state => state.Time, state => density(state.At)))
            { Ink = Ink.Series(species), Label = label, Weight = 2.2, HasMarkers = time.IsWhole };

        return new Chart(
            time,
            Axis.FromZero(measure),
            Of(0, "First species", at => at.First),
            Of(1, "Second species", at => at.Second));
    }

    public override void Check(Arguments arguments)
    {
        if (arguments.Get(InPatches))
        {
            arguments.Forbid($"does not apply to {InPatches} patch", MixedOptions);
            arguments.Need(A, B, C, RivalA, RivalB);
            return;
        }

        arguments.Forbid($"applies only to {InPatches} patch", PatchModelOptions);
        if (arguments.HasFile)
        {
            throw new CommandException($"A file of counts goes only with {InPatches} patch.", InPatches);
        }

        arguments.Need(Rates, Capacities, Alpha, Beta);
    }

    public override void Run(Input input, ResultBuilder result)
    {
        if (input.Get(InPatches))
        {
            RunPatches(input, result);
            return;
        }

        var (rates, capacities) = (input.Get(Rates), input.Get(Capacities));
        var model = new LotkaVolterraCompetition(
            new Competitor(rates[0], capacities[0], input.Get(Alpha)),
            new Competitor(rates[1], capacities[1], input.Get(Beta)));
        var start = input.Find(Initial) ?? [capacities[0] / 10, capacities[1] / 10];
        var (duration, steps) = (input.Find(Duration) ?? 20 / rates.Min(), input.Get(Steps));
        double[] times = [.. Line.Steps(0, duration, steps: steps)];
        var initial = new CompetitorDensities(start[0], start[1]);
        new LotkaVolterraReport(model, initial, result).Add(times);
        new LotkaVolterraCharts(model, initial, duration).AddTo(result);
    }

    private static NumberTupleOption Pair(string name, string help, ValueRange range) =>
        new(name, help, ("FIRST", range), ("SECOND", range));

    private static void RunPatches(Input input, ResultBuilder result)
    {
        PatchCompetitor Species(int i) => new(new ReproductionSurface(
            new CrowdingCurve(input.Get(A)[i], input.Get(B)[i], input.Get(C)[i]),
            new CrowdingCurve(input.Get(RivalA)[i], input.Get(RivalB)[i])))
        { K = input.Find(K)?[i], Initial = input.Find(Initial)?[i] ?? 5 };

        var (first, second, mortality) = (Species(0), Species(1), input.Get(PatchOptions.Mortality));
        PatchCompetition competition;
        try
        {
            competition = PatchCompetition.Of(first, second, mortality, input.Get(PatchOptions.Generations));
        }
        catch (UnsuitableDataException unbounded)
        {
            throw new CommandException($"{unbounded.Message} Raise its {A} or {B}, or lower its {C}.", A);
        }

        var report = new PatchCompetitionReport(competition, mortality, result);
        report.Add();
        if (input.HasFile)
        {
            var rows = input.Rows.Complete(First, Second);
            report.Add(
                SharedPatches.Of(rows.Numbers(First), rows.Numbers(Second), first.Reproduction, second.Reproduction));
        }

        new PatchCompetitionCharts(competition).AddTo(result);
    }
}
