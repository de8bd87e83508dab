using System.Text;

namespace PopEco.Analyses;

/// <summary>The example files, which are built into the program together with their credits.</summary>
internal static class ExampleFiles
{
    private const string Credits = "README.md";

    /// <summary>The files, the page of credits among them.</summary>
    public static IEnumerable<string> Names =>
        typeof(ExampleFiles).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal);

    public static byte[] Read(string name)
    {
        using var stream = typeof(ExampleFiles).Assembly.GetManifestResourceStream(name)
            ?? throw new FileNotFoundException($"There is no example file {name}.");
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }

    public static string[] Lines(string name) => Encoding.UTF8.GetString(Read(name)).TrimEnd().Split('\n');

    /// <summary>What a file holds and who collected it, from its row on the page of credits.</summary>
    public static string? Describe(string name)
    {
        var row = Array.Find(Lines(Credits), line => line.StartsWith($"| `{name}` |", StringComparison.Ordinal));
        var cells = row?.Replace("*", "").Replace("`", "").Split('|', StringSplitOptions.TrimEntries);
        return cells is null ? null : $"{char.ToUpperInvariant(cells[2][0])}{cells[2][1..]} ({cells[3]}).";
    }
}
