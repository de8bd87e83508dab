namespace PopEco.Reports.Layout;

/// <summary>Rounds a table for reading, and cuts a long or wide one.</summary>
internal static class TableBlocks
{
    private const int MostColumns = 31;
    private const int Gap = -1;

    public static IEnumerable<Block> Of(ReportTable source, int mostRows)
    {
        var table = source.ForPeople ?? source;
        var rows = RowsToShow(table.RowCount, mostRows);
        var columns = table.Columns.Where(column => column.Style != ColumnStyle.ProgramsOnly).ToList();
        var grid = new List<GridColumn>();
        var next = 0;
        while (next < columns.Count && grid.Count < MostColumns)
        {
            next += Add(grid, columns, next, rows);
        }

        yield return new Grid(grid) { Key = source.Key };
        if (table.Footnote is { } footnote)
        {
            yield return new Paragraph(footnote, Emphasis.Small);
        }

        if (table.RowCount > rows.Length || next < columns.Count)
        {
            yield return new Paragraph(
                $"Part of {Show.Count(table.RowCount, "row")} and {Show.Count(columns.Count, "column")}. "
                + $"For all of it add --table {source.Key} --out {source.Key}.csv",
                Emphasis.Small);
        }
    }

    private static int[] RowsToShow(int count, int most)
    {
        var tail = Math.Min(10, most / 4);
        return count <= most
            ? [.. Enumerable.Range(0, count)]
            : [.. Enumerable.Range(0, most / 2), Gap, .. Enumerable.Range(count - tail, tail)];
    }

    /// <summary>Adds the column at an index with any limits that follow it, and returns how many it took.</summary>
    private static int Add(List<GridColumn> grid, List<TableColumn> columns, int index, int[] rows)
    {
        var column = columns[index];
        var hasLimits = column.Style != ColumnStyle.Probability
            && index + 2 < columns.Count && columns[index + 1].Style == ColumnStyle.LowerLimit;
        var isLimit = column.Style == ColumnStyle.LowerLimit;
        var show = Rounding(
            column, rows, hasLimits ? columns[(index + 1)..(index + 3)] : isLimit ? [columns[index + 1]] : []);
        if (!isLimit)
        {
            var cells = Print(rows, row => column.Shown?.Invoke(row) ?? Print(column.Cell(row), show));
            grid.Add(new GridColumn(column.Heading, cells, IsText: column.Style == ColumnStyle.Text));
        }

        if (!hasLimits && !isLimit)
        {
            return 1;
        }

        var first = isLimit ? index : index + 1;
        var (lower, upper) = (columns[first], columns[first + 1]);
        var intervals = Print(rows, row => Show.Range(lower.Cell(row).Number, upper.Cell(row).Number, show));
        if (intervals.Where((_, i) => rows[i] != Gap).Any(interval => interval != Show.Undefined))
        {
            grid.Add(new GridColumn(lower.Heading, intervals, IsInterval: true));
        }

        return first + 2 - index;
    }

    private static string[] Print(int[] rows, Func<int, string> cell) =>
        Array.ConvertAll(rows, row => row == Gap ? "…" : cell(row));

    private static string Print(CellValue cell, Func<double?, string> show) =>
        cell.Text ?? (cell.Flag is { } flag ? (flag ? "yes" : "no") : show(cell.Number));

    /// <summary>The same decimals all down a column, unless its numbers differ too much in size for that.</summary>
    private static Func<double?, string> Rounding(TableColumn column, int[] rows, List<TableColumn> limits)
    {
        if (column.Style is ColumnStyle.Exact or ColumnStyle.Text or ColumnStyle.Probability)
        {
            return column.Style == ColumnStyle.Probability ? Show.Probability : Show.Exact;
        }

        var sizes = Sizes(column, rows);
        var allWhole = sizes.TrueForAll(double.IsInteger)
            && limits.TrueForAll(limit => Sizes(limit, rows).TrueForAll(double.IsInteger));
        if (column.Decimals is not null || allWhole)
        {
            return number => Show.Fixed(number, column.Decimals ?? 0, 3);
        }

        sizes.Sort();
        var decimals = sizes.Count == 0
            ? 0
            : Show.DecimalsFor(sizes[^1], sizes[0] * 10 < sizes[^1] && sizes[^1] >= 1 ? 4 : 3);
        var keepsSmallest = sizes.Count > 0 && Show.DecimalsFor(sizes[0], 1) <= decimals;
        return keepsSmallest ? number => Show.Fixed(number, decimals, 3) : number => Show.Number(number);
    }

    private static List<double> Sizes(TableColumn column, int[] rows)
    {
        var sizes = new List<double>();
        foreach (var row in rows)
        {
            if (row != Gap && column.Cell(row).Number is { } number and not 0)
            {
                sizes.Add(Math.Abs(number));
            }
        }

        return sizes;
    }
}
