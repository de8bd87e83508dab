using PopEco.Methods.Community;

namespace PopEco.Analyses.Community;

internal sealed class DiversityAnalysis : Analysis
{
    public static readonly NumberOption Rarefy = new(
        "rarefy", "the number of individuals at which richness is compared", ValueRange.From(1).Whole())
    { Otherwise = "the smallest sample with 2 or more" };

    public static readonly TableSpec Sites = new("sites", "Diversity of each site");
    public static readonly TableSpec Curves = new("rarefaction", "Rarefaction curves", TableUse.Detail);

    private static readonly ChartSpec IndexChart = new("indices", "Diversity of each site");
    private static readonly ChartSpec CurveChart = new("rarefaction", "Species expected among fewer individuals");
    private static readonly ChartSpec BetaChart = new("beta-alpha", "Morisita's β against that of a log-series");

    public override string Name => "community diversity";

    public override string Question =>
        "How rich and how even is each site, and how do they compare at one sample size?";

    public override string Guidance =>
        "Give counts of individuals, with the rare species left in. Cover or biomass gives only richness, Shannon's H, "
        + "dominance and evenness. For a table with species in rows add --transpose.";

    public override IReadOnlyList<string> Keywords =>
    [
        "Simpson", "Shannon", "Fisher's alpha", "Morisita's beta", "Chao1", "rarefaction", "richness", "evenness",
        "coverage",
    ];

    public override IReadOnlyList<TableForm> Forms =>
        [CommunityColumns.Wide, CommunityColumns.Long, CommunityColumns.Frequencies];

    public override IReadOnlyList<Option> Options =>
        [CommunityColumns.Site, CommunityColumns.Species, CommunityColumns.Count, CommunityColumns.Frequency, Rarefy];

    public override IReadOnlyList<TableSpec> Tables => [Sites, Curves];

    public override IReadOnlyList<ChartSpec> Charts => [IndexChart, CurveChart, BetaChart];

    public override Example Example => new("bci-trees-by-plot.csv");

    public override IReadOnlyList<string> References =>
    [
        "Chao, A. (1984) Nonparametric estimation of the number of classes in a population. Scandinavian Journal of "
            + "Statistics 11: 265-270.",
        "Chao, A., Wang, Y. T. and Jost, L. (2013) Entropy and the species accumulation curve: a novel entropy "
            + "estimator via discovery rates of new species. Methods in Ecology and Evolution 4: 1091-1100.",
        CommunitySources.Fisher,
        "Hurlbert, S. H. (1971) The nonconcept of species diversity: a critique and alternative parameters. "
            + "Ecology 52: 577-586.",
        Sources.MorisitaEcology,
        "Simpson, E. H. (1949) Measurement of diversity. Nature 163: 688.",
    ];

    public override void Run(Input input, ResultBuilder result)
    {
        var data = CommunityColumns.ReadSamples(input, result);
        var comparison = DiversityComparison.OfSamples(
            data.Samples, data.Pooled, input.Level, input.Find(Rarefy), input.Resampling.CancellationToken);
        var sites = data.Sites.Select((label, site) => new SiteDiversity(label, comparison.Sites[site])).ToList();
        var curves = sites.Take(comparison.AreCounts ? SiteCurve.MostSites : 0)
            .Select((site, index) => new SiteCurve(site, Rarefaction.Curve(data.Samples[index], input.Level)))
            .ToList();

        new DiversityReport(result, comparison, sites).Write(curves);
        new DiversityWarnings(result, comparison, sites).Write(sizeWasGiven: input.Has(Rarefy));
        result.Chart(IndexChart, () => DiversityCharts.Indices(sites, comparison, result.Level));
        if (comparison.AreCounts)
        {
            result.Chart(CurveChart, () => DiversityCharts.Curves(curves, comparison.RarefiedTo, result.Level));
        }

        if (sites.Exists(site => site.Of.BetaOfLogSeries is not null))
        {
            result.Chart(BetaChart, () => DiversityCharts.BetaAgainstAlpha(sites));
        }
    }
}

internal sealed record SiteDiversity(string Label, Diversity Of);

internal sealed record SiteCurve(SiteDiversity Site, IReadOnlyList<RarefactionPoint> Points)
{
    public const int MostSites = 100;

    public string Label => Site.Label;
}
