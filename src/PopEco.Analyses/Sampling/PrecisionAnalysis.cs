using PopEco.Analyses.Pattern;
using PopEco.Methods.Sampling;

namespace PopEco.Analyses.Sampling;

internal sealed class PrecisionAnalysis : Analysis
{
    private static readonly NumberOption Precision = new(
        "precision", "the wanted standard error as a share of the mean", ValueRange.Above(0).Below(1))
    { Default = "0.25" };

    private static readonly NumberOption Margin = new(
        "margin",
        "in place of the precision, the wanted half-width of the interval as a share of the mean",
        ValueRange.Positive);

    private static readonly NumberListOption Densities = new(
        "densities", "the mean counts to give sample sizes for", ValueRange.Positive)
    { Default = "0.1,0.2,0.5,1,2,5,10,20,50,100" };

    private static readonly IntegerOption MinUnits = PlanOptions.MinUnits(least: 2, usual: 10);
    private static readonly IntegerOption MaxUnits = PlanOptions.MaxUnits(least: 2, usual: 200);

    public override string Name => "sampling precision";

    public override string Question => "How many units must I count for a mean as precise as I need?";

    public override string Guidance =>
        "Give the law that pattern variance, pattern fit or pattern incidence printed. Without a file you get the "
        + "sample sizes and a field sheet (print it with --out sheet.html). With counts from some fields, the plan is "
        + "also tried on each of them.";

    public override IReadOnlyList<string> Keywords =>
    [
        "sample size", "Kuno", "Green", "stop line", "fixed precision", "RVSP", "resampling validation", "field sheet",
    ];

    public override IReadOnlyList<TableForm> Forms => [CountColumns.Form];

    public override bool IsFileOptional => true;

    public override IReadOnlyList<Option> Options =>
    [
        CountColumns.Count, CountColumns.Frequency, SampleColumns.Sample, Precision, Margin,
        .. PlanOptions.Laws.All, .. PlanOptions.Scoring, Densities, MinUnits, MaxUnits,
    ];

    public override IReadOnlyList<TableSpec> Tables =>
        [PrecisionReport.Sizes, PlanOptions.Sheet, ValidationReport.Samples];

    public override IReadOnlyList<ChartSpec> Charts => PrecisionCharts.All;

    public override Example Example => new(
        "citrus-mite-orchards-simulated.csv",
        (CountColumns.Count, "mites"),
        (SampleColumns.Sample, "orchard"),
        (PlanOptions.Laws.Taylor, "8.234,1.625"));

    public override IReadOnlyList<string> References =>
    [
        "Green, R. H. (1970) On fixed precision level sequential sampling. Researches on Population Ecology 12: "
        + "249-251.",
        "Iwao, S. and Kuno, E. (1968) Use of the regression of mean crowding on mean density for estimating sample "
            + "size and the transformation of data for the analysis of variance. Researches on Population Ecology 10: "
            + "210-214.",
        "Kuno, E. (1969) A new method of sequential sampling to obtain the population estimates with a fixed level of "
            + "precision. Researches on Population Ecology 11: 127-136.",
        "Naranjo, S. E. and Hutchison, W. D. (1997) Validation of arthropod sampling plans using a resampling "
            + "approach: software and analysis. American Entomologist 43: 48-57.",
    ];

    public override void Check(Arguments arguments) => Plan(arguments);

    public override void Run(Input input, ResultBuilder result)
    {
        var plan = Plan(input);
        var densities = input.Get(Densities);
        var trials = input.HasFile ? Trials(input, plan) : [];
        PlanWords.ReportLaw(result, input, plan.Law, input.Has(Densities) ? densities : []);
        var sizes = Array.ConvertAll(densities, plan.SizeAt);
        new PrecisionReport(result, plan, sizes, trials).Write(isOneOfGroups: input.Has(CommonOptions.By));
        var subject = input.HasFile ? CountColumns.Subject(input.Rows) : "count";
        new PrecisionCharts(plan, densities, trials, subject).AddTo(result);
        PlanWords.AddNotes(result, plan.Settings.Occupancy);
    }

    private static PrecisionPlan Plan(Arguments arguments)
    {
        arguments.AtMostOneOf(Precision, Margin);
        PlanOptions.CheckUnits(arguments, MinUnits, MaxUnits);
        var law = PlanOptions.Laws.Read(arguments) ?? VarianceLaw.Poisson;
        var margin = arguments.Find(Margin);
        var precision =
            margin is { } half ? PrecisionSettings.PrecisionForMargin(half, arguments.Level) : arguments.Get(Precision);
        if (precision is not (> 0 and < 1))
        {
            throw new CommandException(
                $"{Margin} {Show.Exact(margin)} allows a standard error as large as the mean. Give it as a share: "
                    + "0.2 for ±20%.",
                Margin);
        }

        return PrecisionPlan.Of(law, new PrecisionSettings
        {
            Precision = precision,
            Occupancy = PlanOptions.ReadOccupancy(arguments, law),
            MinUnits = arguments.Get(MinUnits),
            MaxUnits = arguments.Get(MaxUnits),
        });
    }

    private static FieldTrial[] Trials(Input input, PrecisionPlan plan)
    {
        var hasOneColumn = input.Rows.Fields(CountColumns.Count).Count == 1;
        var rows = hasOneColumn
            ? input.Rows.Complete(SampleColumns.Sample, CountColumns.Count, CountColumns.Frequency)
            : input.Rows.Complete(SampleColumns.Sample);
        var sets =
            rows.Has(SampleColumns.Sample) && rows.Count > 0 ? rows.Split(SampleColumns.Sample) : [("all", rows)];
        var resampling = sets.Count > 1 ? input.Resampling with { Progress = null } : input.Resampling;
        var trials = new FieldTrial[sets.Count];
        foreach (var (index, (label, own)) in sets.Index())
        {
            var counts = CountColumns.Read(own);
            if (counts.Units < 2)
            {
                throw new UnsuitableDataException(
                    $"The sample \"{label}\" has {Show.Count(counts.Units, "unit")}, and trying a plan takes at least "
                    + $"2. Leave it out, or check that {SampleColumns.Sample} names the column that tells fields "
                    + "apart.");
            }

            var path = own.Has(CountColumns.Frequency) ? [] : plan.Follow(CountColumns.InOrder(own));
            var validation = plan.StopLine == StopLine.None ? null : plan.Validate(counts, input.Level, resampling);
            trials[index] = new FieldTrial(label, counts, path, validation);
            input.Resampling.Progress?.Report((index + 1.0) / sets.Count);
        }

        return trials;
    }
}
