using System.CommandLine;
using System.CommandLine.Parsing;
using PopEco.Analyses;
using PopEco.Analyses.Declaring;
using Option = PopEco.Analyses.Declaring.Option;

namespace PopEco.Cli;

/// <summary>The words after a command's name, sorted into its options and its one operand, such as a file.</summary>
internal sealed record ParsedWords(string? Operand, IReadOnlyList<(Option Option, string Text)> Options)
{
    /// <exception cref="CommandException">An option is unknown or lacks its value, or a word is left over.</exception>
    public static ParsedWords Of(string commandName, string[] words, IReadOnlyList<Option> options)
    {
        var byName = options.ToDictionary(option => option.ToString());
        var command = new Command("popeco") { TreatUnmatchedTokensAsErrors = false };
        foreach (var option in options)
        {
            var arity = option is SwitchOption ? ArgumentArity.Zero : ArgumentArity.ExactlyOne;
            command.Options.Add(new Option<string>(option.ToString()) { Arity = arity });
        }

        // The library only splits the words. Values stay text for the Catalog to read: its own parser takes 0,9 for 9.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        var tokens = new Queue<Token>(command.Parse(["popeco", .. words], configuration).Tokens);
        var given = new List<(Option, string)>();
        var operands = new List<string>();
        while (tokens.TryDequeue(out var token))
        {
            if (token.Type == TokenType.Option)
            {
                var option = byName[token.Value];
                given.Add((option, option is SwitchOption ? "" : ValueOf(option, tokens, words)));
            }
            else if (token.Type == TokenType.DoubleDash)
            {
                operands.AddRange(tokens.Select(rest => rest.Value));
                tokens.Clear();
            }
            else
            {
                operands.Add(
                    LooksLikeOption(token.Value) ? throw Unknown(commandName, token.Value, byName.Keys) : token.Value);
            }
        }

        return operands.Count <= 1 ? new ParsedWords(operands.FirstOrDefault(), given) : throw new CommandException(
            $"\"{operands[1]}\" is left over after \"{operands[0]}\". Give one file; write lists without spaces, as "
            + "1,2,4; and put quotes round a name that holds a space.");
    }

    /// <summary>The options that are, or are not, among some.</summary>
    public List<(Option Option, string Text)> Among(IReadOnlyList<Option> options, bool isAmong = true) =>
        [.. Options.Where(given => options.Contains(given.Option) == isAmong)];

    private static bool LooksLikeOption(string word) =>
        word is ['-', '-', ..] || (word is ['-', var first, ..] && char.IsAsciiLetter(first));

    private static string ValueOf(Option option, Queue<Token> tokens, string[] words)
    {
        var hasValue = tokens.TryPeek(out var next) && next.Type == TokenType.Argument
            && (!next.Value.StartsWith("--", StringComparison.Ordinal) || words.Contains($"{option}={next.Value}"));
        return hasValue
            ? tokens.Dequeue().Value
            : throw new CommandException(
                $"{option} needs a value: {option.Help}. Write {option} {option.Placeholder}.", option);
    }

    private static CommandException Unknown(string commandName, string word, IEnumerable<string> names)
    {
        var typed = word.Split('=')[0];
        var suggestion = Spelling.Suggest(typed.TrimStart('-'), names.Select(name => name[2..]), "--{0}");
        return new CommandException(
            $"{commandName} has no option {typed}.{suggestion} See popeco {commandName} --help.");
    }
}
