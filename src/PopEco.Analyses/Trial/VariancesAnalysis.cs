using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

internal sealed class VariancesAnalysis : Analysis
{
    private static readonly ColumnOption Plot = new("plot", "the plot that each plant stood in", Holds.Labels);

    private static readonly ColumnOption Treatment = new("treatment", "the treatments", Holds.Labels)
    { Otherwise = "one treatment, and no tests" };

    public override string Name => "trial variances";

    public override string Question =>
        "Does the treatment change how much plants differ within a plot, and how much plots differ?";

    public override string Guidance =>
        "Give each plant a row. Plots are counted within a treatment, so plot 1 under two treatments is two plots. The "
        + "values should be roughly normal. If the variance merely follows the mean, use --transform.";

    public override IReadOnlyList<string> Keywords =>
        ["variance components", "REML", "random effects", "nested", "within-plot", "between-plot", "Yamamura"];

    public override IReadOnlyList<TableForm> Forms => [new("a row for each plant", ResponseColumn.Response, Plot)];

    public override IReadOnlyList<Option> Options =>
        [ResponseColumn.Response, Plot, Treatment, ResponseColumn.Transform];

    public override IReadOnlyList<TableSpec> Tables => [VariancesReport.Variances];

    public override IReadOnlyList<ChartSpec> Charts => VariancesCharts.All;

    public override Example Example => new(
        "cabbage-leaf-weight-simulated.csv",
        (ResponseColumn.Response, "weight"),
        (Treatment, "spacing"),
        (ResponseColumn.Transform, "sqrt"));

    public override IReadOnlyList<string> References =>
    [
        "Patterson, H. D. and Thompson, R. (1971) Recovery of inter-block information when block sizes are unequal. "
        + "Biometrika 58: 545-554.",
        Sources.Yamamura,
    ];

    public override void Run(Input input, ResultBuilder result)
    {
        var transformation = input.Get(ResponseColumn.Transform);
        var plot = input.Rows.Field(Plot);
        var treatment = input.Rows.Has(Treatment) ? input.Rows.Field(Treatment) : null;
        var response = ResponseColumn.Find(input.Rows, [plot.Column, (treatment ?? plot).Column]);
        var rows = input.Rows.Complete(response, plot, Treatment);
        var components = VarianceComponents.Of(
            ResponseColumn.Numbers(rows, response, transformation),
            Predictors.Read(rows, plot),
            treatment is null ? null : Predictors.Read(rows, treatment),
            transformation,
            input.Level);

        var scale = ResponseColumn.Label(response.Header, transformation);
        var treatments = treatment?.Header ?? "Treatment";
        new VariancesReport(components, scale, treatments).AddTo(result);
        if (treatment is null)
        {
            result.Note($"No {Treatment} is given, so all rows with the same {plot.Header} are taken as one plot.");
        }

        VariancesCharts.Add(result, components, scale, treatments, plot.Header);
    }
}
