namespace PopEco.Tables;

/// <summary>The part of a grid that a table takes up.</summary>
internal sealed class Body(Grid grid, int? headerRow, int start, int end)
{
    private int[]? keptRows;

    public Grid Grid => grid;

    public int? HeaderRow => headerRow;

    /// <summary>The first row below the headers.</summary>
    public int Start => start;

    /// <summary>The row after the last row of data.</summary>
    public int End { get; private set; } = end;

    public int RowCount => keptRows?.Length ?? End - start;

    /// <summary>The grid's row for a row of the table.</summary>
    public int GridRow(int row) => keptRows?[row] ?? start + row;

    public void DropLastRow()
    {
        do
        {
            End--;
        }
        while (End > start && grid.IsBlank(End - 1));
    }

    /// <summary>Passes over rows, given in ascending order. This comes last: the body's end is then fixed.</summary>
    public void Drop(List<int> rows)
    {
        if (rows.Count == 0)
        {
            return;
        }

        keptRows = new int[End - start - rows.Count];
        for (int row = start, dropped = 0; row < End; row++)
        {
            if (dropped < rows.Count && rows[dropped] == row)
            {
                dropped++;
            }
            else
            {
                keptRows[row - start - dropped] = row;
            }
        }
    }

    /// <summary>The columns that have a header or any data.</summary>
    public List<int> UsedColumns()
    {
        var used = new List<int>();
        for (var column = 0; column < grid.ColumnCount; column++)
        {
            var row = grid.IsUnused(column) ? End : headerRow ?? start;
            while (row < End && grid[row, column].IsEmpty)
            {
                row++;
            }

            if (row < End)
            {
                used.Add(column);
            }
        }

        return used;
    }

    /// <summary>Takes over a column of the grid, with the kept rows packed from <see cref="Start"/> on.</summary>
    public Cell[] TakeCells(int column)
    {
        var cells = grid.Reserve(column, End);
        for (var row = 0; row < keptRows?.Length; row++)
        {
            cells[start + row] = cells[keptRows[row]];
        }

        return cells;
    }
}
