using PopEco.Analyses.Abundance;
using PopEco.Analyses.Community;
using PopEco.Analyses.Disease;
using PopEco.Analyses.Growth;
using PopEco.Analyses.Life;
using PopEco.Analyses.Model;
using PopEco.Analyses.Pattern;
using PopEco.Analyses.Sampling;
using PopEco.Analyses.Stand;
using PopEco.Analyses.Trial;

namespace PopEco.Analyses;

/// <summary>
/// Every analysis. The command line, its help, the web forms and the reference pages are drawn from here.
/// </summary>
internal static class Catalog
{
    public static IReadOnlyList<Topic> Topics { get; } =
    [
        new("pattern", "How are they spread?", () =>
        [
            new IndicesAnalysis(),
            new ScaleAnalysis(),
            new FitAnalysis(),
            new SpacingAnalysis(),
            new VarianceAnalysis(),
            new IncidenceAnalysis(),
            new AssociationAnalysis(),
            new ColonyAnalysis(),
        ]),
        new("sampling", "How many samples, and when can I stop?", () =>
        [
            new SequentialAnalysis(),
            new PrecisionAnalysis(),
        ]),
        new("abundance", "How many are there?", () =>
        [
            new QuadratAnalysis(),
            new DistanceAnalysis(),
            new PassageAnalysis(),
            new RemovalAnalysis(),
            new ClosedAnalysis(),
            new OpenAnalysis(),
        ]),
        new("life", "When do they die, and what comes next year?", () =>
        [
            new AgesAnalysis(),
            new LifeTableAnalysis(),
            new RatesAnalysis(),
            new ProjectionAnalysis(),
            new DegreeDaysAnalysis(),
            new StagesAnalysis(),
            new KeyFactorAnalysis(),
        ]),
        new("growth", "How does density limit increase?", () =>
        [
            new LogisticAnalysis(),
            new GenerationsAnalysis(),
            new ReproductionAnalysis(),
        ]),
        new("model", "Will it settle, cycle or die out?", () =>
        [
            new AggregationAnalysis(),
            new CompetitionAnalysis(),
            new PredationAnalysis(),
            new ParasitoidAnalysis(),
            new ResourceAnalysis(),
        ]),
        new("disease", "Will a vector-borne disease persist?", () =>
        [
            new DiseaseFitAnalysis(),
            new ForecastAnalysis(),
            new ThresholdAnalysis(),
        ]),
        new("stand", "How does a plant stand thin itself?", () =>
        [
            new DensityEffectAnalysis(),
            new ThinningLineAnalysis(),
            new TrajectoryAnalysis(),
            new SimulateAnalysis(),
            new AllometryAnalysis(),
            new FormAnalysis(),
        ]),
        new("community", "How do communities compare?", () =>
        [
            new DiversityAnalysis(),
            new SimilarityAnalysis(),
            new DistributionAnalysis(),
            new PyramidAnalysis(),
        ]),
        new("trial", "Did the treatment matter?", () =>
        [
            new AnovaAnalysis(),
            new GlmAnalysis(),
            new RanksAnalysis(),
            new VariancesAnalysis(),
        ]),
    ];

    public static IEnumerable<Analysis> Analyses => Topics.SelectMany(topic => topic.Analyses);

    /// <summary>The analysis with a name such as "life table".</summary>
    public static Analysis? Find(string name) => Topics
        .FirstOrDefault(topic => name.StartsWith(topic.Name + " ", StringComparison.Ordinal))?
        .Analyses.FirstOrDefault(analysis => analysis.Name == name);
}

/// <summary>
/// Analyses that answer one kind of question. They are loaded only when asked for, which speeds the start.
/// </summary>
internal sealed record Topic(string Name, string Question, Func<IReadOnlyList<Analysis>> Load)
{
    public IReadOnlyList<Analysis> Analyses => field ??= Load();
}
