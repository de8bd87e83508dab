namespace PopEco.Reports;

/// <summary>The forms that a report, or one table or chart of it, can be written in.</summary>
internal enum OutputFormat
{
    Text,
    Json,
    Csv,

    /// <summary>A table for the clipboard.</summary>
    Cells,
    Markdown,
    Html,
    Xlsx,
    Svg,
    Png,
    Pdf,
}
