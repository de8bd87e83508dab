namespace PopEco.Tables;

/// <summary>Swaps a table's rows and columns, while every place stays the one that the user sees.</summary>
internal sealed class Transposition
{
    private readonly Body original;
    private readonly List<int> rows = [];
    private readonly List<int> columns;

    public Transposition(Body original, List<int> columns, bool mayHaveHeaders)
    {
        this.original = original;
        this.columns = columns;
        if (original.HeaderRow is { } header)
        {
            rows.Add(header);
        }

        if (original.RowCount > Limits.Columns)
        {
            throw Limits.Passed(original.Grid.Name, Limits.Columns, "rows to turn into columns");
        }

        rows.AddRange(Enumerable.Range(0, original.RowCount).Select(original.GridRow));
        var grid = Swap();

        // The first column gives the headers unless it is nothing but values.
        var hasHeaders = mayHaveHeaders && rows.Exists(row => !original.Grid.HoldsValue(row, columns[0]));
        Body = new Body(grid, hasHeaders ? 0 : null, hasHeaders ? 1 : 0, columns.Count);
    }

    public Body Body { get; }

    /// <summary>The user's name for what is now a row.</summary>
    public string Describe(int row) => TableBuilder.Unnamed(columns[row]);

    public CellPlace Place(int row, int column)
    {
        var grid = original.Grid;
        var header = original.HeaderRow is { } top ? grid.TextAt(top, columns[row]) : "";
        return new CellPlace(grid.Name, rows[column] + 1, header.Length > 0 ? header : Describe(row));
    }

    private Grid Swap()
    {
        var source = original.Grid;
        var grid = new Grid(source.Name, source.Texts, columns.Count) { RowCount = columns.Count };
        for (var column = 0; column < rows.Count; column++)
        {
            var cells = grid.Reserve(column, columns.Count);
            for (var row = 0; row < columns.Count; row++)
            {
                cells[row] = source[rows[column], columns[row]];
            }
        }

        return grid;
    }
}
