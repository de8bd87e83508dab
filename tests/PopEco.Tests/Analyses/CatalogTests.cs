using System.Text.Json.Nodes;
using PopEco.Analyses;
using PopEco.Analyses.Running;
using PopEco.Reports;

namespace PopEco.Tests.Analyses;

public class CatalogTests
{
    public static IEnumerable<TheoryDataRow<string>> Names => EveryAnalysis.Names;

    [Theory]
    [MemberData(nameof(Names))]
    public void The_declaration_is_whole(string name)
    {
        var analysis = EveryAnalysis.Named(name);
        var options = analysis.AllOptions.ToList();

        Assert.EndsWith("?", analysis.Question);
        Assert.NotEmpty(analysis.Keywords);
        Assert.NotEmpty(analysis.References);
        Assert.NotEmpty(analysis.Charts);
        Assert.NotNull(analysis.Example.Description);
        Assert.Distinct(
            [.. options.Select(option => option.Name), "format", "out", "table", "chart", "example", "help"]);
        Assert.All(options, option => Assert.Matches("^[a-z][a-z0-9]*(-[a-z0-9]+)*$", option.Name));
        Assert.All(options, option => Assert.NotNull(option.Default is { } text ? option.Read(text) : option));
        Assert.All(analysis.Forms.SelectMany(form => form.Columns), column => Assert.Contains(column, options));
        Assert.All(analysis.Tables, table => Assert.Matches("^[a-z][a-z0-9_]*$", table.Key));
        Assert.All(analysis.Charts, chart => Assert.Matches("^[a-z][a-z0-9-]*$", chart.Key));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_example_gives_a_sound_report_in_every_form(string name)
    {
        var analysis = EveryAnalysis.Named(name);
        var report = Runner.Run(new Request(analysis, [], _ => []) { UsesExample = true });

        EveryAnalysis.AssertSound(analysis, report);
        Assert.NotEmpty(report.ChartKeys);
        Assert.Equal(name, (string?)JsonNode.Parse(EveryAnalysis.Write(report, OutputFormat.Json))?["analysis"]);
        foreach (var format in (OutputFormat[])[OutputFormat.Text, OutputFormat.Markdown, OutputFormat.Csv,
            OutputFormat.Xlsx, OutputFormat.Svg])
        {
            Assert.NotEmpty(EveryAnalysis.Write(report, format));
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_command_in_the_help_runs(string name)
    {
        var help = Popeco.Run($"{name} --help").Succeeded().Split('\n');
        var command = help.Last(line => line.StartsWith($"  popeco {name}", StringComparison.Ordinal));

        var result = Popeco.Result(command["  popeco ".Length..].Replace('\'', '"'));

        Assert.Equal(Popeco.Result($"{name} --example").Answer, result.Answer);
    }

    [Fact]
    public void Every_example_file_has_its_credit() =>
        Assert.All(ExampleFiles.Names.Except(["README.md"]), name => Assert.NotNull(ExampleFiles.Describe(name)));
}
