using System.Runtime.CompilerServices;

namespace PopEco.Tables;

/// <summary>
/// The cells of a file by column, before anything is known of headers. Row i is the user's row i + 1. Threads may
/// fill different rows at once, as long as these lie within the expected number.
/// </summary>
internal sealed class Grid(string name, TextPool texts, int expectedRows)
{
    private readonly Lock gate = new();
    private volatile Cell[][] columns = [];
    private long cellsHeld;

    public string Name => name;

    public TextPool Texts => texts;

    public int RowCount { get; set; }

    public int ColumnCount { get; private set; }

    /// <summary>How many cells, empty ones too, each row of a text file was written with.</summary>
    public ushort[] WrittenWidths { get; init; } = [];

    public Cell this[int row, int column] =>
        column < ColumnCount && row < columns[column].Length ? columns[column][row] : default;

    public CellKind KindAt(int row, int column) => texts.KindOf(this[row, column]);

    public string TextAt(int row, int column) => texts.TextOf(this[row, column]);

    public bool HoldsValue(int row, int column) => KindAt(row, column) is CellKind.Number or CellKind.Date;

    /// <summary>Whether no cell of the column was ever filled.</summary>
    public bool IsUnused(int column) => columns[column].Length == 0;

    public bool IsBlank(int row) => FirstFilled(row) < 0;

    /// <summary>The column of the row's first filled cell, or -1.</summary>
    public int FirstFilled(int row)
    {
        for (var column = 0; column < ColumnCount; column++)
        {
            if (!this[row, column].IsEmpty)
            {
                return column;
            }
        }

        return -1;
    }

    /// <summary>The columns of the row's filled cells.</summary>
    public List<int> Filled(int row)
    {
        var filled = new List<int>();
        for (var column = 0; column < ColumnCount; column++)
        {
            if (!this[row, column].IsEmpty)
            {
                filled.Add(column);
            }
        }

        return filled;
    }

    public string RowText(int row) => string.Join(" | ", Filled(row).ConvertAll(column => TextAt(row, column)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int row, int column, Cell cell)
    {
        var known = columns;
        var cells = column < known.Length && row < known[column].Length ? known[column] : Reserve(column, row + 1);
        cells[row] = cell;
    }

    /// <summary>A column's own array, not a copy, with room for at least so many rows.</summary>
    public Cell[] Reserve(int column, int rows)
    {
        lock (gate)
        {
            Widen(column + 1);
            var cells = columns[column];
            if (cells.Length < rows)
            {
                var length = Math.Max(Math.Max(rows, expectedRows), cells.Length + cells.Length / 2);
                cellsHeld += length - cells.Length;
                if (cellsHeld > Limits.Cells || (long)length * ColumnCount > Limits.Extent)
                {
                    throw Limits.TooManyCells(name);
                }

                Array.Resize(ref cells, length);
                columns[column] = cells;
            }

            return cells;
        }
    }

    private void Widen(int count)
    {
        if (count > Limits.Columns)
        {
            throw Limits.Passed(name, Limits.Columns, "columns");
        }

        if (count > columns.Length)
        {
            var wider = new Cell[2 * count][];
            Array.Fill(wider, []);
            columns.CopyTo(wider, 0);
            columns = wider;
        }

        ColumnCount = Math.Max(ColumnCount, count);
    }
}
