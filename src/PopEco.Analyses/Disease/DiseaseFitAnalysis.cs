using PopEco.Methods.Disease;

namespace PopEco.Analyses.Disease;

internal sealed class DiseaseFitAnalysis : Analysis
{
    private static readonly ColumnOption Region = new("region", "regions that share the parameters", Holds.Labels);

    private static readonly ColumnOption Variance = new(
        "variance", "the variance that goes with each density", Holds.Numbers, ValueRange.NonNegative)
    { Otherwise = "give a variance law instead" };

    private static readonly ColumnOption[] Measured =
        [SurveyColumns.Density, SurveyColumns.Viruliferous, SurveyColumns.Diseased];

    public override string Name => "disease fit";

    public override string Question =>
        "What do my surveys show of transmission through eggs and through plants, and of its reach?";

    public override string Guidance =>
        "It needs years of surveys: vectors per sampling unit, the share of them that carry the virus, and the share "
        + "of plants diseased. Regions named by --region are fitted together; --by would fit each alone. A row with "
        + "an empty cell still serves wherever it can. Give the variances of the counts, or one variance law.";

    public override IReadOnlyList<string> Keywords =>
        ["Yamamura", "rice stripe virus", "planthopper", "transovarial", "vertical transmission", "epidemiology"];

    public override IReadOnlyList<TableForm> Forms =>
        [new("a row for each region and year, in any order", [SurveyColumns.Year, .. Measured])];

    public override IReadOnlyList<Option> Options =>
        [SurveyColumns.Year, Region, .. Measured, Variance, .. DiseaseOptions.Laws.All, SurveyColumns.Percent];

    public override IReadOnlyList<TableSpec> Tables => DiseaseFitReport.Tables;

    public override IReadOnlyList<ChartSpec> Charts => DiseaseFitCharts.All;

    public override Example Example => new("rice-stripe-simulated.csv");

    public override IReadOnlyList<string> References => [Sources.Yamamura];

    public override void Check(Arguments arguments) => DiseaseOptions.Laws.Read(arguments);

    public override void Run(Input input, ResultBuilder result)
    {
        var laws = DiseaseOptions.Laws;
        var law = laws.Read(input);
        var rows = input.Rows.Complete(SurveyColumns.Year, Region);
        var measured = Measured.Select(rows.Field).ToList();
        if (law is null && !rows.Has(Variance))
        {
            throw new InputException(
                $"Nothing says how the vectors are spread. Name a column of variances with {Variance}, or give a "
                + $"variance law with {laws.Iwao}, {laws.K} or {laws.Taylor}.",
                Variance);
        }

        var regions = rows.Has(Region) ? rows.Labels(Region) : null;
        var variances = law is null ? rows.NumbersWithGaps(Variance) : null;
        var surveys = SurveyColumns.Read(input, rows)
            .Select((survey, i) => survey with { Region = regions?[i], Variance = variances?[i] })
            .ToList();
        WarnOfGaps(result, rows, law is null ? [.. measured, rows.Field(Variance)] : measured);

        var fit = rows.Blame(() => DiseaseFit.Of(surveys, law, input.Level));
        result.WarnIf(
            fit.Uninformative.Count > 0,
            "uninformative-rows",
            "Without viruliferous vectors the model expects no infection whatever its parameters, so at least one "
            + $"step of the fit left out {rows.Name(fit.Uninformative)}.");
        new DiseaseFitReport(fit, result).Add();
        DiseaseFitCharts.Add(result, fit, rows.Header);
    }

    private static void WarnOfGaps(ResultBuilder result, Rows rows, List<Field> fields)
    {
        var gaps = fields.Select(field => (field.Header, Positions: rows.MissingIn(field)))
            .Where(gap => gap.Positions.Count > 0)
            .Select(gap => $"\"{gap.Header}\" in {rows.Name(gap.Positions)}")
            .ToList();
        result.WarnIf(
            gaps.Count > 0,
            "missing-values",
            $"Some cells are empty: {string.Join("; ", gaps)}. Those rows serve only the steps that can do without.");
    }
}
