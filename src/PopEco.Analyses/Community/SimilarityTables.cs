using PopEco.Methods.Community;

namespace PopEco.Analyses.Community;

/// <summary>
/// The tables of community similarity. Their cells are fetched, or computed, only as they are written.
/// </summary>
internal sealed class SimilarityTables(ResultBuilder result, CommunityTable table, Similarity similarity)
{
    public const int MostSitesInPairs = 300;

    private const int MostSitesShown = 20;
    private const int SitesInCorner = 10;

    private readonly int[] sites = [.. Enumerable.Range(0, table.Sites.Count)];

    public void Write(IReadOnlyList<int?>? clusters, double level)
    {
        AddMatrix();
        AddPairs(level);
        result.Table(SimilarityAnalysis.Merges, similarity.Tree.Merges)
            .Exact("step", "Step", merge => merge.Step)
            .Text("left", "Joins", merge => NameOf(merge.Left))
            .Text("right", "With", merge => NameOf(merge.Right))
            .Number("similarity", "Similarity", merge => merge.Similarity, decimals: 3)
            .Number("size", "Sites", merge => merge.Size)
            .Footnote("#3 stands for the cluster made at step 3.");

        var leaves = similarity.Tree.Leaves.Index().ToDictionary(leaf => leaf.Item, leaf => (double?)leaf.Index + 1);
        result.Table(SimilarityAnalysis.Sites, sites)
            .Text("site", "Site", site => table.Sites[site])
            .Number("individuals", "Total", site => table.Rows[site].Total)
            .Number("richness", "Species", site => table.Rows[site].Occupied)
            .Exact("leaf", "Place in the tree", site => leaves.GetValueOrDefault(site))
            .Exact("cluster", "Cluster", site => clusters?[site]);
    }

    private string NameOf(TreeBranch branch) => branch.Step is { } step ? $"#{step}" : table.Sites[branch.FirstSite];

    private void AddMatrix()
    {
        TableBuilder<int> Square(TableBuilder<int> matrix, int[] columns)
        {
            matrix.Text("site", "Site", site => table.Sites[site]);
            foreach (var other in columns)
            {
                var label = table.Sites[other];
                matrix.Add(new TableColumn(label, label, site => similarity[site, other]) { Decimals = 2 });
            }

            return matrix;
        }

        var whole = Square(result.Table(SimilarityAnalysis.Matrix, sites), sites);
        if (sites.Length > MostSitesShown)
        {
            var corner = sites[..SitesInCorner];
            Square(whole.ForPeople(corner), corner).Footnote(
                $"The first {SitesInCorner} of {Show.Number(sites.Length)} sites. For the whole matrix add "
                + "--out matrix.csv");
        }
    }

    private void AddPairs(double level)
    {
        var listed = sites.Length <= MostSitesInPairs ? sites : [];
        Lazy<SitePair> Compare(int a, int b) => new(() => SitePair.Of(table, a, b, level));
        var pairs = listed.SelectMany(a => listed[(a + 1)..], (a, b) => (A: a, B: b, Of: Compare(a, b))).ToList();
        result.Table(SimilarityAnalysis.Pairs, pairs)
            .Text("site_a", "Site", pair => table.Sites[pair.A])
            .Text("site_b", "With", pair => table.Sites[pair.B])
            .Number("shared", "Shared species", pair => pair.Of.Value.Shared)
            .Estimate("morisita", "Cλ", pair => pair.Of.Value.Morisita, decimals: 2)
            .Number("horn", "Horn", pair => pair.Of.Value.Horn, decimals: 2)
            .Number("percentage", "Percentage", pair => pair.Of.Value.Percentage, decimals: 2)
            .Number("bray_curtis", "Bray-Curtis", pair => pair.Of.Value.BrayCurtis, decimals: 2)
            .Number("sorensen", "Sørensen", pair => pair.Of.Value.Sorensen, decimals: 2)
            .Footnote(
                "The limits of Cλ stop at 1, as its true value does, so an estimate above 1 lies above its interval.");
    }
}
