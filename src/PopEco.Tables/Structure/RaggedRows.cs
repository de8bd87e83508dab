namespace PopEco.Tables;

/// <summary>Checks a text file's rows against the width of its header, since a cell too many shifts the rest.</summary>
internal static class RaggedRows
{
    public static void Check(Sheet sheet, Body body)
    {
        var grid = sheet.Grid;
        if (grid.WrittenWidths.Length == 0 || (body.HeaderRow is null && sheet.Layout.Delimiter != ' '))
        {
            return;
        }

        var top = body.HeaderRow ?? body.Start;
        if (HasRowNames(sheet, body))
        {
            ShiftHeaders(sheet, top);
        }

        var width = grid.WrittenWidths[top];
        var longRows = new List<int>();
        for (var row = body.Start; row < body.End; row++)
        {
            if (grid.WrittenWidths[row] > width)
            {
                longRows.Add(row);
            }
            else if (grid.WrittenWidths[row] < width && sheet.Layout.Delimiter == ' ' && !grid.IsBlank(row))
            {
                throw Uneven(grid, row, top, "Between spaces an empty cell cannot be seen: write NA in it.");
            }
        }

        if (longRows.Count > 0)
        {
            CheckLongRows(sheet, body, top, longRows);
        }
    }

    // An empty cell or a remark at the end is harmless. A number there, or in the remarks before it, was pushed along.
    private static void CheckLongRows(Sheet sheet, Body body, int top, List<int> longRows)
    {
        var grid = sheet.Grid;
        var last = grid.WrittenWidths[top] - 1;
        var evenRows = Enumerable.Range(body.Start, body.End - body.Start)
            .Where(row => grid.WrittenWidths[row] == last + 1 && !grid.IsBlank(row));
        var endsInRemarks = evenRows.Any() && !evenRows.Any(row => grid.HoldsValue(row, last));
        var remarked = new List<int>();
        foreach (var row in longRows)
        {
            var extra = grid.Filled(row).FindAll(column => column > last);
            if (extra.Exists(column => grid.KindAt(row, column) != CellKind.Text || sheet.Layout.Delimiter == ' ')
                || (endsInRemarks && grid.HoldsValue(row, last)))
            {
                throw Uneven(grid, row, top, "Put quotes round any cell that holds the delimiter, as \"1,234\" or "
                    + "\"1,5\" do, or give each column a header.");
            }

            if (extra.Count > 0)
            {
                remarked.Add(row);
            }
        }

        if (remarked.Count > 0)
        {
            sheet.Warn(
                "extra-cells",
                $"Text lies beyond the last header in {Wording.Rows(remarked)}. Check that no cell there was split.");
        }
    }

    private static TableException Uneven(Grid grid, int row, int top, string wayOut) => new(
        $"{grid.Name}, row {row + 1} has {grid.WrittenWidths[row]} cells, but row {top + 1}, where the table "
        + $"begins, has {grid.WrittenWidths[top]}. {wayOut} "
        + "If the file was misread, give --delimiter or --header-row.");

    /// <summary>Whether the header is one short because rows begin with a name, as in R's write.table.</summary>
    private static bool HasRowNames(Sheet sheet, Body body)
    {
        if (body.HeaderRow is not { } header)
        {
            return false;
        }

        var grid = sheet.Grid;
        var width = grid.WrittenWidths[header];
        for (var row = body.Start; row < body.End; row++)
        {
            if (grid.WrittenWidths[row] != width + 1 || grid[row, 0].IsEmpty || grid[row, width].IsEmpty)
            {
                return false;
            }
        }

        // Between commas, a decimal comma in every row looks the same.
        var names = Enumerable.Range(body.Start, Math.Min(body.End - body.Start, 1000))
            .Select(row => grid.TextAt(row, 0))
            .ToList();
        return names.Distinct().Count() == names.Count
            && (sheet.Layout.Delimiter != ',' || (sheet.StartsWithQuote && names[0] == "1"));
    }

    private static void ShiftHeaders(Sheet sheet, int header)
    {
        var grid = sheet.Grid;
        for (int column = grid.WrittenWidths[header]++; column >= 0; column--)
        {
            grid.Set(header, column, column == 0 ? default : grid[header, column - 1]);
        }

        if (!sheet.StartsWithQuote)
        {
            sheet.Warn(
                "row-names",
                "Every row has one cell more than the headers, so the first column was taken for row names, as R "
                + "writes them. If it is the last column that lacks a header, give it one.");
        }
    }
}
