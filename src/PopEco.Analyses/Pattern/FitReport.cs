using PopEco.Methods.Pattern;
using static PopEco.Analyses.Pattern.PatternWords;

namespace PopEco.Analyses.Pattern;

/// <summary>The answer, numbers and warnings of pattern fit.</summary>
internal sealed class FitReport(ResultBuilder result, CountModels fit, double level)
{
    public static readonly TableSpec Models = new("models", "The distributions compared");
    public static readonly TableSpec Frequencies = new("frequencies", "Units observed and expected");
    public static readonly TableSpec Classes = new("classes", "The classes of the χ² tests", TableUse.Detail);

    private const double CloseAic = 2;

    private List<CountModelFit> Rivals =>
        [.. fit.Models.Where(row => row.Model != fit.Best.Model && !row.HasCollapsed && row.DeltaAic <= CloseAic)];

    private bool FitsPoorly => fit.Best.GoodnessOfFit?.P < 1 - level;

    public void Write()
    {
        result.Answer = Answer();
        result.Finding("best_model", "Best distribution", fit.Best.Model);
        AddEstimates();
        result.Test("overdispersion", "Poisson, against negative binomial (likelihood ratio)", fit.Overdispersion);
        AddTables();
        WarnOfChoice();
        WarnOfGaps();
    }

    private static string Names(IEnumerable<CountModelFit> models) =>
        Show.List(models.Select(row => NameOf(row.Model)));

    private string Answer()
    {
        var test = fit.Best.GoodnessOfFit is { P: var p } ? $"test of fit: {Show.P(p)}" : "its fit cannot be tested";
        var caveat = FitsPoorly ? ", but even it fits poorly"
            : Rivals.Count > 0 ? $", with the {Names(Rivals)} about as good"
            : "";
        var clumping = fit.K.Value is null
            ? "The variance is no more than random counts would have."
            : $"The negative binomial has k = {result.Describe(fit.K)}; the smaller k, the stronger the clumping.";
        return $"The {NameOf(fit.Best.Model)} distribution describes the counts best ({test}){caveat}. {clumping}";
    }

    private void AddEstimates()
    {
        result.Headline("mean", "Mean count", fit.Mean);
        result.Headline("k", "Negative binomial: k", fit.K);
        result.Estimate("polya_d", "Negative binomial: Pólya's d = mean/k", fit.PolyaD);
        result.Estimate("mixed_low_share", "Mixed Poisson: share of sparse units", fit.MixedLowShare);
        result.Estimate("mixed_low_mean", "Mixed Poisson: their mean", fit.MixedLowMean);
        result.Estimate("mixed_high_mean", "Mixed Poisson: mean of the rest", fit.MixedHighMean);
        result.Estimate("neyman_clusters", "Neyman type A: clusters in a unit", fit.NeymanClusters);
        result.Estimate("neyman_size", "Neyman type A: cluster size", fit.NeymanSize);
        result.Estimate("thomas_clusters", "Thomas: clusters in a unit", fit.ThomasClusters);
        result.Estimate("thomas_size", "Thomas: cluster size", fit.ThomasSize);
    }

    private void AddTables()
    {
        result.Table(Models, fit.Models)
            .Word("model", "Model", row => row.Model).ShownAs(row => NameOf(row.Model))
            .Number("parameters", "Parameters", row => row.Parameters)
            .Number("log_likelihood", "Log-likelihood", row => row.LogLikelihood).Hidden()
            .Number("aic", "AIC", row => row.Aic, decimals: 1)
            .Number("delta_aic", "ΔAIC", row => row.DeltaAic, decimals: 1)
            .ShownAs(row => row.DeltaAic < 0.05 ? "0.0" : null)
            .Number("weight", "Weight", row => row.Weight, decimals: 2)
            .ShownAs(row => row.Weight < 0.005 ? "0.00" : null)
            .Number("classes", "Classes", row => row.Aic is null ? null : row.Classes.Count).Hidden()
            .Number("chi_square", "χ²", row => row.ChiSquare, decimals: 1)
            .Number("df", "df", row => row.GoodnessOfFit?.Df)
            .Probability("p", "p", row => row.GoodnessOfFit?.P)
            .Footnote("The lowest AIC is best. A small p means that the counts depart from that distribution.");

        var frequencies = result.Table(Frequencies, [.. fit.Observed.Index()])
            .Exact("count", "Count", row => row.Item.Count)
            .Number("observed", "Observed", row => row.Item.Units);
        foreach (var model in fit.Models)
        {
            double? Expected(int row) => model.Aic is null ? null : model.Expected[row];
            var key = Kebab.Of(model.Model).Replace('-', '_');
            frequencies.Number(key, NameOf(model.Model), row => Expected(row.Index), decimals: 1)
                .ShownAs(row => Expected(row.Index) < 0.05 ? "0.0" : null);
        }

        var classes = fit.Models.SelectMany(model => model.Classes, (model, pooled) => (model.Model, Class: pooled));
        result.Table(Classes, [.. classes])
            .Word("model", "Model", row => row.Model).ShownAs(row => NameOf(row.Model))
            .Exact("from", "From", row => row.Class.From)
            .Exact("to", "To", row => row.Class.To).ShownAs(row => row.Class.To is null ? "or more" : null)
            .Number("observed", "Observed", row => row.Class.Observed)
            .Number("expected", "Expected", row => row.Class.Expected, decimals: 1);
    }

    private void WarnOfChoice()
    {
        result.Note(
            "The interval of k holds for negative binomial counts. If huge counts are commoner than that allows, k "
            + "comes out too large, and the test of fit seldom shows it.");
        result.Warn(
            "fit-is-not-mechanism",
            "A good fit does not show how the pattern arose. As Morisita warns, different processes lead to the same "
            + "distribution, a small sample suits several, and units of another size would give another. See pattern "
            + "scale for the last.");
        result.WarnIf(
            Rivals.Count > 0,
            "no-clear-best",
            $"These counts cannot separate the {NameOf(fit.Best.Model)} from the {Names(Rivals)}: the AICs are within "
            + $"{CloseAic}.");
        result.WarnIf(
            FitsPoorly,
            "poor-fit",
            $"The counts depart even from the best distribution ({Show.P(fit.Best.GoodnessOfFit?.P)}). The rootogram "
            + "shows where.");
    }

    private void WarnOfGaps()
    {
        List<CountModelFit> collapsed = [.. fit.Models.Where(row => row.HasCollapsed)];
        List<CountModelFit> untested = [.. fit.Models.Where(row => row is { Aic: not null, GoodnessOfFit: null })];
        result.WarnIf(
            collapsed.Count > 0,
            "poisson-limit",
            $"The best fit of the {Names(collapsed)} is the Poisson itself, which leaves no further parameter to "
            + "estimate.");
        result.WarnIf(
            fit.Models.Any(row => row.Aic is null),
            "counts-too-large",
            "The Neyman type A and Thomas distributions are not fitted when a count exceeds 1000.");
        result.WarnIf(
            untested.Count > 0,
            "too-few-classes",
            $"After pooling, too few classes are left to test the fit of the {Names(untested)}. That takes more "
            + "units.");
        WarnOfOpenK(result, fit.K);
    }
}
