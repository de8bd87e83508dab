using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>The words and estimates of <see cref="KeyFactorAnalysis"/>.</summary>
internal sealed class KeyFactorReport(
    KeyFactors split,
    Cohorts cohorts,
    KeyFactorSource source,
    KeyFactorSettings settings)
{
    private const int EnoughTables = 8;

    private string Total => source == KeyFactorSource.Components ? "the log of the product" : "total mortality";

    public void AddTo(ResultBuilder result)
    {
        result.Answer = string.Join(' ', Sentences(result));
        result.Finding("key_stage", "Key stage", cohorts.Stages[split.KeyStage].Name);
        if (split.KeyFactor is { } key)
        {
            result.Finding("key_factor", "Key factor", key.Name);
        }

        result.Headline("variance", $"Variance of {Total}, V(K)", split.Variance);
        result.Headline("mean_total", "Mean of K", split.MeanTotal);
        result.Headline("n", "Life tables", split.Totals.Count);
        WarnOfStages(result);
        WarnOfTerms(result);
        result.Note(
            "A key stage is the one behind the differences between life tables. It need not be the stage where most "
            + "die, nor one that regulates the population.");
        result.Note("The p-values and intervals take the life tables as independent, which successive generations "
            + "may not be.");
        result.Methods = Methods(result.Level);
    }

    private IEnumerable<string> Sentences(ResultBuilder result)
    {
        var slope = split.Stages[split.KeyStage].Slope;
        var limits = Show.Range(slope.Lower, slope.Upper, limit => Show.Percent(limit));
        var share = $"{Show.Percent(slope.Value)} ({result.Level} interval {limits})";
        yield return $"The key stage is {cohorts.Stages[split.KeyStage].Name}: it accounts for {share} of the variance "
            + $"in {Total} among the {Show.Number(split.Totals.Count)} life tables.";
        if (split.KeyFactor is { } key)
        {
            var test = key.Test is null ? "" : $" ({Show.P(key.Test.P)})";
            var through = cohorts.Stages[key.ByStage.Index().MaxBy(cell => cell.Item).Index].Name;
            yield return $"The key factor is {key.Name}, with {ShareOf(key)}{test}, acting most through {through}; "
                + $"{ShareOf(split.Residual)} is unexplained.";
        }

        if (StagesWhere(stage => stage.Density?.IsConfirmed == true) is { Length: > 0 } dependent)
        {
            yield return $"Mortality rises with density in {dependent}.";
        }
    }

    private string ShareOf(FactorContribution factor) =>
        Show.Percent(Math.Round(factor.Contribution / split.Variance, 6));

    private string StagesWhere(Func<StageContribution, bool> holds) =>
        Show.List(split.Stages.Index().Where(item => holds(item.Item)).Select(item => cohorts.Stages[item.Index].Name));

    private void WarnOfStages(ResultBuilder result)
    {
        void WarnOf(Func<StageContribution, bool> holds, string code, Func<string, string> message)
        {
            var stages = StagesWhere(holds);
            result.WarnIf(stages.Length > 0, code, message(stages));
        }

        result.WarnIf(
            split.Totals.Count < EnoughTables,
            "few-tables",
            $"With only {split.Totals.Count} life tables, one unusual table can decide which stage is the key one.");
        WarnOf(stage => stage.IsConstant, "constant-stage", stages =>
            $"The part of {stages} is the same in every life table, so it contributes 0 and has no correlation.");
        WarnOf(stage => stage.Density is { Slope.Value: null }, "constant-stage", stages =>
            $"The number entering {stages} is the same in every life table, so its effect cannot be tested.");
        WarnOf(stage => source != KeyFactorSource.Components && stage.Parts.Min() < -1e-9, "negative-k", stages =>
            $"In some life tables the numbers rise after {stages}, so k is negative. Sampling error, arrivals or "
            + "births can do that; so can stages in the wrong order.");
    }

    private void WarnOfTerms(ResultBuilder result)
    {
        if (split.KeyFactor is not { } key)
        {
            return;
        }

        result.WarnIf(
            split.Residual.Contribution > key.Contribution,
            "mostly-unexplained",
            $"The unexplained share, {ShareOf(split.Residual)}, is larger than that of any factor or covariate. What "
            + "matters most may not have been recorded.");
        result.WarnIf(
            split.Residual.Df == 0,
            "no-error-df",
            "The factors and covariates use up every life table, so none can be tested. Leave one out, or add tables.");
        result.WarnIf(
            split.Residual.Df > 0 && key.Test is null,
            "perfect-fit",
            "The factors and covariates fit K exactly, which leaves no scatter to test them against.");
    }

    private string Methods(string level)
    {
        var parts = source switch
        {
            KeyFactorSource.Numbers => "the stages' killing powers, k = log₁₀(N / next N) (Varley and Gradwell 1960)",
            KeyFactorSource.Components => "the common logarithms of the components of a product",
            _ => "the stages' killing powers (Varley and Gradwell 1960)",
        };
        var added = settings.Add == 0 ? "" : $", after adding {Show.Exact(settings.Add)} to every value";
        var terms = split.Factors.Count == 0
            ? ""
            : $" Each part was fitted by least squares to {Show.List(split.Factors.Select(factor => factor.Name))}, "
                + "and its covariance with K was divided among these terms and the residual (after Yamamura 2000). "
                + "Each term was tested by F in the model of K.";
        var density = source == KeyFactorSource.Numbers
            ? " Density dependence was tested by regressing k on log₁₀ N, and checked by the reverse regression "
                + "(Varley and Gradwell 1968)."
            : "";
        return $"K was the sum of {parts}{added}. Its variance was split into each part's covariance with K, whose "
            + $"share is the slope of the part on K (Podoler and Rogers 1975), given with {level} limits."
            + terms + density;
    }
}
