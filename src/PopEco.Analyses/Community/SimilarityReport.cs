using PopEco.Methods.Community;

namespace PopEco.Analyses.Community;

/// <summary>The answer, warnings and notes of community similarity.</summary>
internal sealed class SimilarityReport(ResultBuilder result, CommunityTable table, Similarity similarity)
{
    private const double UnequalTotals = 3;
    private const int MostClustersListed = 8;

    private bool IsMorisita => similarity.Index == SimilarityIndex.Morisita;

    public static string NameOf(SimilarityIndex index) => index switch
    {
        SimilarityIndex.Morisita => "Morisita's Cλ",
        SimilarityIndex.Horn => "Morisita-Horn similarity",
        SimilarityIndex.Percentage => "Percentage similarity",
        SimilarityIndex.BrayCurtis => "Bray-Curtis similarity",
        _ => "Sørensen similarity",
    };

    public void Write(IReadOnlyList<int?>? clusters)
    {
        result.Answer = Answer() + (clusters is null ? "" : " " + Describe(clusters));
        result.Finding("index", "Index", similarity.Index);
        result.Headline("mean_similarity", "Mean similarity of two sites", similarity.MeanSimilarity);
        result.Headline("cophenetic", "Fit of the tree (cophenetic r)", similarity.Tree.Cophenetic);
        WarnOfGaps();
        WarnOfValues();
        result.Note(
            "A tree forms even where communities change gradually, so its clusters are a summary and not a test. The "
            + "nearer the cophenetic r is to 1, the better the tree keeps the similarities.");
        result.Note(
            "Only Cλ has an interval, in the table of pairs; the other indices shift with sample size. "
            + CommunitySources.IndependentCatches);
        result.Methods = $"Sites were compared by {Citation()}, and grouped by average linkage (UPGMA; Sokal and "
            + "Michener 1958) on the similarities." + (IsMorisita
                ? $" The {result.Level} limits of Cλ come from a jackknife over the individuals of both sites, on the "
                    + "log scale, and stop at 1."
                : "");
    }

    private string Citation() => similarity.Index switch
    {
        SimilarityIndex.Morisita => "Morisita's (1959) Cλ, without cutting off values above 1",
        SimilarityIndex.Horn => "the Morisita-Horn index (Horn 1966)",
        SimilarityIndex.Percentage => "Whittaker's percentage similarity, the sum of each species' lesser share",
        SimilarityIndex.BrayCurtis => "the Bray-Curtis similarity of their abundances",
        _ => "the Dice-Sørensen similarity of their species lists",
    };

    private string Answer()
    {
        if (similarity.MeanSimilarity is not { } mean)
        {
            return $"No two of the {Show.Number(table.Sites.Count)} sites hold enough individuals to be compared.";
        }

        var scale = $"(0 is nothing in common, {(IsMorisita ? "about " : "")}1 the same community)";
        var index = NameOf(similarity.Index);
        return table.Sites is [var a, var b] ? $"{index} between {a} and {b} is {Show.Number(mean, 2)} {scale}."
            : $"{index} between the {Show.Number(table.Sites.Count)} sites averages {Show.Number(mean, 2)} {scale}."
                + (similarity.Tree.Merges is [var first, ..] && first.Similarity > 0
                    ? $" The most alike are {table.Sites[first.Left.FirstSite]} and "
                        + $"{table.Sites[first.Right.FirstSite]}, at {Show.Number(first.Similarity)}."
                    : "");
    }

    private string Describe(IReadOnlyList<int?> clusters)
    {
        var groups = table.Sites.Zip(clusters, (site, cluster) => (Site: site, Cluster: cluster))
            .Where(item => item.Cluster is not null)
            .GroupBy(item => item.Cluster, item => item.Site)
            .ToList();
        foreach (var group in groups.Take(MostClustersListed))
        {
            result.Note($"Cluster {group.Key}: {Show.List(group, most: 15)}.");
        }

        return $"Cut into {Show.Count(groups.Count, "cluster")}, the tree groups "
            + $"{Show.List(groups.Select(group => Show.Number(group.Count())), most: MostClustersListed + 4)} sites.";
    }

    private void WarnOfGaps()
    {
        var empty = table.Sites.Where((_, site) => table.Rows[site].Occupied == 0).ToList();
        result.WarnIf(
            empty.Count > 0,
            "empty-site",
            $"Nothing was found at {CommunityColumns.Name(empty)}, so there is nothing to compare there.");

        var outside = Enumerable.Range(0, table.Sites.Count).Except(similarity.Tree.Leaves)
            .Select(site => table.Sites[site]);
        var need = IsMorisita ? " Cλ needs 2 individuals at each site, and a species seen twice at one of them." : "";
        result.WarnIf(
            similarity.UndefinedPairs > 0,
            "undefined-pairs",
            $"{Show.Count(similarity.UndefinedPairs, "pair has", "pairs have")} no similarity, and the tree leaves out "
            + $"{CommunityColumns.Name([.. outside])}.{need}");
        result.WarnIf(
            similarity.Tree.Cophenetic is null,
            "no-cophenetic",
            "The fit of the tree is left empty, as it needs three or more sites that join at different similarities.");
        result.WarnIf(
            table.Sites.Count > SimilarityTables.MostSitesInPairs,
            "pairs-omitted",
            $"With over {SimilarityTables.MostSitesInPairs} sites the table of pairs is left empty. The "
            + "matrix is whole.");
    }

    private void WarnOfValues()
    {
        result.WarnIf(
            similarity.PairsAboveOne > 0,
            "above-one",
            $"Cλ exceeds 1 for {Show.Count(similarity.PairsAboveOne, "pair")}. Samples of one community scatter on "
            + "both sides of 1, so read these as \"the same\". They are not cut off, which would bias the averages.");
        result.WarnIf(
            !table.AreCounts,
            "not-counts",
            "Some values are not whole counts (or they add up to over 9e15), so Morisita's Cλ does not apply. The "
            + "Morisita-Horn index is its form for cover and biomass.");

        var totals = table.Rows.Select(row => row.Total).Where(total => total > 0).ToList();
        result.WarnIf(
            similarity.Index is not (SimilarityIndex.Morisita or SimilarityIndex.Horn)
                && totals.Max() > UnequalTotals * totals.Min(),
            "unequal-samples",
            $"The sites' totals run from {Show.Number(totals.Min())} to {Show.Number(totals.Max())}, and this index "
            + $"makes samples of unlike size look unlike. {SimilarityAnalysis.Index} "
            + $"{(table.AreCounts ? "morisita" : "horn")} is far less affected.");
    }
}
