using PopEco.Analyses;
using PopEco.Analyses.Running;
using PopEco.Reports;
using PopEco.Reports.Layout;

namespace PopEco.Cli;

/// <summary>
/// Finds the command that the first words name, runs it, and turns any failure into a message and a status.
/// </summary>
internal static class CommandLine
{
    public static ExitStatus Run(string[] words, Terminal terminal)
    {
        try
        {
            Dispatch(words, terminal);
            return ExitStatus.Success;
        }
        catch (OperationCanceledException)
        {
            terminal.Say("popeco: stopped.");
            return ExitStatus.Interrupted;
        }
        catch (Exception error)
        {
            var failure = Failure.Of(error, Catalog.Find(string.Join(' ', words.Take(2)))) ?? Failure.Unexpected(error);
            terminal.Say($"popeco: {UserText.OneLine(failure.Message)}");
            if (Environment.GetEnvironmentVariable("POPECO_TRACE") == "1")
            {
                terminal.Say(error.ToString());
            }

            return failure.IsWrongCommand ? ExitStatus.WrongCommand : ExitStatus.UnusableData;
        }
    }

    public static bool AsksForHelp(string word) => word is "--help" or "-h" or "-?";

    private static void Dispatch(string[] words, Terminal terminal)
    {
        switch (words)
        {
            case [] or ["help"] or ["--help" or "-h" or "-?", ..]:
                terminal.Print(HelpPages.Overview());
                break;
            case ["--version"]:
                terminal.Print(new Paragraph($"popeco {Runner.Version}"));
                break;
            case ["help", .. var rest]:
                Dispatch([.. rest, "--help"], terminal);
                break;
            case [var name, .. var rest] when Utility.Find(name) is { } utility:
                utility.Start(rest, terminal);
                break;
            default:
                RunInTopic(FindTopic(words[0]), words[1..], terminal);
                break;
        }
    }

    private static void RunInTopic(Topic topic, string[] words, Terminal terminal)
    {
        if (words.Length == 0 || AsksForHelp(words[0]))
        {
            terminal.Print(HelpPages.Of(topic));
            return;
        }

        var analysis = Catalog.Find($"{topic.Name} {words[0]}") ?? throw UnknownAnalysis(topic, words[0]);
        if (words.Any(AsksForHelp))
        {
            terminal.Print(HelpPages.Of(analysis));
            return;
        }

        AnalysisCommand.Run(analysis, words[1..], terminal);
    }

    private static Topic FindTopic(string word)
    {
        if (Catalog.Topics.FirstOrDefault(topic => topic.Name == word) is { } found)
        {
            return found;
        }

        var commands = Catalog.Topics.Select(topic => topic.Name).Concat(Utility.All.Select(utility => utility.Name));
        var near = Elsewhere(word) ?? Spelling.Nearest(word, [.. commands, "--help", "--version"]);
        throw new CommandException($"There is no command \"{word}\".{Suggest(near)} Run popeco alone for the list.");
    }

    private static CommandException UnknownAnalysis(Topic topic, string word)
    {
        var names = topic.Analyses.Select(analysis => analysis.ShortName).ToList();
        var near = Spelling.Nearest(word, names) is { } name ? $"{topic.Name} {name}" : Elsewhere(word);
        return new CommandException(
            $"{topic.Name} has no analysis \"{word}\".{Suggest(near)} It has {Show.List(names)}.");
    }

    private static string Suggest(string? command) => command is null ? "" : $" Did you mean popeco {command}?";

    /// <summary>The analysis that a word names in any topic, or by one of its methods, as "Schnabel" does.</summary>
    private static string? Elsewhere(string word)
    {
        var byName = Catalog.Analyses.Where(analysis => analysis.ShortName == word);
        var byMethod = Catalog.Analyses.Where(
            analysis => analysis.Keywords.Contains(word, StringComparer.OrdinalIgnoreCase));
        return byName.Concat(byMethod).FirstOrDefault()?.Name;
    }
}
