using System.Text;
using PopEco.Reports.Layout;

namespace PopEco.Reports.Writers;

/// <summary>Writes blocks as Markdown with pipe tables.</summary>
internal static class MarkdownWriter
{
    public static void Write(IReadOnlyList<Block> blocks, Stream stream) =>
        stream.Write(Encoding.UTF8.GetBytes(Text(blocks)));

    public static string Text(IEnumerable<Block> blocks) => string.Join("\n\n", blocks.Select(Text)) + "\n";

    private static string Text(Block block) => block switch
    {
        Heading heading => $"{new string('#', heading.Depth)} {Escape(heading.Text)}",
        Paragraph { Emphasis: Emphasis.Answer } answer => $"**{Escape(answer.Text)}**",
        Paragraph paragraph => EscapeLine(paragraph.Text),
        Bullets bullets => string.Join('\n', bullets.Items.Select(item => $"- {EscapeLine(item)}")),
        Cautions cautions => string.Join(
            '\n', cautions.Warnings.Select(warning => $"- {EscapeLine(warning.Message)} (`{warning.Code}`)")),
        Definitions definitions =>
            string.Join('\n', definitions.Items.Select(item => $"- `{item.Term}`: {Escape(item.Meaning)}")),
        Code code => string.Join('\n', code.Text.Split('\n').Select(line => "    " + UserText.OneLine(line))),
        Grid grid => Table(grid),
        _ => throw new NotSupportedException($"Markdown has no {block.GetType().Name}."),
    };

    private static string Table(Grid grid)
    {
        string Row(Func<GridColumn, string> cell) => $"| {string.Join(" | ", grid.Columns.Select(cell))} |";

        var body = Enumerable.Range(0, grid.RowCount).Select(row => Row(column => Escape(column.Cells[row])));
        return string.Join(
            '\n', [Row(column => Escape(column.Heading)), Row(column => column.IsText ? "---" : "--:"), .. body]);
    }

    /// <summary>At the start of a line, "- " or "1. " would open a list.</summary>
    private static string EscapeLine(string text)
    {
        var escaped = Escape(text).TrimStart();
        var digits = escaped.TakeWhile(char.IsAsciiDigit).Count();
        var opensList = digits > 0
            ? escaped.AsSpan(digits) is ['.' or ')', ' ', ..]
            : escaped is ['-' or '+' or '=', ..];
        return opensList ? escaped.Insert(digits, "\\") : escaped;
    }

    private static string Escape(string text)
    {
        var escaped = new StringBuilder();
        foreach (var character in UserText.OneLine(text))
        {
            _ = character switch
            {
                '<' => escaped.Append("&lt;"),
                '>' => escaped.Append("&gt;"),
                '&' => escaped.Append("&amp;"),
                '\\' or '`' or '*' or '_' or '[' or ']' or '|' or '#' or '~' or '$' =>
                    escaped.Append('\\').Append(character),
                _ => escaped.Append(character),
            };
        }

        return escaped.ToString();
    }
}
