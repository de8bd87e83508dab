using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

/// <summary>The words and tables of <see cref="RanksAnalysis"/>.</summary>
internal sealed class RanksReport(KruskalWallis ranks, string response, string treatment)
{
    public static readonly TableSpec Treatments = new("treatments", "Treatments");
    public static readonly TableSpec Pairs = new("pairs", "Pairs of treatments");

    private const int EnoughValues = 5;

    private List<RankedTreatment> Small => [.. ranks.Treatments.Where(item => item.Count < EnoughValues)];

    public void AddTo(ResultBuilder result, int? draws)
    {
        result.Answer = Answer();
        result.Finding("permutation", "Permutation test", ranks.PermutationKind);
        result.Headline("epsilon_squared", "Share of rank variance between treatments, ε²", ranks.EpsilonSquared);
        result.Test("kruskal_wallis", "Kruskal-Wallis H, as χ²", ranks.Test);
        if (ranks.Permutation is not null || ranks.Test is null)
        {
            result.Test("permutation", "Kruskal-Wallis H, by permutation", ranks.Permutation);
        }

        AddTables(result);
        AddWarnings(result);
        result.Note("The units must be independent, and blocks are not allowed for. The test finds a treatment whose "
            + "values tend to be higher; that is a difference in medians only if the spreads are alike.");
        result.Methods = Methods(draws ?? RankPermutations.DefaultDraws);
    }

    private string Answer()
    {
        if (ranks.Test is not { } test)
        {
            return $"Every value of {response} is the same, so there is nothing to rank.";
        }

        var permutation = ranks.PermutationKind == PermutationKind.Exact || Small.Count > 0 ? ranks.Permutation : null;
        var p = permutation?.P ?? test.P;
        var verdict = p < TermWords.Significance ? "There is a clear effect" : "There is no clear effect";
        var clear = ranks.Pairs.Count(pair => pair.HolmP < TermWords.Significance);
        var pairs = ranks.Pairs.Count > 1
            ? $" After Holm's adjustment there is a clear difference in {clear} of {ranks.Pairs.Count} pairs."
            : "";
        return $"{verdict} of {treatment} on {response} (H = {Show.Fixed(test.Statistic, 2)}, "
            + $"{(permutation is null ? "" : "permutation ")}{Show.P(p)}). {Extremes()}{pairs}";
    }

    private string Extremes()
    {
        static string Named(RankedTreatment item) => $"\"{item.Name}\" (median {Show.Number(item.Median)})";

        var ordered = ranks.Treatments.OrderBy(item => item.MeanRank).ToList();
        return ordered[0].MeanRank == ordered[^1].MeanRank
            ? "All have the same mean rank."
            : $"The lowest ranks are those of {Named(ordered[0])}, and the highest those of {Named(ordered[^1])}.";
    }

    private void AddTables(ResultBuilder result)
    {
        result.Table(Treatments, ranks.Treatments)
            .Text("treatment", treatment, item => item.Name)
            .Number("n", "Units", item => item.Count)
            .Number("mean", "Mean", item => item.Mean)
            .Number("se", "SE", item => item.StandardError)
            .Number("median", "Median", item => item.Median)
            .Number("mean_rank", "Mean rank", item => item.MeanRank, decimals: 1);
        result.Table(Pairs, ranks.Pairs)
            .Text("treatment", treatment, pair => pair.Treatment)
            .Text("versus", "Versus", pair => pair.Versus)
            .Number("z", "z", pair => pair.Z, decimals: 2)
            .Probability("p", "p", pair => pair.P)
            .Probability("p_holm", "Holm's p", pair => pair.HolmP)
            .Footnote("Dunn's z is positive when the first ranks higher. Holm's p allows for all the pairs.");
    }

    private void AddWarnings(ResultBuilder result)
    {
        var small = Small;
        var advice = ranks.Permutation is null ? "" : " Go by the permutation p.";
        var single = small.Exists(item => item.Count == 1) ? " A single value has no standard error." : "";
        result.WarnIf(
            small.Count > 0,
            "small-groups",
            $"With under {EnoughValues} values for {Show.List(small.Select(item => item.Name))}, the p-values from χ² "
            + $"and z are rough.{advice}{single}");
        result.WarnIf(ranks.Test is null, "no-variation", "All the values are equal, so nothing can be tested.");
    }

    private string Methods(int draws)
    {
        var permutation = ranks.PermutationKind switch
        {
            PermutationKind.Exact => " H was also compared with every allocation of the values to the treatments.",
            PermutationKind.Random =>
                $" H was also compared with {Show.Number(draws)} random allocations of the values.",
            _ => "",
        };
        return $"The values of {response} were compared between the levels of {treatment} by the test of Kruskal and "
            + $"Wallis (1952), corrected for ties.{permutation} Pairs were compared by the z of Dunn (1964), with "
            + "p-values adjusted as in Holm (1979).";
    }
}
