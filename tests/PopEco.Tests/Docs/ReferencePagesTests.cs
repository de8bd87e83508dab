using System.Text.RegularExpressions;
using PopEco.Analyses;
using PopEco.Analyses.Running;
using PopEco.Reports;
using PopEco.Reports.Layout;
using PopEco.Reports.Writers;

namespace PopEco.Tests.Docs;

/// <summary>
/// Holds the generated parts of docs/reference to the Catalog. With POPECO_UPDATE_DOCS=1 it rewrites them instead.
/// </summary>
public partial class ReferencePagesTests
{
    private const int MostColumnsListed = 30;

    public static TheoryData<string> Topics => [.. Catalog.Topics.Select(topic => topic.Name)];

    [Theory]
    [MemberData(nameof(Topics))]
    public void The_page_says_what_the_catalog_says(string topic)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The manual's commands are quoted for a POSIX shell.");
        var path = Path.Combine(Repository.Root, "docs", "reference", $"{topic}.md");
        var page = File.ReadAllText(path);

        var fresh = GeneratedPart().Replace(
            page, part => $"{part.Groups["start"]}\n{Section(part.Groups["name"].Value)}\n{part.Groups["end"]}");
        if (Environment.GetEnvironmentVariable("POPECO_UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, page = fresh);
        }

        Assert.Equal(
            Catalog.Topics.Single(item => item.Name == topic).Analyses.Select(analysis => analysis.Name),
            GeneratedPart().Matches(page).Select(part => part.Groups["name"].Value));
        Assert.True(
            page == fresh, $"docs/reference/{topic}.md is out of date. Run the tests with POPECO_UPDATE_DOCS=1.");
    }

    [Fact]
    public void Every_analysis_is_on_the_page_that_helps_to_choose_one()
    {
        var page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "which-analysis.md"));

        Assert.All(Catalog.Analyses, analysis => Assert.Contains($"[`{analysis.Name}`]", page));
    }

    private static string Section(string name)
    {
        var analysis = Analyses.EveryAnalysis.Named(name);
        var result = Runner.Run(new Request(analysis, [], _ => []) { UsesExample = true }).Results[0];
        List<(string, string)> results =
        [
            .. result.Findings.Select(finding => ($"findings.{finding.Key}", finding.Label)),
            .. result.Estimates.Select(estimate => ($"estimates.{estimate.Key}", estimate.Label)),
            .. result.Tests.Select(test => ($"tests.{test.Key}", test.Label)),
            .. result.Tables.Select(table => ($"tables.{table.Key}", ColumnsOf(table))),
        ];
        return MarkdownWriter.Text(
        [
            new Paragraph(analysis.Question, Emphasis.Answer),
            .. AnalysisGuide.Of(analysis, depth: 3),
            new Heading("Results of the example", 3),
            new Definitions(results),
        ]);
    }

    private static string ColumnsOf(ReportTable table) =>
        Show.List(table.Columns.Select(column => column.Key), most: MostColumnsListed);

    [GeneratedRegex(
        "(?<start><!-- generated: (?<name>[a-z -]+) -->\n).*?(?<end><!-- end of generated -->)",
        RegexOptions.Singleline)]
    private static partial Regex GeneratedPart();
}
