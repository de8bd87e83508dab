using PopEco.Analyses;
using PopEco.Analyses.Declaring;
using PopEco.Analyses.Running;
using PopEco.Reports.Layout;

namespace PopEco.Cli;

/// <summary>The help, drawn from the Catalog.</summary>
internal static class HelpPages
{
    public static Block[] Overview() =>
    [
        new Heading($"popeco {Runner.Version}: statistical population ecology", 1),
        new Code("popeco TOPIC ANALYSIS [FILE] [options]"),
        new Heading("What do you want to know?", 2),
        new Definitions([.. Catalog.Topics.SelectMany(topic => new[]
        {
            (topic.Name, topic.Question),
            ("", $"[{string.Join(", ", topic.Analyses.Select(analysis => analysis.ShortName))}]"),
        })]),
        new Heading("Other commands", 2),
        new Definitions(
        [
            .. Utility.All.Select(utility => (utility.Usage, utility.Purpose)),
            ("popeco --version", "Show the version"),
        ]),
        new Heading("To begin", 2),
        new Code("popeco TOPIC\npopeco TOPIC ANALYSIS --help\npopeco TOPIC ANALYSIS --example --out report.html"),
    ];

    public static Block[] Of(Topic topic) =>
    [
        new Heading($"popeco {topic.Name}: {topic.Question}", 1),
        new Definitions([.. topic.Analyses.Select(analysis => (analysis.ShortName, analysis.Question))]),
        new Paragraph($"For the columns and options of one: popeco {topic.Name} ANALYSIS --help"),
    ];

    public static Block[] Of(Utility utility) =>
    [
        new Heading($"popeco {utility.Name}: {utility.Purpose}", 1),
        new Code(utility.Usage + (utility.Options.Count > 0 ? " [options]" : "")),
        .. AnalysisGuide.Options("Options", utility.Options, depth: 2),
    ];

    public static Block[] Of(Analysis analysis) =>
    [
        new Heading($"popeco {analysis.Name}: {analysis.Question}", 1),
        .. AnalysisGuide.Of(analysis, depth: 2),
        .. AnalysisGuide.Options("Output", [AnalysisCommand.Example, .. OutputPlan.Options], depth: 2),
        .. AnalysisGuide.Options(
            "Options of every analysis", CommonOptions.For(analysis.ReadsFile).Except(CommonOptions.Reading), depth: 2),
        .. AnalysisGuide.Options(
            "When the file is not detected rightly", analysis.ReadsFile ? CommonOptions.Reading : [], depth: 2),
    ];
}
