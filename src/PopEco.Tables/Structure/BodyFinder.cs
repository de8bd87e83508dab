namespace PopEco.Tables;

/// <summary>Finds the table in a sheet, and records whatever it passes over.</summary>
internal static class BodyFinder
{
    private const int MostRowsSetApart = 6;

    /// <summary>The table between its titles and its notes; null if the sheet has no data.</summary>
    public static Body? Find(Sheet sheet, ReadOptions options)
    {
        var grid = sheet.Grid;
        MergedCells.SpreadDown(sheet);
        var preview = new Preview(grid);
        if (preview.Count == 0)
        {
            return null;
        }

        var (top, hasHeader) = options.HeaderRow is > 0 and var given
            ? (GivenHeader(grid, given - 1), true)
            : FindTop(sheet, preview, options);
        var start = hasHeader ? top + 1 : top;
        if (hasHeader && !options.Transpose && HoldsUnits(grid, start))
        {
            sheet.Warn("units-row", $"Row {start + 1} was taken for the units of the columns and left out.");
            start++;
        }

        var body = new Body(grid, hasHeader ? top : null, start, Notes.EndOfData(grid, start));
        if (body.RowCount == 0 && !options.Transpose)
        {
            return null;
        }

        sheet.Layout = sheet.Layout with
        {
            HeaderRow = body.HeaderRow + 1,
            Titles = sheet.Skipped(0, top),
            Notes = sheet.Skipped(body.End, grid.RowCount),
        };
        MergedCells.SpreadAcross(sheet, body);
        if (body.RowCount > 0)
        {
            RaggedRows.Check(sheet, body);
        }

        return body;
    }

    /// <summary>Passes over repeated headers and blank rows, which in a single column are empty cells.</summary>
    public static void DropRowsWithoutData(Sheet sheet, Body body, List<int> columns)
    {
        var grid = body.Grid;
        var header = body.HeaderRow ?? -1;
        var probe = header < 0 ? -1 : columns.FindIndex(column => grid.KindAt(header, column) == CellKind.Text);
        var named = probe < 0 ? default : grid[header, columns[probe]];
        var cells = grid.Reserve(columns[Math.Max(probe, 0)], body.End);
        List<int> dropped = [], repeats = [];
        for (var row = body.Start; row < body.End; row++)
        {
            if (cells[row].IsEmpty ? columns.Count > 1 && grid.IsBlank(row)
                : cells[row].Bits == named.Bits && AreAlike(grid, header, row, columns))
            {
                dropped.Add(row);
                if (!cells[row].IsEmpty)
                {
                    repeats.Add(row);
                }
            }
        }

        WarnOfRowsSetApart(sheet, body, dropped);
        body.Drop(dropped);
        sheet.Layout = sheet.Layout with { BlankRowCount = dropped.Count - repeats.Count };
        if (repeats.Count > 0)
        {
            sheet.Warn(
                "repeated-header",
                $"The headers come again in {Wording.Rows(repeats)}. The repeats were left out, and the rest was read "
                + "as one table.");
        }
    }

    // A few rows after a table's only gap are often figures such as "n, 12", but they may as well be data.
    private static void WarnOfRowsSetApart(Sheet sheet, Body body, List<int> gap)
    {
        if (gap.Count == 0 || gap[^1] - gap[0] >= gap.Count || !body.Grid.IsBlank(gap[^1]))
        {
            return;
        }

        var (above, below) = (gap[0] - body.Start, body.End - gap[^1] - 1);
        if (below <= MostRowsSetApart && above > 2 * below)
        {
            sheet.Warn(
                "rows-set-apart",
                $"What follows the blank row {gap[^1] + 1} was read as data. Delete it if it is a summary or a note.");
        }
    }

    // Only brackets tell a unit from a word, such as "dead", written in place of a number.
    private static bool HoldsUnits(Grid grid, int row)
    {
        var filled = grid.Filled(row).FindAll(column => grid.KindAt(row, column) != CellKind.MissingMark);
        return filled.Count > 0 && filled.TrueForAll(column =>
            Folding.Label(grid.TextAt(row, column)) is ['(' or '[', .., ')' or ']'] text
            && !Preview.IsMarkedNumber(text));
    }

    private static bool AreAlike(Grid grid, int header, int row, List<int> columns) =>
        columns.TrueForAll(column => grid[row, column] == grid[header, column]);

    private static int GivenHeader(Grid grid, int row) => row < grid.RowCount && !grid.IsBlank(row)
        ? row
        : throw new TableException($"{grid.Name}, row {row + 1} is empty. Give --header-row the row of the headers.");

    private static (int Row, bool IsHeader) FindTop(Sheet sheet, Preview preview, ReadOptions options)
    {
        var top = Titles.Skip(preview);
        var isHeader = options.HeaderRow != 0 && (options.Transpose || HeaderGuess.IsHeader(preview, top));
        var doubtful = Titles.Doubtful(preview, top);
        if (doubtful.Count > 0)
        {
            sheet.Warn(
                "rows-above-table",
                $"The table was taken to begin in row {preview.Row(top) + 1}, leaving out {Wording.Rows(doubtful)}. "
                + "If that is wrong, give --header-row.");
        }

        if (!isHeader && options.HeaderRow is null && preview.Width(top) > 1)
        {
            sheet.Warn(
                "no-header",
                $"Row {preview.Row(top) + 1} was read as data. If it holds the headers, give --header-row "
                + $"{preview.Row(top) + 1}.");
        }

        return (preview.Row(top), isHeader);
    }
}
