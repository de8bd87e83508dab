using System.CommandLine.Parsing;
using System.Text;
using System.Text.RegularExpressions;

namespace PopEco.Tests.Docs;

/// <summary>Runs what the README and the manual tell a reader to type.</summary>
public partial class ManualTests
{
    private const string FromSource = "dotnet run --project src/PopEco.Cli --";

    /// <summary>
    /// The pages, apart from the reference, whose commands are those of the help and are run with it.
    /// </summary>
    public static TheoryData<string> PagesWithCommands =>
        [.. Pages().Where(page => !page.Contains("reference") && Commands(Read(page)).Any())];

    public static TheoryData<string> AllPages => [.. Pages()];

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void Every_command_runs_and_prints_what_the_page_quotes(string page)
    {
        using var folder = new ScratchFolder();
        var printed = new StringBuilder();
        foreach (var command in Commands(Read(page)))
        {
            printed.Append(command.Split(" | ").Aggregate("", (input, step) => Run(step, input, folder)));
        }

        var quotations = Quotation().Matches(Read(page)).Select(quotation => quotation.Value.Replace("\n>", "")[1..]);
        Assert.All(quotations, quotation => Assert.Contains(OnOneLine(quotation), OnOneLine(printed.ToString())));
    }

    [Theory]
    [MemberData(nameof(AllPages))]
    public void Every_csharp_sample_is_a_test_and_every_link_leads_somewhere(string page)
    {
        var samples = OnOneLine(Read("tests/PopEco.Tests/Docs/SampleTests.cs"));
        foreach (var sample in CSharpSample().Matches(Read(page))
            .Select(match => match.Groups["code"].Value.Split('\n')))
        {
            var statements = sample.Where(line => !line.StartsWith("using ", StringComparison.Ordinal));
            Assert.All(sample.Except(statements), directive => Assert.Contains(directive, samples));
            Assert.Contains(OnOneLine(string.Join('\n', statements)), samples);
        }

        var folder = Path.GetDirectoryName(Path.Combine(Repository.Root, page)) ?? "";
        Assert.All(LocalLink().Matches(Read(page)), link =>
            Assert.True(Path.Exists(Path.Combine(folder, link.Groups["path"].Value)), link.Value));
    }

    private static IEnumerable<string> Pages() => Directory
        .EnumerateFiles(Path.Combine(Repository.Root, "docs"), "*.md", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Repository.Root, path))
        .Append("README.md")
        .Order();

    private static string Read(string page) => File.ReadAllText(Path.Combine(Repository.Root, page));

    /// <summary>Indented lines that call popeco, apart from patterns with FILE or [options] and the server.</summary>
    private static IEnumerable<string> Commands(string page) => page.Replace("\\\n", "").Split('\n')
        .Select(line => line.Replace(FromSource, "popeco"))
        .Where(line => line.StartsWith("    popeco", StringComparison.Ordinal) && !Pattern().IsMatch(line))
        .Select(line => line.Trim());

    private static string Run(string command, string input, ScratchFolder folder)
    {
        string[] words = [.. CommandLineParser.SplitCommandLine(command).Skip(1)];
        string Place(string word, int index) =>
            word.StartsWith("examples/", StringComparison.Ordinal) ? Path.Combine(Repository.Root, word)
            : index > 0 && (words[index - 1] is "--out" or "examples" || File.Exists(folder[word])) ? folder[word]
            : word;

        var outcome = Popeco.Run([.. words.Select(Place)], Encoding.UTF8.GetBytes(input));
        Needs.Installed(!outcome.Error.Contains("No font"), "a font for PNG and PDF");
        return outcome.Succeeded();
    }

    private static string OnOneLine(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(@"\b(FILE|FOLDER|TOPIC|serve)\b|\[")]
    private static partial Regex Pattern();

    [GeneratedRegex(@"^>.*(\n>.*)*", RegexOptions.Multiline)]
    private static partial Regex Quotation();

    [GeneratedRegex("```csharp\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex CSharpSample();

    [GeneratedRegex(@"\]\((?!https?:|#)(?<path>[^)#]+)")]
    private static partial Regex LocalLink();
}
