using static PopEco.Analyses.Sampling.SequentialOptions;

namespace PopEco.Analyses.Sampling;

internal sealed class SequentialAnalysis : Analysis
{
    public override string Name => "sampling sequential";

    public override string Question => "When have I counted enough to call a field light or heavy?";

    public override string Guidance =>
        "Give --limits, --proportions or --critical, and the variance law that pattern variance or pattern fit "
        + "printed. Without a file you get the plan, its true risks and a field sheet (print it with --out "
        + "sheet.html). With a field's counts, in the order taken, you also get the decision.";

    public override IReadOnlyList<string> Keywords =>
    [
        "Wald", "SPRT", "Iwao", "action threshold", "operating characteristic", "average sample number", "field sheet",
        "binomial sampling",
    ];

    public override IReadOnlyList<TableForm> Forms =>
        [new("a row for each sampling unit, in the order taken", CountColumns.Count)];

    public override bool IsFileOptional => true;

    public override IReadOnlyList<Option> Options =>
    [
        CountColumns.Count, Frequency, Limits, Proportions, Critical, .. PlanOptions.Laws.All, .. PlanOptions.Scoring,
        Alpha, Beta, MinUnits, MaxUnits, Within, Names, Densities,
    ];

    public override IReadOnlyList<TableSpec> Tables =>
        [PlanOptions.Sheet, SequentialTables.Lines, SequentialTables.Performance, SequentialTables.Path];

    public override IReadOnlyList<ChartSpec> Charts => SequentialCharts.All;

    public override Example Example => new(
        "fir-seedlings-in-order.csv", (CountColumns.Count, "seedlings"), (Limits, "1,2"));

    public override IReadOnlyList<string> References =>
    [
        "Iwao, S. (1975) A new method of sequential sampling to classify populations relative to a critical density. "
            + "Researches on Population Ecology 16: 281-288.",
        Sources.MorisitaEcology,
        "Wald, A. (1947) Sequential Analysis. Wiley, New York.",
    ];

    public override void Check(Arguments arguments) => ClassNames(arguments, Plan(arguments));

    public override void Run(Input input, ResultBuilder result)
    {
        var plan = input.Shared(() => Plan(input));
        var decision = input.HasFile ? plan.Decide(Counts(input.Rows)) : null;
        var listed = input.Find(Densities);
        var performance = input.Shared(() => plan.Evaluate(listed, input.Resampling));
        var report = new SequentialReport(plan, performance, ClassNames(input, plan));

        result.Finding("plan", "Plan", plan.Kind);
        if (UsesLaw(input))
        {
            PlanWords.ReportLaw(result, input, plan.Settings.Law, plan.Limits.Concat(listed ?? []));
        }
        else
        {
            result.Finding("law", "Variance law", "none");
        }

        report.Write(result, decision);
        new SequentialTables(result, report).Add(decision, listsEveryDensity: listed is not null);
        var subject = input.HasFile ? CountColumns.Subject(input.Rows) : "count";
        new SequentialCharts(report, subject).AddTo(result, decision);
        PlanWords.AddNotes(result, plan.Settings.Occupancy);
    }

    private static double[] Counts(Rows rows)
    {
        if (rows.HasHeader(Frequency))
        {
            throw new InputException(
                $"The column \"{rows.Header(Frequency)}\" makes this a table of frequencies, which has lost the order "
                + "of the units. Give a row for each unit, in the order taken.",
                Frequency);
        }

        return CountColumns.InOrder(rows) is { Length: > 0 } counts
            ? counts
            : throw new UnsuitableDataException(
                "There are no counts to decide on. For the plan alone, leave the file out.");
    }
}
