using PopEco.Reports.Charts;
using PopEco.Reports.Figures;
using PopEco.Reports.Layout;
using PopEco.Reports.Writers;

namespace PopEco.Reports;

/// <summary>A choice of what to write from a report, and in which form.</summary>
/// <param name="Format">The form.</param>
internal sealed record Output(OutputFormat Format)
{
    public static IReadOnlyList<string> Extensions { get; } =
        [".html", ".xlsx", ".json", ".md", ".txt", ".csv", ".svg", ".png", ".pdf"];

    /// <summary>The table for CSV; null for the main one.</summary>
    public string? Table { get; init; }

    /// <summary>The chart for a figure; null for the first.</summary>
    public string? Chart { get; init; }

    /// <summary>The position of the one group whose chart is wanted; null for all of them.</summary>
    public int? Group { get; init; }

    /// <summary>Whether cells for the clipboard get decimal commas, as the user's spreadsheet expects.</summary>
    public bool HasDecimalComma { get; init; }

    /// <summary>The columns that text may take.</summary>
    public int Width { get; init; } = 100;

    /// <summary>
    /// Whether the output is a file that a spreadsheet may open, and not a stream to another program.
    /// </summary>
    public bool IsFile { get; init; }

    public static OutputFormat? FormatOf(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".html" or ".htm" => OutputFormat.Html,
        ".xlsx" => OutputFormat.Xlsx,
        ".json" => OutputFormat.Json,
        ".md" => OutputFormat.Markdown,
        ".txt" => OutputFormat.Text,
        ".csv" => OutputFormat.Csv,
        ".svg" => OutputFormat.Svg,
        ".png" => OutputFormat.Png,
        ".pdf" => OutputFormat.Pdf,
        _ => null,
    };

    /// <exception cref="OutputException">The report lacks the table or chart, or no font can draw it.</exception>
    public void Write(Report report, Stream stream)
    {
        Action write = Format switch
        {
            OutputFormat.Text => () => PlainTextWriter.Write(ReportLayout.Of(report, Medium.Terminal), stream, Width),
            OutputFormat.Markdown => () => MarkdownWriter.Write(ReportLayout.Of(report, Medium.Markdown), stream),
            OutputFormat.Html => () => HtmlWriter.Write(report, stream),
            OutputFormat.Json => () => JsonWriter.Write(report, stream),
            OutputFormat.Csv => () => CsvWriter.Commas.Write(FlatTable.Of(report, Table), stream, IsFile),
            OutputFormat.Cells => () =>
                CsvWriter.Tabs(HasDecimalComma).Write(FlatTable.Of(report, Table), stream, false),
            OutputFormat.Xlsx => () => WorkbookWriter.Write(report, stream),
            OutputFormat.Svg => () => SvgFigure.Write(Figure(report), stream),
            OutputFormat.Png => () => SkiaFigure.WritePng(Figure(report), stream),
            _ => () => SkiaFigure.WritePdf(Figure(report), stream),
        };
        write();
    }

    private TitledChart Figure(Report report) => GroupCharts.Figure(
        Group is { } group
            ? report with { Results = [.. report.Results.Skip(group).Take(1)], GroupColumns = [] }
            : report,
        Chart);
}
