using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

internal sealed class RanksAnalysis : Analysis
{
    private static readonly ColumnOption Treatment = new("treatment", "the treatments", Holds.Labels);

    private static readonly ColumnOption Frequency = new(
        "frequency", "how many units had the row's value", Holds.Counts)
    { Otherwise = "each row is one unit" };

    public override string Name => "trial ranks";

    public override string Question => "Do the treatments differ, assuming no distribution?";

    public override string Guidance =>
        "Only the order of the values matters, so outliers and skew do no harm. The units must be independent. Blocks "
        + "are not allowed for: use trial anova for those.";

    public override IReadOnlyList<string> Keywords =>
        ["Kruskal-Wallis", "Dunn", "Mann-Whitney", "Wilcoxon", "non-parametric", "permutation test", "median"];

    public override IReadOnlyList<TableForm> Forms =>
        [new("a row for each unit, or for each value with its frequency", ResponseColumn.Response, Treatment)];

    public override IReadOnlyList<Option> Options => [ResponseColumn.Response, Treatment, Frequency];

    public override IReadOnlyList<TableSpec> Tables => [RanksReport.Treatments, RanksReport.Pairs];

    public override IReadOnlyList<ChartSpec> Charts => [RanksCharts.Values, RanksCharts.Means];

    public override Example Example =>
        new("spray-trial-insects.csv", (ResponseColumn.Response, "insects"), (Treatment, "spray"));

    public override IReadOnlyList<string> References =>
    [
        "Dunn, O. J. (1964) Multiple comparisons using rank sums. Technometrics 6: 241-252.",
        TrialSources.Holm,
        "Kruskal, W. H. and Wallis, W. A. (1952) Use of ranks in one-criterion variance analysis. Journal of the "
        + "American Statistical Association 47: 583-621.",
    ];

    public override void Run(Input input, ResultBuilder result)
    {
        var labels = input.Rows.Field(Treatment);
        var response = ResponseColumn.Find(input.Rows, [labels.Column]);
        var rows = input.Rows.Complete(response, labels, Frequency);
        var (values, treatment) = (rows.Numbers(response), Predictors.Read(rows, labels));
        var ranks = KruskalWallis.Of(values, treatment, rows.NumbersIfAny(Frequency), input.Resampling);

        new RanksReport(ranks, response.Header, labels.Header).AddTo(result, input.Resampling.Count);
        new RanksCharts(ranks, treatment, response.Header).AddTo(result, values, rows.Has(Frequency));
    }
}
