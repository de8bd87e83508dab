using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

/// <summary>The words and estimates of <see cref="AnovaAnalysis"/>.</summary>
internal sealed class AnovaReport(Anova anova, ModelColumns columns, AnovaSettings settings)
{
    private string Scale => ResponseColumn.Label(columns.Response.Header, settings.Transformation);

    public void AddTo(ResultBuilder result)
    {
        List<(string, HypothesisTest?)> terms = [.. anova.Terms.Select(term => (term.Name, term.Test))];
        var kindOfMean = settings.Transformation switch
        {
            Transformation.None => "adjusted mean",
            Transformation.Log10 => "geometric mean",
            _ => "back-transformed mean",
        };
        result.Answer = TermWords.Answer(
        [
            .. TermWords.Verdicts(columns.Response.Header, terms, anova.Design, anova.Differences),
            TermWords.Extremes(result, terms, anova.Means, kindOfMean),
            CommonSlope(result),
        ]);
        result.Headline("r_squared", "Share of the variation explained, R²", anova.RSquared);
        result.Headline("residual_sd", $"Residual SD of {Scale}", anova.ResidualStandardDeviation);
        if (anova.VarianceTrend is not null || anova.IsPerfectFit)
        {
            result.Test("variance_trend", "Does the scatter change with the mean? (χ²)", anova.VarianceTrend);
        }

        TermWords.Caution(result, anova.Design, AnovaTables.Differences);
        AddWarnings(result);
        result.Note("The plots must be independent, and scatter about the model normally and equally; the charts of "
            + "residuals show whether they do.");
        result.Methods = Methods(result.Level);
    }

    private string? CommonSlope(ResultBuilder result)
    {
        var sloped = anova.Design.Terms.Where(term => !term.HasOnlyFactors).ToList();
        if (sloped is not [{ Members: [var covariate] }])
        {
            return null;
        }

        var across = ResponseColumn.Label(covariate.Name, settings.CovariateTransformation);
        return $"The slope of {Scale} on {across} is {result.Describe(anova.Lines[0].Slope)}.";
    }

    private void AddWarnings(ResultBuilder result)
    {
        result.WarnIf(
            anova.VarianceTrend?.P < TermWords.Significance,
            "variance-trend",
            $"The scatter changes with the mean ({Show.P(anova.VarianceTrend?.P)}), so some intervals are too narrow "
            + "and others too wide. Try another --transform, or trial glm.");
        var differing = anova.ParallelSlopes.Where(slopes => slopes.Differ).ToList();
        result.WarnIf(
            differing.Count > 0,
            "slopes-differ",
            $"The lines are not parallel for {Show.List(differing.Select(slopes => slopes.Factor).Distinct())}, so "
            + "the differences between levels depend on the covariate. Add "
            + $"{Show.List(differing.Select(slopes => slopes.Added))} to --terms.");
        result.WarnIf(
            anova.IsPerfectFit,
            "perfect-fit",
            "The model fits every row exactly, which leaves no scatter for tests or intervals. Check that the "
            + "response holds measurements, and not repeated means.");
    }

    private string Methods(string level)
    {
        var slopes = anova.Design.Terms.All(term => term.HasOnlyFactors)
            ? ""
            : " Means are at the covariates' averages, and common slopes were checked by adding separate ones.";
        return $"A linear model of {Scale} was fitted by least squares with the terms "
            + $"{TermWords.Model(columns, settings.CovariateTransformation)}. Terms were tested by F on Type III sums "
            + "of squares, as in Yamamura (2000). Adjusted means weight the other factors' levels equally and have "
            + $"Student's {level} limits; the p-values of pairs were adjusted as in Holm (1979).{slopes} Constant "
            + "variance was checked by the score test of Cook and Weisberg (1983).";
    }
}
