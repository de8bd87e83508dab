using System.Text.RegularExpressions;
using PopEco.Analyses;
using PopEco.Validation.Harness;
using PopEco.Validation.Scenarios;

namespace PopEco.Tests.Validation;

/// <summary>Holds the Catalog, the scenarios, their saved results and the manual's page together.</summary>
public partial class PublishedResultsTests
{
    private const string Remedy = "Run: dotnet run -c Release --project validation/PopEco.Validation -- --new";

    private static readonly string[] WithNoIntervalAndNoTest =
    [
        "pattern colony", "life project", "model aggregation", "model competition", "model predation",
        "model parasitoid", "model resource", "disease forecast", "disease threshold", "stand simulate",
        "community pyramid",
    ];

    private static readonly Results Saved = Results.Parse(Read(PopEco.Validation.Program.ResultsPath));

    [Fact]
    public void Every_analysis_is_measured_or_has_nothing_to_measure() => Assert.Equal(
        Catalog.Analyses.Select(analysis => analysis.Name).Order(),
        AllScenarios.List.Select(scenario => scenario.Analysis).Distinct().Concat(WithNoIntervalAndNoTest).Order());

    [Fact]
    public void Each_has_two_scenarios_where_its_assumptions_hold_and_one_where_they_fail() =>
        Assert.All(AllScenarios.List.GroupBy(scenario => scenario.Analysis, scenario => scenario.Setting), settings =>
        {
            Assert.True(settings.Count(setting => setting.AssumptionsHold) >= 2);
            Assert.Contains(settings, setting => !setting.AssumptionsHold);
            Assert.Distinct(settings.Select(setting => setting.Data));
        });

    [Fact]
    public void Every_figure_rests_on_a_thousand_samples_or_more() => Assert.All(AllScenarios.List, scenario =>
        Assert.True(scenario.Figures.All(figure => Saved[scenario, figure]?.Samples >= 1000), Remedy));

    [Fact]
    public void The_page_shows_the_saved_results()
    {
        var page = Read(PopEco.Validation.Program.PagePath);

        Assert.True(page == Page.Fill(page, AllScenarios.List, Saved), Remedy);
    }

    [Fact]
    public void Every_weak_scenario_says_what_the_user_is_told() =>
        Assert.All(AllScenarios.List.Where(Saved.IsWeak), scenario => Assert.NotNull(scenario.Setting.Told));

    [Fact]
    public void The_warnings_that_are_named_exist()
    {
        var folder = Path.Combine(Repository.Root, "src", "PopEco.Analyses");
        var source = string.Concat(Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories).Select(Read));
        var codes = AllScenarios.List
            .SelectMany(scenario => scenario.Figures.Select(figure => figure.Name).Append(scenario.Setting.Told ?? ""))
            .SelectMany(text => WarningCode().Matches(text), (_, match) => match.Groups[1].Value)
            .ToHashSet();

        Assert.NotEmpty(codes);
        Assert.DoesNotContain(codes, code => !source.Contains($"\"{code}\"", StringComparison.Ordinal));
    }

    private static string Read(string path) => File.ReadAllText(Path.Combine(Repository.Root, path));

    [GeneratedRegex("`([a-z-]+)`")]
    private static partial Regex WarningCode();
}
