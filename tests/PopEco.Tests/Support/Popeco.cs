using System.CommandLine.Parsing;
using System.Text;
using System.Text.Json.Nodes;
using PopEco.Cli;

namespace PopEco.Tests;

/// <summary>
/// Runs the command line in this process. In a command, examples/NAME and data/NAME are files of the checkout.
/// </summary>
internal static class Popeco
{
    public static Outcome Run(string command, string input = "") =>
        Run([.. CommandLineParser.SplitCommandLine(command).Select(InCheckout)], Encoding.UTF8.GetBytes(input));

    public static Outcome Run(string[] words, byte[] input, CancellationToken stop = default)
    {
        using var output = new MemoryStream();
        using var error = new MemoryStream();
        var status = CommandLine.Run(words, new Terminal(() => new MemoryStream(input), output, error) { Stop = stop });
        return new Outcome(
            (int)status, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    /// <summary>The first result of a command that must succeed. A table given as input is the file "-".</summary>
    public static JsonResult Result(string command, string input = "") => Results(command, input)[0];

    public static IReadOnlyList<JsonResult> Results(string command, string input = "")
    {
        var json = JsonNode.Parse(Run(command + " --format json", input).Succeeded());
        return [.. json?["results"]?.AsArray().OfType<JsonNode>().Select(node => new JsonResult(node)) ?? []];
    }

    private static string InCheckout(string word) => word.Split('/', 2) switch
    {
        ["examples", var name] => Repository.Example(name),
        ["data", var name] => Repository.TestData(name),
        _ => word,
    };
}

internal sealed record Outcome(int Status, string Output, string Error)
{
    /// <summary>Asserts success, and gives standard output.</summary>
    public string Succeeded()
    {
        Assert.True(Status == 0, $"Status {Status}: {Error}");
        return Output;
    }

    /// <summary>Asserts a deliberate refusal with this status, whose message holds each of the words.</summary>
    public void Refused(int status, params string[] words)
    {
        Assert.True(Status == status, $"Status {Status}, not {status}: {Error}");
        Assert.DoesNotContain("fault of its own", Error);
        Assert.Empty(Output);
        Assert.All(words, word => Assert.Contains(word, Error));
    }
}

/// <summary>One result of the JSON. Asking for a key that it lacks fails the test.</summary>
internal sealed record JsonResult(JsonNode Node)
{
    public string Answer => (string?)Member(Node, "answer") ?? "";

    public IReadOnlyList<string?> Warnings =>
        [.. Items(Node, "warnings").Select(warning => (string?)Member(warning, "code"))];

    public string? Finding(string key) => (string?)Member(Member(Node, "findings"), key);

    public double? Estimate(string key, string member = "value") =>
        (double?)Member(Member(Member(Node, "estimates"), key), member);

    public double? Test(string key, string member = "p") => (double?)Member(Member(Member(Node, "tests"), key), member);

    public IReadOnlyList<double?> Numbers(string table, string column) =>
        [.. Cells(table, column).Select(cell => (double?)cell)];

    public IReadOnlyList<string?> Texts(string table, string column) =>
        [.. Cells(table, column).Select(cell => cell?.ToString())];

    /// <summary>The messages of a warning that must be there.</summary>
    public string Warning(string code)
    {
        Assert.Contains(code, Warnings);
        return string.Join(' ', Items(Node, "warnings").Where(item => (string?)item?["code"] == code)
            .Select(item => item?["message"]));
    }

    private IEnumerable<JsonNode?> Cells(string table, string column) =>
        Items(Member(Node, "tables"), table).Select(row => Member(row, column));

    private static JsonArray Items(JsonNode? node, string key) => Member(node, key)?.AsArray() ?? [];

    private static JsonNode? Member(JsonNode? node, string key)
    {
        Assert.True(node?.AsObject().ContainsKey(key), $"There is no \"{key}\" in {node?.GetPath()}.");
        return node?[key];
    }
}
