using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

/// <summary>The tables of <see cref="GlmAnalysis"/>.</summary>
internal static class GlmTables
{
    public static readonly TableSpec Ratios = new("ratios", "Ratios between levels");

    private static readonly TableSpec Deviance = new("deviance", "Analysis of deviance");
    private static readonly TableSpec Slopes = new("slopes", "Slopes of the covariates");
    private static readonly TableSpec Proportions = new("proportions", "Summed proportions");
    private static readonly TableSpec Curve = new("curve", "Per plant and per area");

    public static TableSpec[] All => [Deviance, LevelTables.Means, Ratios, Slopes, Proportions, Curve];

    public static void Add(ResultBuilder result, DevianceAnalysis fit, ErrorFamily family, string subject)
    {
        var isBinomial = family == ErrorFamily.Binomial;
        result.Table(Deviance, fit.Terms)
            .Text("term", "Term", term => term.Name)
            .Exact("df", "df", term => term.Df)
            .Exact("df2", "Error df", _ => fit.IsScaleFixed ? null : fit.ResidualDf).Hidden(fit.IsScaleFixed ? 1 : 0)
            .Number("deviance", "Deviance", term => term.Deviance)
            .Number("f", "F", term => term.Test?.Statistic, decimals: 2)
            .Probability("p", "p", term => term.Test?.P)
            .Footnote("The deviance is how much worse the fit is without that term alone."
                + (fit.IsScaleFixed ? " With a fixed scale, p is that of df × F as χ²." : ""));
        LevelTables.AddMeans(result, fit.Means, subject, isTransformed: false);
        result.Table(Ratios, fit.Ratios)
            .Levels()
            .Number("ratio", isBinomial ? "Odds ratio" : "Ratio", pair => pair.Ratio.Value)
            .Limits("", pair => pair.Ratio)
            .Tests()
            .Footnote(LevelTables.PairsFootnote);
        result.Table(Slopes, [.. fit.Terms.Where(term => term.Slope is not null)])
            .Text("term", "Covariate", term => term.Name)
            .Number("slope", "Slope", term => term.Slope?.Value)
            .Number("se", "SE", term => term.Slope?.StandardError)
            .Limits("", term => term.Slope ?? default)
            .Footnote($"Of the natural logarithm of the {(isBinomial ? "odds" : "mean")}.");
        if (isBinomial)
        {
            AddProportions(result, fit.Proportions);
        }

        if (fit.Curve.Count > 0)
        {
            AddCurve(result, fit.Curve);
        }
    }

    private static void AddProportions(ResultBuilder result, IReadOnlyList<LevelProportion> levels) =>
        result.Table(Proportions, levels)
            .Text("term", "Term", level => level.Term)
            .Text("level", "Level", level => level.Level)
            .Number("successes", "Number", level => level.Successes)
            .Number("total", "Out of", level => level.Total)
            .Number("proportion", "Proportion", level => level.Proportion.Value, decimals: 3)
            .Limits("", level => level.Proportion)
            .Footnote("These exact intervals treat every individual as independent, and adjust for nothing.");

    private static void AddCurve(ResultBuilder result, IReadOnlyList<DensityResponse> curve) =>
        result.Table(Curve, curve)
            .Exact("density", "Density", point => point.Density)
            .Number("per_plant", "Per plant", point => point.PerPlant.Value)
            .Number("per_plant_se", "SE", point => point.PerPlant.StandardError).Hidden()
            .Limits("per_plant_", point => point.PerPlant)
            .Number("per_area", "Per area", point => point.PerArea.Value)
            .Number("per_area_se", "SE", point => point.PerArea.StandardError).Hidden()
            .Limits("per_area_", point => point.PerArea);
}
