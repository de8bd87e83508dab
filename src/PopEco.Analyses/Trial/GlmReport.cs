using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

/// <summary>The words and estimates of <see cref="GlmAnalysis"/>. Size heads any totals or exposures.</summary>
internal sealed class GlmReport(DevianceAnalysis fit, ModelColumns columns, DevianceSettings settings, string? size)
{
    /// <summary>What the means are of, such as "aphids / traps".</summary>
    public string Subject => size is null ? columns.Response.Header : $"{columns.Response.Header} / {size}";

    private bool IsBinomial => settings.Family == ErrorFamily.Binomial;

    public void AddTo(ResultBuilder result, Rows rows)
    {
        List<(string, HypothesisTest?)> terms = [.. fit.Terms.Select(term => (term.Name, term.Test))];
        result.Answer = TermWords.Answer(
        [
            .. TermWords.Verdicts(Subject, terms, fit.Design, fit.Ratios),
            TermWords.Extremes(result, terms, fit.Means, IsBinomial ? "adjusted proportion" : "adjusted mean"),
            PerArea(),
            .. fit.Terms.Select(term => Slope(result, term)),
        ]);
        AddEstimates(result);
        TermWords.Caution(result, fit.Design, GlmTables.Ratios);
        WarnOfScale(result);
        result.WarnIf(
            fit.BoundaryRows.Count > 0,
            "at-boundary",
            $"The model fits {(IsBinomial ? "a proportion of exactly 0 or 1" : "a mean of exactly 0")} in "
            + $"{rows.Name(fit.BoundaryRows)}, which therefore cannot help to judge the scatter. A mean or ratio that "
            + "depends on those rows is at its limit, or empty if that is infinite or unknown, and has no standard "
            + "error. The means of other factors average over those rows too, so compare their levels by the ratios. "
            + "The tests and intervals still apply.");
        result.WarnIf(
            !fit.HasConverged,
            "not-converged",
            "A fit did not converge, and its results are left empty. Try fewer terms, or look for an extreme value.");
        result.Note("The chart of residuals should show an even band. If it fans out, the variance grows faster than "
            + "the model assumes, and the largest means are less certain than they look.");
        result.Methods = Methods(result.Level);
    }

    private string? Slope(ResultBuilder result, DevianceTerm term) => term.Slope is { Value: not null } slope
        ? $"The {(IsBinomial ? "log odds change" : "natural log of the mean changes")} by {result.Describe(slope)} "
            + $"for each unit of {ResponseColumn.Label(term.Name, settings.CovariateTransformation)}."
        : null;

    private string? PerArea() => fit.PerArea switch
    {
        null => null,
        { P: < TermWords.Significance and var p } =>
            $"Per unit area, the number changes with {settings.Density} ({Show.P(p)}).",
        { P: var p } => $"Per unit area, the number does not clearly change with {settings.Density} ({Show.P(p)}).",
    };

    private void AddEstimates(ResultBuilder result)
    {
        result.Headline("scale", fit.IsScaleFixed ? "Scale φ, fixed" : "Scale φ, Pearson's χ²/df", fit.Scale);
        result.Estimate("deviance", "Residual deviance", fit.Deviance);
        if (settings.Family == ErrorFamily.Gamma)
        {
            result.Headline("cv", "Coefficient of variation between plots", fit.CoefficientOfVariation);
        }
        else if (fit.ResidualDf > 0)
        {
            result.Test("dispersion", "More scatter than chance gives? (χ²)", fit.Dispersion);
        }

        if (IsBinomial)
        {
            result.Headline("pooled", "Proportion over all rows", fit.Pooled);
        }

        if (settings.Density is { } density)
        {
            result.Test("per_area", $"Does the number per area change with {density}? (F)", fit.PerArea);
        }
    }

    private void WarnOfScale(ResultBuilder result)
    {
        var consequence = (fit.IsScaleFixed, IsBinomial) switch
        {
            (true, _) => "With a fixed scale, the tests and intervals may claim too much.",
            (_, true) => "The model's tests and intervals allow for that, but the exact intervals are too narrow.",
            _ => "The tests and intervals allow for that, which those with --scale 1 would not.",
        };
        result.WarnIf(
            fit.Dispersion?.P < TermWords.Significance,
            "overdispersed",
            $"The plots vary more than {(IsBinomial ? "binomial" : "Poisson")} chance explains "
            + $"({Show.P(fit.Dispersion?.P)}). {consequence}");
        result.WarnIf(
            fit.IsScaleFixed && settings.Scale is null,
            "no-replication",
            "These rows cannot show how much plots vary, so the scale is fixed at 1. The tests then hold only if every "
            + "individual is independent of the others.");
        result.WarnIf(
            fit.IsPerfectFit,
            "perfect-fit",
            "The model fits every row exactly, so the scale cannot be estimated."
            + (fit.IsScaleFixed ? "" : " Tests and intervals need it to be fixed with --scale."));
    }

    private string Methods(string level)
    {
        var family = settings.Family switch
        {
            ErrorFamily.Gamma => "gamma errors and the log link",
            ErrorFamily.Poisson => "Poisson errors and the log link",
            _ => "binomial errors and the logit link",
        };
        var offset = size is null || IsBinomial ? "" : $" The logarithm of {size} was an offset.";
        var tests = fit.IsScaleFixed
            ? $"by χ², with the scale fixed at {Show.Exact(fit.Scale)}"
            : "by F, with the scale estimated from Pearson's χ²";
        var exact = IsBinomial ? " Summed proportions have exact limits (Clopper and Pearson 1934)." : "";
        var perArea = settings.Density is null
            ? ""
            : " Numbers per area are the means per plant times the planting density (Yamamura 2000).";
        return $"A generalised linear model of {Subject} with {family} (McCullagh and Nelder 1989) was fitted with the "
            + $"terms {TermWords.Model(columns, settings.CovariateTransformation)}.{offset} The rise in deviance on "
            + $"dropping each term alone was tested {tests}. Adjusted means and ratios have {level} profile limits, "
            + $"and the p-values of pairs were adjusted as in Holm (1979).{exact}{perArea}";
    }
}
