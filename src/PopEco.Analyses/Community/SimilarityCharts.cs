using PopEco.Methods.Community;

namespace PopEco.Analyses.Community;

internal sealed class SimilarityCharts(IReadOnlyList<string> labels, Similarity similarity)
{
    private const int MostLabels = 100;
    private const double TreeShareOfMap = 0.2;

    private readonly SiteTree tree = similarity.Tree;

    private string IndexName => SimilarityReport.NameOf(similarity.Index);

    /// <summary>The similarity at which the leaves stand.</summary>
    private double Tips => Math.Max(1, tree.Merges is [var first, ..] ? first.Similarity : 1);

    public Chart HeatMap()
    {
        int[] order = [.. tree.Leaves.Union(Enumerable.Range(0, labels.Count))];
        var (edge, depth) = (-0.5, TreeShareOfMap * order.Length);
        var span = tree.Merges is [.., var root] && root.Similarity < Tips ? Tips - root.Similarity : 1;
        var branches = Branches((place, height) => new ChartPoint(place, edge - depth * (Tips - height) / span));
        return new Chart(
            SitesAxis(order),
            SitesAxis(order) with { Minimum = edge - 1.05 * depth },
            new HeatMap(order.Length, order.Length, (column, row) => similarity[order[row], order[column]], 0, 1)
            { Label = IndexName },
            branches)
        {
            Caption = "Dark blocks on the diagonal are groups of alike sites."
                + (similarity.PairsAboveOne > 0 ? " Orange cells are above 1." : "")
                + (similarity.UndefinedPairs > 0 ? " Grey cells are undefined." : ""),
        };
    }

    public Chart Tree(int? clusters)
    {
        var cut = clusters is { } count ? HeightOfCut(count) : (double?)null;
        return new Chart(
            new Axis(IndexName) { IsReversed = true, Maximum = Tips },
            SitesAxis(tree.Leaves),
            Branches((place, height) => new ChartPoint(height, place)),
            cut is { } at ? new Rule(at) { IsVertical = true, Ink = Ink.Series(1) } : null)
        {
            Caption = "Two branches join at the mean similarity between their sites."
                + (clusters is { } made ? $" The dashed line cuts the tree into {Show.Count(made, "cluster")}." : ""),
        };
    }

    private Axis SitesAxis(IReadOnlyList<int> order) => order.Count <= MostLabels
        ? Axis.Of("", order.Select(site => labels[site]))
        : Axis.Of($"{Show.Number(order.Count)} sites", []) with { Maximum = order.Count - 0.5 };

    /// <summary>Midway between the last merge that is kept and the first that is undone.</summary>
    private double HeightOfCut(int clusters)
    {
        var kept = tree.Leaves.Count - clusters;
        var above = kept > 0 ? tree.Merges[kept - 1].Similarity : Tips;
        return kept < tree.Merges.Count ? (above + tree.Merges[kept].Similarity) / 2 : above - 0.02;
    }

    /// <summary>The dendrogram as one broken line, given where a place among the leaves and a similarity lie.</summary>
    private Line Branches(Func<double, double, ChartPoint> at)
    {
        var tops = tree.Leaves.Index()
            .ToDictionary(leaf => leaf.Item, leaf => (Place: (double)leaf.Index, Height: Tips));
        var points = new List<ChartPoint>();
        foreach (var merge in tree.Merges)
        {
            var (left, right, height) = (tops[merge.Left.FirstSite], tops[merge.Right.FirstSite], merge.Similarity);
            points.AddRange(
                at(left.Place, left.Height), at(left.Place, height), at(right.Place, height),
                at(right.Place, right.Height), default);
            tops[merge.Left.FirstSite] = ((left.Place + right.Place) / 2, height);
        }

        return new Line(points) { Ink = Ink.Black, Weight = labels.Count <= MostLabels ? 1.1 : 0.5 };
    }
}
