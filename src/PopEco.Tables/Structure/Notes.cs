namespace PopEco.Tables;

/// <summary>Finds the notes below a table. A label whose counts were left empty is data, not a note.</summary>
internal static class Notes
{
    private const int MostRows = 200;
    private const int LabelsCompared = 200;

    private static readonly string[] Openings =
    [
        "note:", "notes:", "note ", "source:", "remarks:", "nb:", "# ", "*", "```",
        "※", "注:", "注)", "注1", "備考", "出典",
    ];

    /// <summary>The row after the last row of data.</summary>
    public static int EndOfData(Grid grid, int start)
    {
        var tail = grid.RowCount;
        for (var filled = 0; tail > start && filled < MostRows && HoldsOnlyText(grid, tail - 1); tail--)
        {
            filled += grid.IsBlank(tail - 1) ? 0 : 1;
        }

        var end = tail;
        var tableHasValues = tail > start && !HoldsOnlyText(grid, tail - 1);
        for (var row = tail; row < grid.RowCount; row++)
        {
            if (grid.IsBlank(row))
            {
                continue;
            }

            if (end > start && IsNote(grid, start, end, row, tableHasValues))
            {
                break;
            }

            end = row + 1;
        }

        return end;
    }

    private static bool HoldsOnlyText(Grid grid, int row) =>
        grid.IsBlank(row) || grid.Filled(row).TrueForAll(column => grid.KindAt(row, column) == CellKind.Text);

    private static bool IsNote(Grid grid, int start, int end, int row, bool tableHasValues)
    {
        var filled = grid.Filled(row);
        var text = Folding.Label(grid.TextAt(row, filled[0]));
        var followsBlank = row > end;
        var (longestLabel, isUnderValues) = ColumnAbove(grid, Math.Max(start, end - LabelsCompared), end, filled[0]);
        if (Preview.IsMarkedNumber(text) || (!tableHasValues && !followsBlank))
        {
            return false;
        }

        if (OpensLikeNote(text) && !OpensLikeNote(grid.TextAt(end - 1, filled[0])))
        {
            return followsBlank || filled.Count == 1 || text.Contains(':');
        }

        if (followsBlank)
        {
            return isUnderValues
                ? text.Length > 4 && !char.IsAsciiDigit(text[0])
                : text.Length > longestLabel + 3 && (tableHasValues || filled.Count == 1);
        }

        var isSentence = text.AsSpan().Count(' ') >= 2 || text.EndsWith('。');
        return filled.Count == 1 && isSentence && text.Length > longestLabel + 10;
    }

    private static bool OpensLikeNote(string text) =>
        Array.Exists(Openings, opening => text.StartsWith(opening, StringComparison.OrdinalIgnoreCase));

    private static (int LongestLabel, bool HoldsValues) ColumnAbove(Grid grid, int start, int end, int column)
    {
        int longest = 0, labels = 0, values = 0;
        for (var row = start; row < end; row++)
        {
            values += grid.HoldsValue(row, column) ? 1 : 0;
            if (grid.KindAt(row, column) == CellKind.Text)
            {
                labels++;
                longest = Math.Max(longest, grid.TextAt(row, column).Length);
            }
        }

        return (longest, values > labels);
    }
}
