using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

/// <summary>The words, tests and table of <see cref="VariancesAnalysis"/>.</summary>
internal sealed class VariancesReport(VarianceComponents components, string scale, string treatment)
{
    public static readonly TableSpec Variances = new("variances", "Variances within and between plots");

    private const int EnoughPlots = 10;

    private bool IsCompared => components.Treatments.Count > 1;

    public void AddTo(ResultBuilder result)
    {
        result.Answer = IsCompared
            ? Comparison($"Within plots, the variance of {scale}", components.Within, item => item.Within) + " "
                + Comparison("Between plots, it", components.Between, item => item.Between)
            : $"The variance of {scale} is {result.Describe(components.Treatments[0].Within)} within plots, and "
                + $"{result.Describe(components.Treatments[0].Between)} between plots.";
        if (IsCompared)
        {
            result.Test("within", "Equal variances within plots (χ²)", components.Within);
            result.Test("between", "Equal variances between plots (χ²)", components.Between);
            result.Test("within_reml", "Equal within plots, by REML (χ²)", components.RestrictedWithin);
            result.Test("between_reml", "Equal between plots, by REML (χ²)", components.RestrictedBetween);
            result.Test("means", "Equal means (F)", components.Means);
        }

        AddTable(result);
        AddWarnings(result);
        result.Note("Tests and intervals of variances rely on normal values far more than those of means do. One wild "
            + "plant can make a treatment look more variable.");
        result.Methods = Methods(result.Level);
    }

    private string Comparison(string subject, HypothesisTest? test, Func<TreatmentVariances, Estimate> variance)
    {
        var ordered = components.Treatments.OrderBy(item => variance(item).Value).ToList();
        var (lowest, highest) = (variance(ordered[0]).Value, variance(ordered[^1]).Value);
        var verdict = test?.P < TermWords.Significance ? "differs" : "does not clearly differ";
        var range = lowest == highest
            ? $"{Show.Number(lowest, 2)} for all"
            : $"from {Show.Number(lowest, 2)} for \"{ordered[0].Name}\" "
                + $"to {Show.Number(highest, 2)} for \"{ordered[^1].Name}\"";
        return $"{subject} {verdict} with {treatment} ({Show.P(test?.P)}): {range}.";
    }

    private void AddTable(ResultBuilder result)
    {
        var table = result.Table(Variances, components.Treatments)
            .Text("treatment", treatment, item => item.Name)
            .Exact("plots", "Plots", item => item.PlotCount)
            .Exact("n", "Plants", item => item.PlantCount)
            .Number("mean", "Mean", item => item.Mean)
            .Number("within", "Within", item => item.Within.Value)
            .Number("within_se", "SE", item => item.Within.StandardError)
            .Number("between", "Between", item => item.Between.Value)
            .Number("between_se", "SE", item => item.Between.StandardError)
            .Number("within_reml", "Within, REML", item => item.RestrictedWithin)
            .Number("between_reml", "Between, REML", item => item.RestrictedBetween)
            .Limits("within_", item => item.Within)
            .Limits("between_", item => item.Between)
            .Number("variance_of_means", "Variance of the plot means", item => item.VarianceOfMeans);
        List<(string Kind, TreatmentVariances Item, Estimate Variance, double Restricted)> rows =
        [
            .. components.Treatments.Select(item => ("within plots", item, item.Within, item.RestrictedWithin)),
            .. components.Treatments.Select(item => ("between plots", item, item.Between, item.RestrictedBetween)),
        ];
        table.ForPeople(rows)
            .Text("kind", "Variance", row => row.Kind)
            .Text("treatment", treatment, row => row.Item.Name)
            .Exact("plots", "Plots", row => row.Item.PlotCount)
            .Exact("n", "Plants", row => row.Item.PlantCount)
            .Number("mean", "Mean", row => row.Item.Mean)
            .Estimate("variance", "Estimate", row => row.Variance)
            .Number("se", "SE", row => row.Variance.StandardError)
            .Number("reml", "REML", row => row.Restricted)
            .Footnote($"Of {scale}. With few plots the maximum-likelihood estimate between plots runs low; REML, the "
                + "restricted estimate, corrects that.");
    }

    private void AddWarnings(ResultBuilder result)
    {
        string NamesWhere(Func<TreatmentVariances, bool> holds) => Show.List(
            components.Treatments.Where(holds).Select(item => IsCompared ? $"\"{item.Name}\"" : "these data"));

        var alike = NamesWhere(item => item.Between.Value == 0);
        var outside = components.Treatments.Any(item => item.Within.Value < item.Within.Lower)
            ? " The variance within plots is then that of all the plants together, and may fall below its interval, "
                + "which rests on the differences within plots alone."
            : "";
        result.WarnIf(
            alike.Length > 0,
            "at-boundary",
            $"For {alike}, the plots differ no more than their plants would make them. The variance between plots is "
            + $"estimated as 0, with no standard error; its interval shows how large it could be.{outside}");
        var few = NamesWhere(item => item.PlotCount < EnoughPlots);
        result.WarnIf(
            few.Length > 0,
            "few-plots",
            $"With under {EnoughPlots} plots for {few}, what is said of the variance between plots is rough.");
        result.WarnIf(
            IsCompared && components.Means is null,
            "perfect-fit",
            "Within each treatment all plots have the same mean, so the treatments' means cannot be tested.");
    }

    private string Methods(string level)
    {
        var tests = IsCompared
            ? " Equal variances were tested by likelihood ratios, and equal means by F on the plot means."
            : "";
        return $"The variances of {scale} within and between plots were estimated for each treatment under a normal "
            + "model, by maximum likelihood as in Yamamura (2000) and by REML (Patterson and Thompson 1971). The "
            + $"{level} limits are exact χ² limits within plots, and REML profile limits between plots.{tests}";
    }
}
