namespace PopEco.Tables;

/// <summary>Gives each cell of a merged block the content of its first.</summary>
internal static class MergedCells
{
    /// <summary>Done before the table is sought, so that a header merged over two rows is found in the lower.</summary>
    public static void SpreadDown(Sheet sheet)
    {
        long spread = 0;
        foreach (var merge in sheet.Merges)
        {
            spread += (merge.Bottom - merge.Top + 1L) * (merge.Right - merge.Left + 1L);
            if (spread > Limits.Cells)
            {
                throw Limits.Passed(sheet.Grid.Name, Limits.Cells, "merged cells");
            }

            Spread(sheet.Grid, merge with { Right = merge.Left });
        }
    }

    /// <summary>Done once the table is found, so that a merged title or note still counts as one cell.</summary>
    public static void SpreadAcross(Sheet sheet, Body body)
    {
        var rowsWithNumbers = new List<int>();
        foreach (var merge in sheet.Merges)
        {
            if (merge.Bottom >= (body.HeaderRow ?? body.Start) && merge.Top < body.End)
            {
                Spread(sheet.Grid, merge);
                if (merge.Top >= body.Start && sheet.Grid.KindAt(merge.Top, merge.Left) == CellKind.Number)
                {
                    rowsWithNumbers.Add(merge.Top);
                }
            }
        }

        if (rowsWithNumbers.Count > 0)
        {
            rowsWithNumbers.Sort();
            sheet.Warn(
                "merged-numbers",
                $"A number merged over several cells ({Wording.Rows(rowsWithNumbers)}) was given to each of them. That "
                + "suits a plot number or a year, but counts a count more than once.");
        }
    }

    private static void Spread(Grid grid, Merge merge)
    {
        var cell = grid[merge.Top, merge.Left];
        for (var row = merge.Top; !cell.IsEmpty && row <= merge.Bottom && row < grid.RowCount; row++)
        {
            for (var column = merge.Left; column <= merge.Right; column++)
            {
                grid.Set(row, column, cell);
            }
        }
    }
}
