using System.Globalization;
using PopEco.Tables;

namespace PopEco.Analyses.Running;

/// <summary>What a column holds, for someone checking that a file was read rightly.</summary>
internal sealed record ColumnSummary(string Header, ColumnKind Kind, int Missing)
{
    public double? Minimum { get; init; }

    public double? Maximum { get; init; }

    public string? Range { get; init; }

    /// <summary>Names the first cell that cannot be read, or labels that look mistyped.</summary>
    public TableWarning? Warning { get; init; }

    public static ColumnSummary Of(Column column, int rowCount)
    {
        var rows = Enumerable.Range(0, rowCount);
        var summary = new ColumnSummary(
            column.Header, column.Kind, rows.Count(column.Kind == ColumnKind.Text ? column.IsEmpty : column.IsMissing));
        try
        {
            switch (column.Kind)
            {
                case ColumnKind.Number:
                    var readable = rows.Select(row => column.TryNumber(row, out var number) ? number : (double?)null);
                    summary = summary with { Minimum = readable.Min(), Maximum = readable.Max() };
                    summary = summary with { Range = Show.Range(summary.Minimum, summary.Maximum, Show.Exact) };
                    _ = rows.Max(column.Number); // Throws at the first cell that is no number.
                    return summary;
                case ColumnKind.Date:
                    return summary with { Range = $"{Day(rows.Min(column.Date))} to {Day(rows.Max(column.Date))}" };
                case ColumnKind.Text:
                    var labels = column.Labels.Labels;
                    var listing = $"{Show.Count(labels.Count, "label")}: {string.Join(", ", labels.Take(12))}";
                    return summary with { Range = UserText.Shorten(listing, 56), Warning = column.Labels.Warning };
                default:
                    return summary;
            }
        }
        catch (TableException fault)
        {
            return summary with { Warning = new TableWarning("unreadable-cells", fault.Message) };
        }
    }

    private static string? Day(DateTime? date) => date?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
}
