using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

internal sealed class AnovaAnalysis : Analysis
{
    public override string Name => "trial anova";

    public override string Question => "Do the treatments differ, once blocks, seasons and covariates are allowed for?";

    public override string Guidance =>
        $"{ModelColumns.OneErrorTerm} A column in --terms is taken as categories, even if it holds numbers, unless "
        + "--covariates lists it. For counts and proportions on their own scale, see trial glm.";

    public override IReadOnlyList<string> Keywords =>
    [
        "analysis of variance", "ANCOVA", "covariance", "randomised blocks", "factorial", "Type III", "regression",
        "least-squares means", "parallel slopes", "Yamamura",
    ];

    public override IReadOnlyList<TableForm> Forms => [ModelColumns.Form];

    public override IReadOnlyList<Option> Options =>
    [
        ResponseColumn.Response, ModelColumns.Covariates, ModelColumns.Terms, ResponseColumn.Transform,
        ModelColumns.CovariateTransform,
    ];

    public override IReadOnlyList<TableSpec> Tables => AnovaTables.All;

    public override IReadOnlyList<ChartSpec> Charts => AnovaCharts.All;

    public override Example Example => new(
        "cabbage-spacing-blocks-simulated.csv",
        (ResponseColumn.Response, "eggs"),
        (ModelColumns.Terms, "block + spacing * season"),
        (ResponseColumn.Transform, "log10"));

    public override IReadOnlyList<string> References =>
    [
        "Cook, R. D. and Weisberg, S. (1983) Diagnostics for heteroscedasticity in regression. Biometrika 70: 1-10.",
        TrialSources.Holm,
        Sources.Yamamura,
    ];

    public override void Check(Arguments arguments) => ModelColumns.Check(arguments);

    public override void Run(Input input, ResultBuilder result)
    {
        var settings = new AnovaSettings
        {
            Transformation = input.Get(ResponseColumn.Transform),
            CovariateTransformation = input.Get(ModelColumns.CovariateTransform),
            Level = input.Level,
        };
        var columns = ModelColumns.Of(input);
        var rows = input.Rows.Complete([columns.Response, .. columns.Explanatory]);
        var anova = Anova.Of(
            ResponseColumn.Numbers(rows, columns.Response, settings.Transformation),
            columns.Model,
            columns.ReadPredictors(rows, settings.CovariateTransformation),
            settings);

        var scale = ResponseColumn.Label(columns.Response.Header, settings.Transformation);
        new AnovaReport(anova, columns, settings).AddTo(result);
        AnovaTables.Add(result, anova, settings.Transformation, scale);
        AnovaCharts.Add(result, anova, scale, settings.CovariateTransformation);
    }
}
