using PopEco.Analyses;
using PopEco.Analyses.Declaring;
using PopEco.Analyses.Running;

namespace PopEco.Cli;

/// <summary>Runs an analysis of the Catalog from the words of a command.</summary>
internal static class AnalysisCommand
{
    public static readonly SwitchOption Example = new(
        "example", "run on the built-in example, with its options unless you give others");

    public static void Run(Analysis analysis, string[] words, Terminal terminal)
    {
        Option[] ofCommand = [Example, .. OutputPlan.Options];
        var parsed = ParsedWords.Of(analysis.Name, words, [.. analysis.AllOptions, .. ofCommand]);
        var commandArguments = new Arguments(parsed.Among(ofCommand), hasFile: false);
        var outputs = new OutputPlan(
            commandArguments,
            terminal,
            analysis.Tables.Select(table => table.Key),
            analysis.Charts.Select(chart => chart.Key));

        using var progress = new ProgressLine(terminal);
        var report = Runner.Run(new Request(analysis, parsed.Among(ofCommand, isAmong: false), outputs.ReadInput)
        {
            File = parsed.Operand,
            UsesExample = commandArguments.Has(Example),
            Progress = progress,
            CancellationToken = terminal.Stop,
        });
        outputs.Write(report, progress);
    }
}
