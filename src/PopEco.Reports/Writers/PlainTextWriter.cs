using System.Text;
using PopEco.Reports.Layout;

namespace PopEco.Reports.Writers;

/// <summary>Writes blocks for a terminal.</summary>
internal static class PlainTextWriter
{
    public static void Write(IReadOnlyList<Block> blocks, Stream stream, int width) =>
        stream.Write(Encoding.UTF8.GetBytes(Text(blocks, width)));

    public static string Text(IReadOnlyList<Block> blocks, int width)
    {
        var text = new StringBuilder();
        Block? previous = null;
        foreach (var block in blocks)
        {
            if (NeedsGap(previous, block))
            {
                text.Append('\n');
            }

            foreach (var line in Lines(block, width))
            {
                text.Append(line.TrimEnd()).Append('\n');
            }

            previous = block;
        }

        return text.ToString();
    }

    /// <summary>Breaks a text at its spaces. Lines after the first are indented as far as the prefix.</summary>
    public static List<string> Wrap(string text, int width, string prefix = "")
    {
        var indent = UserText.Width(prefix);
        var lines = new List<string>();
        var line = new StringBuilder(prefix);
        var used = indent;
        foreach (var word in UserText.OneLine(text).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            var length = UserText.Width(word);
            if (used > indent && used + length > width)
            {
                lines.Add(line.ToString().TrimEnd());
                line.Clear().Append(' ', used = indent);
            }

            line.Append(word).Append(' ');
            used += length + 1;
        }

        lines.Add(line.ToString().TrimEnd());
        return lines;
    }

    /// <summary>Small print stays with the table, command or small print above it.</summary>
    private static bool NeedsGap(Block? previous, Block block) => (previous, block) switch
    {
        (null, _) => false,
        (Heading, not Heading) => false,
        (Grid or Code or Paragraph { Emphasis: Emphasis.Small }, Paragraph { Emphasis: Emphasis.Small }) => false,
        _ => true,
    };

    private static IEnumerable<string> Lines(Block block, int width) => block switch
    {
        Heading heading => Underlined(Wrap(heading.Text, width), heading.Depth),
        Paragraph paragraph => Wrap(paragraph.Text, width),
        Bullets bullets => bullets.Items.SelectMany(item => Wrap(item, width, "- ")),
        Cautions cautions =>
            cautions.Warnings.SelectMany(warning => Wrap($"{warning.Message} [{warning.Code}]", width, "! ")),
        Definitions definitions => Lines(definitions, width),
        Code code => code.Text.Split('\n').Select(line => "  " + UserText.OneLine(line)),
        Grid grid => TextGrid.Lines(grid, width),
        _ => [],
    };

    private static IEnumerable<string> Lines(Definitions definitions, int width)
    {
        const int WidestTerm = 28;
        var column = definitions.Items.Select(item => item.Term.Length).Where(length => length <= WidestTerm)
            .DefaultIfEmpty().Max();
        return definitions.Items.SelectMany(item => item.Term.Length > column
            ? [$"  {item.Term}", .. Wrap(item.Meaning, width, new string(' ', column + 4))]
            : Wrap(item.Meaning, width, $"  {item.Term.PadRight(column)}  "));
    }

    private static List<string> Underlined(List<string> lines, int depth)
    {
        if (depth < 3)
        {
            lines.Add(new string(depth == 1 ? '=' : '-', lines.Max(UserText.Width)));
        }

        return lines;
    }
}
