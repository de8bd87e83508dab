using PopEco.Analyses;
using PopEco.Analyses.Declaring;

namespace PopEco.Workbench;

/// <summary>
/// Finds the options that the others rule out, such as one model's parameters once another is chosen. The command
/// line refuses them; the page hides them and keeps their values for when the choice is changed back.
/// </summary>
internal sealed class UnusedOptions(Analysis analysis, bool hasFile)
{
    private static readonly string[] StandIns = ["1", "0.5", "2", "1,2", "0.1,0.2", "1,2,3", "1,2,3,4"];

    public static IReadOnlyList<string> Of(Job job) => job.FindAnalysis() is { } analysis
        ? [.. new UnusedOptions(analysis, job.File is not null).Given(job).Select(option => option.Name)]
        : [];

    /// <summary>An option with its text, or with some text that it accepts while its own is half typed.</summary>
    private static IEnumerable<(Option Option, string Text)> Readable(Option option, string? text = null)
    {
        var words = (option as IChoiceOption)?.Choices.Select(choice => choice.Word) ?? StandIns;
        return words.Prepend(text).OfType<string>()
            .Where(candidate => Accepts(option, candidate))
            .Take(1)
            .Select(accepted => (option, accepted));
    }

    private static bool Accepts(Option option, string text)
    {
        try
        {
            option.Read(text);
            return true;
        }
        catch (CommandException)
        {
            return false;
        }
    }

    private List<Option> Given(Job job)
    {
        var given = job.ValuesOf(analysis.Options).SelectMany(value => Readable(value.Option, value.Text)).ToList();
        List<Option> unused = [];
        while (FirstForbidden(given) is { } forbidden && given.RemoveAll(value => value.Option == forbidden) > 0)
        {
            unused.Add(forbidden);
        }

        var empty = analysis.Options.Except(given.Select(value => value.Option)).Except(unused);
        return [.. unused, .. empty.Where(option => FirstForbidden([.. given, .. Readable(option)]) == option)];
    }

    private Option? FirstForbidden(List<(Option Option, string Text)> given)
    {
        try
        {
            analysis.Check(new Arguments(given, hasFile));
            return null;
        }
        catch (CommandException refusal)
        {
            return refusal.IsOptionUnused ? refusal.Option : null;
        }
    }
}
