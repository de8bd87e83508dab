namespace PopEco.Reports.Layout;

/// <summary>Lays a table out as a sheet to carry into the field: every row, and room to write.</summary>
internal static class FormBlocks
{
    /// <summary>As many rows, high enough to write in, as fit below the heading on A4 or Letter paper.</summary>
    private const int RowsInStrip = 34;
    private const int MostStrips = 3;

    /// <summary>About the characters of small print that fit across such a page, and the padding of a cell.</summary>
    private const int PageWidth = 100;
    private const int Padding = 1;
    private const int NarrowestCell = 4;
    private const int WritingCell = 6;

    public static IEnumerable<Block> Of(ReportTable source, Medium medium)
    {
        var table = source.ForPeople ?? source;
        var grid = TableBlocks.Of(table, int.MaxValue).OfType<Grid>().First();
        if (medium.IsPage)
        {
            return [new Form(table.Title, table.Instructions, grid)];
        }

        var rule = new string('_', WritingCell);
        var ruled = grid.Columns.Select(
            column => column with { Cells = [.. column.Cells.Select(cell => cell.Length > 0 ? cell : rule)] });
        return
        [
            new Heading(table.Title, 2),
            .. table.Instructions.Select(text => new Paragraph(text)),
            new Paragraph(string.Join("  ", Form.Blanks.Select(label => $"{label} {new string('_', 16)}"))),
            new Grid([.. ruled]),
        ];
    }

    /// <summary>Cuts a long grid into strips, as many to a page as fit side by side.</summary>
    public static IEnumerable<Grid[]> Pages(Grid grid)
    {
        var across = Math.Clamp(PageWidth / grid.Columns.Sum(column => Width(column) + Padding), 1, MostStrips);
        return Enumerable.Range(0, grid.RowCount).Chunk(RowsInStrip).Select(rows => Strip(grid, rows)).Chunk(across);
    }

    private static Grid Strip(Grid grid, int[] rows) =>
        new([.. grid.Columns.Select(column => column with { Cells = [.. rows.Select(row => column.Cells[row])] })]);

    private static int Width(GridColumn column)
    {
        var cells = column.Cells.Max(cell => cell.Length == 0 ? WritingCell : UserText.Width(cell));
        return Math.Max(Math.Max(NarrowestCell, cells), column.Heading.Split(' ').Max(UserText.Width));
    }
}
