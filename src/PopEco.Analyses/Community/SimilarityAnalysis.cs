using PopEco.Methods.Community;

namespace PopEco.Analyses.Community;

internal sealed class SimilarityAnalysis : Analysis
{
    public static readonly ChoiceOption<SimilarityIndex> Index = new(
        "index",
        "the measure of similarity for the matrix and the tree",
        ("morisita", SimilarityIndex.Morisita, "Cλ, for counts"),
        ("horn", SimilarityIndex.Horn, "Morisita-Horn, also for cover or biomass"),
        ("percentage", SimilarityIndex.Percentage, "Whittaker's sum of the lesser shares"),
        ("bray-curtis", SimilarityIndex.BrayCurtis, "responds to total abundance too"),
        ("sorensen", SimilarityIndex.Sorensen, "presence only"))
    { Otherwise = "morisita for whole counts, and horn for other values" };

    public static readonly TableSpec Matrix = new("matrix", "Similarity between sites");
    public static readonly TableSpec Pairs = new("pairs", "Every index for each pair", TableUse.Detail);
    public static readonly TableSpec Merges = new("merges", "Steps of the tree", TableUse.Detail);
    public static readonly TableSpec Sites = new("sites", "Sites and their clusters", TableUse.Detail);

    private static readonly IntegerOption Clusters =
        new("clusters", "cut the tree into this many groups", 1, int.MaxValue);
    private static readonly ChartSpec MapChart = new("heat-map", "Similarity of the sites, in the order of their tree");
    private static readonly ChartSpec TreeChart = new("tree", "The sites grouped by average linkage");

    public override string Name => "community similarity";

    public override string Question => "How similar are the sites' communities, and what clusters do they form?";

    public override string Guidance =>
        "Morisita's Cλ suits counts, even from samples of very different sizes. For a table with species in rows add "
        + "--transpose.";

    public override IReadOnlyList<string> Keywords =>
    [
        "Morisita", "C-lambda", "Horn", "Bray-Curtis", "Sorensen", "Dice", "Whittaker", "cluster", "UPGMA",
        "dendrogram", "beta diversity",
    ];

    public override IReadOnlyList<TableForm> Forms => [CommunityColumns.Wide, CommunityColumns.Long];

    public override IReadOnlyList<Option> Options =>
        [CommunityColumns.Site, CommunityColumns.Species, CommunityColumns.Count, Index, Clusters];

    public override IReadOnlyList<TableSpec> Tables => [Matrix, Pairs, Merges, Sites];

    public override IReadOnlyList<ChartSpec> Charts => [MapChart, TreeChart];

    public override Example Example => new("hunting-spider-traps.csv", (Clusters, "4"));

    public override IReadOnlyList<string> References =>
    [
        "Horn, H. S. (1966) Measurement of \"overlap\" in comparative ecological studies. American "
            + "Naturalist 100: 419-424.",
        CommunitySources.Morisita1959,
        Sources.MorisitaEcology,
        "Sokal, R. R. and Michener, C. D. (1958) A statistical method for evaluating systematic relationships. "
            + "University of Kansas Science Bulletin 38: 1409-1438.",
    ];

    public override void Run(Input input, ResultBuilder result)
    {
        var table = CommunityColumns.ReadTable(input, result);
        var similarity = Similarity.Of(table, input.FindChoice(Index), input.Resampling.CancellationToken);
        var clusters = input.Find(Clusters) is { } count ? similarity.Tree.Cut(count) : null;

        new SimilarityReport(result, table, similarity).Write(clusters);
        new SimilarityTables(result, table, similarity).Write(clusters, input.Level);
        var charts = new SimilarityCharts(table.Sites, similarity);
        result.Chart(MapChart, charts.HeatMap);
        if (similarity.Tree.Merges.Count > 0)
        {
            result.Chart(TreeChart, () => charts.Tree(input.Find(Clusters)));
        }
    }
}
