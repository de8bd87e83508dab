using System.Text;
using PopEco.Reports.Layout;

namespace PopEco.Reports.Writers;

/// <summary>
/// Aligns a table in a fixed-width font. One too wide is continued below, with its first column repeated.
/// </summary>
internal static class TextGrid
{
    private const int Gutter = 2;

    public static List<string> Lines(Grid grid, int width)
    {
        var columns = grid.Columns.Select(column => new Measured(column)).ToList();
        var lines = new List<string>();
        var next = 1;
        while (columns.Count > 0 && (next < columns.Count || lines.Count == 0))
        {
            List<Measured> part = [columns[0]];
            while (next < columns.Count)
            {
                var span = next + 1 < columns.Count && columns[next + 1].IsInterval ? 2 : 1;
                var wanted = columns.GetRange(next, span);
                if (part.Count > 1 && part.Concat(wanted).Sum(column => column.Width + Gutter) > width + Gutter)
                {
                    break;
                }

                part.AddRange(wanted);
                next += span;
            }

            if (lines.Count > 0)
            {
                lines.Add("");
            }

            AddPart(lines, part, grid.RowCount);
        }

        return lines;
    }

    private static void AddPart(List<string> lines, List<Measured> columns, int rows)
    {
        var headingLines = columns.Max(column => column.Heading.Count);
        for (var line = -headingLines; line < rows; line++)
        {
            var text = new StringBuilder();
            foreach (var column in columns)
            {
                var cell = line >= 0
                    ? column.Cells[line]
                    : column.Heading.ElementAtOrDefault(column.Heading.Count + line) ?? "";
                var padding = column.Width - UserText.Width(cell);
                text.Append(' ', column.IsText ? 0 : padding).Append(cell)
                    .Append(' ', Gutter + (column.IsText ? padding : 0));
            }

            if (line >= 0 || headingLines > 1 || !string.IsNullOrWhiteSpace(text.ToString()))
            {
                lines.Add(text.ToString());
            }
        }
    }

    private sealed class Measured
    {
        private const int WidestUnbrokenHeading = 13;

        public Measured(GridColumn column)
        {
            (IsText, IsInterval) = (column.IsText, column.IsInterval);
            Cells = [.. column.Cells.Select(UserText.OneLine)];
            var widest = Cells.Count == 0 ? 0 : Cells.Max(UserText.Width);
            Heading = PlainTextWriter.Wrap(column.Heading, Math.Max(widest, WidestUnbrokenHeading));
            Width = Math.Max(widest, Heading.Max(UserText.Width));
        }

        public List<string> Heading { get; }

        public List<string> Cells { get; }

        public int Width { get; }

        public bool IsText { get; }

        public bool IsInterval { get; }
    }
}
