using PopEco.Analyses.Sampling;
using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

internal sealed class IncidenceAnalysis : Analysis
{
    private static readonly NumberListOption Predict = new(
        "predict", "the shares of occupied units to turn into densities", ValueRange.Share)
    { Default = "0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9" };

    private static readonly NumberOption PredictUnits = new(
        "predict-units", "the number of units inspected to find each share", ValueRange.From(1).Whole())
    { Otherwise = "the median units of the samples" };

    public override string Name => "pattern incidence";

    public override string Question => "What density goes with a given share of occupied units?";

    public override string Guidance =>
        "Count a range of sparse and crowded samples once to fit the curve. After that it is enough to note whether "
        + "each unit is occupied, as long as the units stay the same size.";

    public override IReadOnlyList<string> Keywords =>
    [
        "Kono-Sugino", "presence-absence", "binomial sampling", "occupancy", "infested leaves", "Nachman",
        "Gerrard-Chiang",
    ];

    public override IReadOnlyList<TableForm> Forms =>
        [SampleColumns.UnitForm, new("a row for each sample", SampleColumns.Mean, SampleColumns.Proportion)];

    public override IReadOnlyList<Option> Options =>
    [
        SampleColumns.Sample, CountColumns.Count, CountColumns.Frequency,
        SampleColumns.Mean, SampleColumns.Proportion, SampleColumns.Units, SampleColumns.Variance,
        Predict, PredictUnits,
    ];

    public override IReadOnlyList<TableSpec> Tables =>
        [IncidenceReport.Predictions, IncidenceReport.Models, IncidenceReport.Samples, ReadyOptions.Table];

    public override IReadOnlyList<ChartSpec> Charts => IncidenceCharts.All;

    public override Example Example => new("beilschmiedia-quadrats.csv");

    public override IReadOnlyList<string> References =>
    [
        "Kono, T. and Sugino, T. (1958) On the estimation of the density of rice stems infested by the rice stem "
            + "borer. Japanese Journal of Applied Entomology and Zoology 2: 184-188.",
        CurveReport.MacKinnonWhite,
        "Wilson, E. B. (1927) Probable inference, the law of succession, and statistical inference. "
            + "Journal of the American Statistical Association 22: 209-212.",
        Sources.Yamamura,
    ];

    public override void Run(Input input, ResultBuilder result)
    {
        var (samples, fit) =
            SampleColumns.Fit(input.Rows, input, SampleColumns.Proportion, all => Incidence.Of(all, input.Level));
        var units = input.Find(PredictUnits);
        var predictions = Array.ConvertAll(input.Get(Predict), share => fit.Predict(share, units));
        new IncidenceReport(result, samples, fit).Write(predictions, wereAskedFor: input.Has(Predict));
        var meanLabel = SampleColumns.MeanLabel(input.Rows, input, SampleColumns.Proportion);
        new IncidenceCharts(fit, samples, meanLabel, units).AddTo(result);
        Offer(result, fit);
        result.Note(
            "A density's interval is for one new field, and errs on the wide side. It allows for doubt about the line, "
            + "for fields that stray from it and, when the units are known, for chance in the share itself.");
        result.Note(
            "The new field must be as clumped as those fitted, and sampled with the same unit. If it is more clumped, "
            + "its density is higher than the curve says.");
        result.Note(
            "The a, b, c and d of the negative binomial curves come from occupancy, so they differ from those of "
            + "pattern variance.");
        result.Methods =
            "The share p of occupied units was related to the mean count m by least squares of ln(−ln(1 − p)) on ln m "
            + "(Kono and Sugino 1958), with HC3 standard errors (MacKinnon and White 1985), and compared on that scale "
            + "with three negative binomial curves (Yamamura 2000). Where the numbers of units were known it was also "
            + "fitted as a quasi-binomial GLM with the complementary log-log link. Densities invert the least-squares "
            + $"line; their {result.Level} intervals combine its prediction error with Wilson's (1927) for p.";
    }

    private static void Offer(ResultBuilder result, Incidence fit) => new ReadyOptions(areForScoring: true)
        .Pair(new(IncidenceModel.KonoSugino), PlanOptions.KonoSugino, fit.KonoF.Value, fit.KonoG.Value)
        .Pair(new(IncidenceModel.IwaoColony), PlanOptions.Colonies, fit.ColonyK, fit.ColonySize)
        .Iwao(new(IncidenceModel.NbIwao), fit.NbIwaoAlpha, fit.NbIwaoBeta, presence: true)
        .Taylor(new(IncidenceModel.NbTaylor), fit.NbTaylorA, fit.NbTaylorB, presence: true)
        .Offer(
            result,
            [fit.BestModel, IncidenceModel.KonoSugino],
            "With --presence, the plans use the Poisson wherever the law's variance falls below the mean.");
}
