using PopEco.Analyses;
using PopEco.Analyses.Declaring;

namespace PopEco.Cli;

/// <summary>A command that stands beside the topics.</summary>
internal abstract class Utility
{
    public static IReadOnlyList<Utility> All { get; } =
        [new InspectCommand(), new ExamplesCommand(), new ServeCommand()];

    public abstract string Name { get; }

    /// <summary>What follows the name, such as FILE; empty if nothing does.</summary>
    public abstract string Operand { get; }

    public abstract string Purpose { get; }

    public virtual IReadOnlyList<Option> Options => [];

    public string Usage => $"popeco {Name} {Operand}".TrimEnd();

    public static Utility? Find(string name) => All.FirstOrDefault(utility => utility.Name == name);

    public void Start(string[] words, Terminal terminal)
    {
        if (words.Any(CommandLine.AsksForHelp))
        {
            terminal.Print(HelpPages.Of(this));
            return;
        }

        var parsed = ParsedWords.Of(Name, words, Options);
        if ((parsed.Operand is null) != (Operand.Length == 0))
        {
            throw new CommandException($"Write this command as {Usage}. See popeco {Name} --help.");
        }

        Run(parsed.Operand ?? "", parsed, terminal);
    }

    protected abstract void Run(string operand, ParsedWords parsed, Terminal terminal);
}
