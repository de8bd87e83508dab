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
            if (previous is not (null or Heading) && (block is not Paragraph { Emphasis: Emphasis.Small } || previous is Paragraph { Emphasis: not Emphasis.Small }))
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

    private static IEnumerable<string> Lines(Block block, int width) => block switch
    {
        Heading heading => Underlined(Wrap(heading.Text, width), heading.Depth),
        Paragraph paragraph => Wrap(paragraph.Text, width),
        Bullets bullets => bullets.Items.SelectMany(item => Wrap(item, width, "- ")),
        Cautions cautions => cautions.Warnings.SelectMany(warning => Wrap($"{warning.Message} [{warning.Code}]", width, "! ")),
        Code code => code.Text.Split('\n').Select(line => "  " + UserText.OneLine(line)),
        Grid grid => TextGrid.Lines(grid, width),
        _ => [],
    };

    private static List<string> Underlined(List<string> lines, int depth)
    {
        if (depth < 3)
        {
            lines.Add(new string(depth == 1 ? '=' : '-', lines.Max(UserText.Width)));
        }

        return lines;
    }
}
