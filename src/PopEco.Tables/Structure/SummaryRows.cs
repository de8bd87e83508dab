namespace PopEco.Tables;

/// <summary>Leaves out a last row of totals, and points out other rows that look computed from the data.</summary>
internal static class SummaryRows
{
    private const int LastRowsChecked = 8;

    public static bool IsTotalKey(string key) =>
        key.TrimEnd(':') is "total" or "totals" or "grandtotal" or "sum" or "計" or "合計" or "総計" or "総合計";

    /// <summary>Checks the end of a table, naming a row in the words that the caller gives for it.</summary>
    public static void Handle(Sheet sheet, Body body, Func<int, string> describe)
    {
        var grid = body.Grid;
        var last = body.End - 1;
        if (last > body.Start && TotalLabel(body, last) is { } label)
        {
            sheet.Warn("total-row", $"{Wording.Quote(label)} ({describe(last)}) was taken for a total and left out.");
            body.DropLastRow();
        }

        // Subtotals and means end a table too, so a long table without them is not searched.
        for (var row = Math.Max(body.Start, body.End - LastRowsChecked); row < body.End; row++)
        {
            var column = Labels(grid, row).FindIndex(index => IsSummary(grid.TextAt(row, index)));
            if (column >= 0)
            {
                WarnOfSummaries(sheet, body, Labels(grid, row)[column], describe);
                return;
            }
        }
    }

    private static List<int> Labels(Grid grid, int row) =>
        grid.Filled(row).FindAll(column => grid.KindAt(row, column) == CellKind.Text);

    private static string? TotalLabel(Body body, int row)
    {
        var grid = body.Grid;
        var labels = Labels(grid, row);
        if (labels.Count == 0 || !IsTotalKey(Folding.HeaderKey(grid.TextAt(row, labels[0]))))
        {
            return null;
        }

        // A "sum" that comes again and again is a category, such as summer.
        var label = grid.TextAt(row, labels[0]);
        var isCategory = Folding.HeaderKey(label) == "sum" && Enumerable
            .Range(body.Start, row - body.Start)
            .Any(above => grid[above, labels[0]] == grid[row, labels[0]]);
        return isCategory ? null : label;
    }

    private static bool IsSummary(string label)
    {
        var key = Folding.HeaderKey(label).TrimEnd(':');
        return IsTotalKey(key) || key is "subtotal" or "mean" or "average" or "summe" or "gesamt" or "小計" or "平均"
            || label.EndsWith(" total", StringComparison.OrdinalIgnoreCase)
            || label.StartsWith("total ", StringComparison.OrdinalIgnoreCase);
    }

    private static void WarnOfSummaries(Sheet sheet, Body body, int column, Func<int, string> describe)
    {
        var grid = body.Grid;
        var rows = Enumerable.Range(body.Start, body.End - body.Start)
            .Where(row => grid.KindAt(row, column) == CellKind.Text && IsSummary(grid.TextAt(row, column)))
            .ToList();
        var list = Wording.List(rows, row => $"{Wording.Quote(grid.TextAt(row, column))} ({describe(row)})");
        sheet.Warn(
            "summary-rows",
            $"Read as data, though labelled like a total or a mean: {list}. Delete what was computed from the data.");
    }
}
