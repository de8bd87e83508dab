using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

internal sealed class VarianceAnalysis : Analysis
{
    public override string Name => "pattern variance";

    public override string Question => "How does the variance of counts grow with their mean?";

    public override string Guidance =>
        "Give samples from sparse and from crowded fields or dates, ten or more if you can, all with units of one "
        + "size. The report ends with the options that turn the fitted law into a sampling plan.";

    public override IReadOnlyList<string> Keywords =>
    [
        "Taylor's power law", "Iwao's regression", "mean crowding", "Nelder", "two-phase", "mean-variance",
        "aggregation",
    ];

    public override IReadOnlyList<TableForm> Forms =>
        [SampleColumns.UnitForm, new("a row for each sample", SampleColumns.Mean, SampleColumns.Variance)];

    public override IReadOnlyList<Option> Options =>
    [
        SampleColumns.Sample, CountColumns.Count, CountColumns.Frequency,
        SampleColumns.Mean, SampleColumns.Variance, SampleColumns.Units, SampleColumns.Species,
    ];

    public override IReadOnlyList<TableSpec> Tables =>
        [VarianceReport.Models, VarianceReport.Slopes, VarianceReport.Samples, ReadyOptions.Table];

    public override IReadOnlyList<ChartSpec> Charts => VarianceCharts.All;

    public override Example Example => new("beilschmiedia-quadrats.csv");

    public override IReadOnlyList<string> References =>
    [
        "Iwao, S. (1968) A new regression method for analyzing the aggregation pattern of animal populations. "
            + "Researches on Population Ecology 10: 1-20.",
        CurveReport.MacKinnonWhite,
        "Taylor, L. R. (1961) Aggregation, variance and the mean. Nature 189: 732-735.",
        Sources.Yamamura,
    ];

    public override void Run(Input input, ResultBuilder result)
    {
        var (samples, fit) =
            SampleColumns.Fit(input.Rows, input, SampleColumns.Variance, all => MeanVariance.Of(all, input.Level));
        new VarianceReport(result, samples, fit, input.Level).Write();
        new VarianceCharts(fit, SampleColumns.MeanLabel(input.Rows, input, SampleColumns.Variance)).AddTo(result);
        Offer(result, fit);
        result.Note(
            "b = 1 with a = 1 is randomness, and b = 2 is clumping of the same relative strength at every density. In "
            + "Iwao's regression α is the number of others in an individual's own colony, and β is 1 when colonies lie "
            + "at random.");
        result.Note(
            "Most samples underrate their variance, and a fit on the log scale follows them: a and c come out "
            + "low, by about 20% with 10 units a sample and 10% with 30, and their intervals do not allow for that.");
        result.Note(
            "The intervals let the scatter change with density, so they differ from those of a spreadsheet's "
            + "regression.");
        result.Methods =
            "Taylor's (1961) power law was fitted by least squares of ln variance on ln mean, and Iwao's (1968) "
            + "regression by least squares of mean crowding on the mean. The quadratic, two-phase and Nelder laws "
            + "(Yamamura 2000) were fitted by least squares of ln variance. Samples of one unit, or with no mean or "
            + $"variance above 0, were left out. The {result.Level} intervals and t tests use HC3 standard errors "
            + "(MacKinnon and White 1985)."
            + (fit.Species is null ? "" : " The exponents of species were compared by the F test of parallel lines.");
    }

    private static void Offer(ResultBuilder result, MeanVariance fit) => new ReadyOptions()
        .Taylor(new(VarianceModel.Taylor), fit.TaylorACorrected, fit.TaylorB.Value)
        .Iwao(new(VarianceModel.Iwao), fit.IwaoAlphaCorrected, fit.IwaoBetaCorrected)
        .Iwao(new("iwao-regression", "Iwao's regression"), fit.IwaoAlpha.Value, fit.IwaoBeta.Value)
        .Offer(
            result,
            [fit.BestModel, VarianceModel.Taylor],
            "Taylor's and Iwao's laws are raised here by their mean of exp(residual): as fitted on the log scale, they "
            + "would plan too few units. The plans do not take the two-phase law or Nelder's; use Taylor's for those.");
}
