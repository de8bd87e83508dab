namespace PopEco.Validation.Scenarios;

/// <summary>Every scenario, in the order of the command line's topics.</summary>
internal static class AllScenarios
{
    public static IReadOnlyList<Scenario> List { get; } =
    [
        .. PatternScenarios.All,
        .. SamplingScenarios.All,
        .. AbundanceScenarios.All,
        .. LifeScenarios.All,
        .. GrowthScenarios.All,
        .. DiseaseScenarios.All,
        .. StandScenarios.All,
        .. CommunityScenarios.All,
        .. TrialScenarios.All,
    ];
}
