using PopEco.Methods.Community;

namespace PopEco.Analyses.Community;

internal sealed class DistributionAnalysis : Analysis
{
    public static readonly TableSpec Models = new("models", "The laws compared");
    public static readonly TableSpec Octaves = new("octaves", "Observed and expected, by octave");
    public static readonly TableSpec Frequencies =
        new("frequencies", "Observed and expected, by count", TableUse.Detail);
    public static readonly TableSpec Ranks = new("ranks", "Observed and predicted, by rank", TableUse.Detail);
    public static readonly TableSpec Simulation = new("simulation", "Groups of each size over the random draws");

    private static readonly ChartSpec OctaveChart = new("octaves", "The laws, octave by octave");
    private static readonly ChartSpec RankChart = new("ranks", "Abundance against rank");
    private static readonly ChartSpec RareChart = new("frequencies", "The smallest counts against the log-series");
    private static readonly ChartSpec MapChart = new("map", "The points and their groups");
    private static readonly ChartSpec SimulationChart = new("simulation", "Group sizes over the random draws");

    public override string Name => "community distribution";

    public override string Question => "Which distribution best describes how individuals are shared among species?";

    public override string Guidance =>
        "Give whole counts; several sites are added together unless --by keeps them apart. The same laws are fitted "
        + "to the species in each genus with --genus, and to groups of mapped points with --link-distance. With "
        + "--points and no file, the points are random.";

    public override IReadOnlyList<string> Keywords =>
    [
        "species abundance", "log-series", "Fisher", "lognormal", "Preston", "Motomura", "geometric series",
        "negative binomial", "rank abundance", "octaves", "genera",
    ];

    public override IReadOnlyList<TableForm> Forms =>
    [
        CommunityColumns.Wide,
        CommunityColumns.Long,
        CommunityColumns.Frequencies,
        new("a row for each species, with its genus", DistributionSource.Genus),
        new("a row for each mapped point", DistributionSource.X, DistributionSource.Y),
    ];

    public override bool IsFileOptional => true;

    public override IReadOnlyList<Option> Options =>
    [
        CommunityColumns.Site, CommunityColumns.Species, CommunityColumns.Count, CommunityColumns.Frequency,
        DistributionSource.Genus, DistributionSource.X, DistributionSource.Y, DistributionSource.LinkDistance,
        DistributionSource.Points,
    ];

    public override IReadOnlyList<TableSpec> Tables => [Models, Octaves, Frequencies, Ranks, Simulation];

    public override IReadOnlyList<ChartSpec> Charts => [OctaveChart, RankChart, RareChart, MapChart, SimulationChart];

    public override Example Example => new("bci-trees-by-plot.csv");

    public override IReadOnlyList<string> References =>
    [
        "Bulmer, M. G. (1974) On fitting the Poisson lognormal distribution to species-abundance data. "
            + "Biometrics 30: 101-110.",
        CommunitySources.Fisher,
        Sources.MorisitaEcology,
        "Motomura, I. (1932) On the statistical treatment of communities. Zoological Magazine, Tokyo 44: 379-383. "
            + "In Japanese.",
        "Preston, F. W. (1948) The commonness, and rarity, of species. Ecology 29: 254-283.",
    ];

    public override void Check(Arguments arguments) => DistributionSource.Check(arguments);

    public override void Run(Input input, ResultBuilder result)
    {
        var source = DistributionSource.Read(input, result);
        var distribution = Fit(source, input, result);

        new DistributionReport(result, distribution, source).Write();
        DistributionTables.Write(result, distribution, source);
        var charts = new DistributionCharts(distribution, source.Unit);
        result.Chart(OctaveChart, charts.Octaves);
        result.Chart(RankChart, charts.Ranks);
        result.Chart(RareChart, charts.Frequencies);
        if (source.Map is { } map)
        {
            result.Chart(MapChart, () => GroupingCharts.Map(map, source.MapAxes));
        }

        if (source.Simulation is { } simulation)
        {
            result.Chart(SimulationChart, () => GroupingCharts.Simulation(simulation, result.Level));
        }
    }

    private static AbundanceDistribution Fit(DistributionSource source, Input input, ResultBuilder result)
    {
        if (source.Simulation is not null && AbundanceDistribution.Obstacle(source.Sample) is { } obstacle)
        {
            result.Warn(
                "not-fitted", $"The first draw was not fitted. {obstacle} Try more points or another link distance.");
            return AbundanceDistribution.Unfitted(source.Sample);
        }

        return AbundanceDistribution.Of(source.Sample, input.Level, input.Resampling.CancellationToken);
    }
}
