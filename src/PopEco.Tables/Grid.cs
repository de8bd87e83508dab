namespace PopEco.Tables;

/// <summary>The cells of a file by column, before anything is known of headers. Row i is the user's row i + 1.</summary>
internal sealed class Grid
{
    private readonly List<List<Cell>> columns = [];

    public TextPool Texts { get; } = new();

    public int RowCount { get; private set; }

    public int ColumnCount => columns.Count;

    public Cell this[int row, int column] => row < columns[column].Count ? columns[column][row] : default;

    public void StartRow() => RowCount++;

    /// <summary>Sets a cell of the latest row.</summary>
    public void Set(int column, ReadOnlySpan<char> text)
    {
        var cell = Texts.Store(text);
        if (cell.IsEmpty)
        {
            return;
        }

        while (columns.Count <= column)
        {
            columns.Add([]);
        }

        var cells = columns[column];
        while (cells.Count < RowCount - 1)
        {
            cells.Add(default);
        }

        cells.Add(cell);
    }
}
