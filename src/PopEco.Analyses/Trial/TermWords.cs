using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

/// <summary>What the reports of anova and glm both say about a model's terms.</summary>
internal static class TermWords
{
    public const double Significance = 0.05;

    private static readonly string[] BlockHeaders = ["block", "blocks", "rep", "replicate", "ブロック", "反復"];

    /// <summary>The answer: the first three sentences that say something, so put the weightiest first.</summary>
    public static string Answer(params IEnumerable<string?> sentences) =>
        string.Join(' ', sentences.OfType<string>().Take(3));

    /// <summary>Which terms have a clear effect. A factor tested outside the data goes by its pairs.</summary>
    public static IEnumerable<string> Verdicts(
        string response,
        IReadOnlyList<(string Name, HypothesisTest? Test)> terms,
        Design design,
        IReadOnlyList<LevelComparison> pairs)
    {
        var atZero = design.FactorsTestedAtZero();
        var byPairs = pairs.Where(pair => atZero.Contains(pair.Term) && pair.HolmP is not null)
            .GroupBy(pair => pair.Term)
            .Select(factor => AtAverage(factor.Key, [.. factor]));
        return [Verdict(response, [.. terms.Where(term => !atZero.Contains(term.Name))]), .. byPairs];
    }

    /// <summary>The highest and lowest means of the term with the clearest effect, blocks coming last.</summary>
    public static string? Extremes(
        ResultBuilder result,
        IReadOnlyList<(string Name, HypothesisTest? Test)> terms,
        IReadOnlyList<LevelMean> means,
        string kindOfMean)
    {
        var byTerm = means.ToLookup(mean => mean.Term);
        bool HasRange(string term) =>
            byTerm[term].All(mean => mean.BackTransformed.Value is not null)
            && byTerm[term].DistinctBy(mean => mean.BackTransformed.Value).Count() > 1;

        // A clear interaction qualifies the main effects, so it comes before them; an unclear one comes after.
        int Precedence(string term, HypothesisTest? test) =>
            byTerm[term].First().Cell.Factors.Count == 1 ? 1 : test?.P < Significance ? 0 : 2;

        var leading = terms
            .Where(term => HasRange(term.Name))
            .OrderBy(term => BlockHeaders.Contains(term.Name, StringComparer.OrdinalIgnoreCase))
            .ThenBy(term => Precedence(term.Name, term.Test))
            .ThenBy(term => term.Test?.P ?? 1)
            .Select(term => byTerm[term.Name].OrderBy(mean => mean.BackTransformed.Value).ToList())
            .FirstOrDefault();
        return leading is [var lowest, .., var highest]
            ? $"By {lowest.Term}, the {kindOfMean} runs from {result.Describe(lowest.BackTransformed)} for "
                + $"\"{lowest.Level}\" to {result.Describe(highest.BackTransformed)} for \"{highest.Level}\"."
            : null;
    }

    /// <summary>The terms and covariates, for a methods paragraph.</summary>
    public static string Model(ModelColumns columns, Transformation ofCovariates)
    {
        var covariates = columns.Explanatory.Where(field => field.Role == ModelColumns.Covariates)
            .Select(field => ResponseColumn.Label(field.Header, ofCovariates))
            .ToList();
        var terms = string.Join(" + ", columns.Model.Terms.Select(columns.Model.NameOf));
        return covariates.Count == 0
            ? terms
            : $"{terms}, with {Show.List(covariates)} as {(covariates.Count == 1 ? "a covariate" : "covariates")}";
    }

    /// <summary>The warnings and notes that follow from the design alone.</summary>
    public static void Caution(ResultBuilder result, Design design, TableSpec pairs)
    {
        var uneven = design.UnevenFactors();
        result.WarnIf(
            uneven.Length > 0,
            "unbalanced",
            $"The levels of {Show.List(uneven)} do not all have the same number of rows, so an adjusted mean may "
            + "differ from the plain average of its rows.");
        var atZero = design.FactorsTestedAtZero();
        result.WarnIf(
            atZero.Length > 0,
            "tested-at-zero",
            $"Each level of {Show.List(atZero)} has its own slope, so the factor's own test compares the lines where "
            + $"the covariate is 0, outside the data. The table of {pairs.Key} compares them at its mean.");
        result.Note(ModelColumns.OneErrorTerm);
        var crowded = design.Terms.Where(term => term.IsOneFactor && term.Width >= Contrasts.MostLevelsPaired).ToList();
        if (crowded.Count > 0)
        {
            result.Note($"Levels are not compared in pairs for {Show.List(crowded.Select(term => term.Name))}, as "
                + $"there are over {Contrasts.MostLevelsPaired}.");
        }
    }

    private static string Verdict(string response, IReadOnlyList<(string Name, HypothesisTest? Test)> terms)
    {
        string Listed(Func<double?, bool> holds, string conjunction) => Show.List(
            terms.Where(term => holds(term.Test?.P)).Select(term => $"{Spoken(term.Name)} ({Show.P(term.Test?.P)})"),
            conjunction);

        return (Listed(p => p < Significance, "and"), Listed(p => p >= Significance, "or")) switch
        {
            ("", "") => $"No effect on {response} can be tested with these data; the warnings say why.",
            ("", var unclear) => $"There is no clear effect on {response} of {unclear}.",
            (var clear, "") => $"There is a clear effect on {response} of {clear}.",
            var (clear, unclear) => $"There is a clear effect on {response} of {clear}, but not of {unclear}.",
        };
    }

    private static string AtAverage(string factor, LevelComparison[] pairs)
    {
        var clear = pairs.Count(pair => pair.HolmP < Significance);
        var verdict = pairs is [var only]
            ? $"the levels of {factor} {(clear == 1 ? "differ" : "do not clearly differ")} ({Show.P(only.P)})"
            : $"there is a clear difference in {clear} of {pairs.Length} pairs of {factor}";
        return $"At the covariate's average, {verdict}.";
    }

    private static string Spoken(string term) => term.Contains(':') ? $"the interaction {term}" : term;
}
