using PopEco.Tables;

namespace PopEco.Analyses.Running;

/// <summary>Says how a file was read.</summary>
internal static class LayoutText
{
    public static string Of(TableLayout layout)
    {
        string?[] parts =
        [
            layout.Sheet is { } sheet ? $"sheet \"{sheet}\"" : null,
            layout.Encoding,
            layout.Delimiter is { } delimiter ? $"{CommonOptions.Delimiter.WordFor(delimiter)}-separated" : null,
            layout.DecimalMark is { } mark ? $"decimal {CommonOptions.Decimal.WordFor(mark)}" : null,
            layout.HeaderRow is { } row ? $"headers in row {row}" : "no headers",
            Skipped(layout.Titles, "above"),
            Skipped(layout.Notes, "below"),
            layout.BlankRowCount > 0 ? $"{Show.Count(layout.BlankRowCount, "blank row")} passed over" : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    private static string? Skipped(IReadOnlyList<SkippedRow> rows, string side)
    {
        var named = rows.Select(row => $"row {row.Row} (\"{UserText.Shorten(row.Text, 30)}\")");
        return rows.Count == 0 ? null : $"{Show.List(named, most: 4)} {side} the table not read";
    }
}
