using System.Security.Cryptography;
using PopEco.Tables;

namespace PopEco.Analyses.Running;

/// <summary>Reports how a file was read, what its columns hold, and which analyses find their columns in it.</summary>
internal static class Inspection
{
    private static readonly TableSpec ColumnsTable = new("columns", "Columns");
    private static readonly TableSpec AnalysesTable = new("analyses", "Analyses that find their columns here");

    public static IEnumerable<string> TableKeys => [ColumnsTable.Key, AnalysesTable.Key];

    public static Report Of(byte[] content, string name, Arguments arguments, CancellationToken cancellationToken)
    {
        var table = TableReader.Read(content, name, CommonOptions.ReadOptionsOf(arguments), cancellationToken);
        var layout = table.Layout;
        var result = new ResultBuilder(arguments.Level)
        {
            Answer = $"A table of {Show.Count(table.RowCount, "row")} and {Show.Count(table.Columns.Count, "column")}: "
                + $"{LayoutText.Of(layout)}.",
        };
        result.Finding("encoding", "Encoding", layout.Encoding);
        result.Finding("delimiter", "Delimiter", CommonOptions.Delimiter.WordFor(layout.Delimiter));
        result.Finding("decimal", "Decimal mark", CommonOptions.Decimal.WordFor(layout.DecimalMark));
        result.Finding("sheet", "Sheet", layout.Sheet);
        result.Estimate("header_row", "Header row", layout.HeaderRow, Prominence.ProgramsOnly);
        result.Estimate("rows", "Rows", table.RowCount, Prominence.ProgramsOnly);
        foreach (var warning in table.Warnings)
        {
            result.Warn(warning.Code, warning.Message);
        }

        AddColumns(table, result);
        result.Table(AnalysesTable, FittingAnalyses.Of(table))
            .Text("analysis", "Analysis", analysis => analysis.Name)
            .Text("question", "Question", analysis => analysis.Question)
            .ShownAs(analysis => UserText.Shorten(analysis.Question, 72));
        result.Note("Any other analysis can read this table too, once its columns are named: see its --help.");
        if (layout.Sheets.Count > 1)
        {
            result.Note($"The workbook's sheets are {Show.List(layout.Sheets)}. Pick one with --sheet.");
        }

        var input = new InputFile(
            name, Convert.ToHexStringLower(SHA256.HashData(content)), table.RowCount, LayoutText.Of(layout), []);
        var command = CommandText.Of("inspect", CommandText.QuoteFile(name), arguments.Given);
        var provenance = new Provenance(Runner.Version, command, Seed: null, [input]);
        return new Report("inspect", "What is in this file?", [result.Build()], provenance);
    }

    private static void AddColumns(Table table, ResultBuilder result)
    {
        var summaries = table.Columns.Select(column => ColumnSummary.Of(column, table.RowCount)).ToList();
        result.Table(ColumnsTable, summaries)
            .Text("column", "Column", summary => summary.Header)
            .Word("type", "Type", summary => summary.Kind)
            .Number("missing", "Missing", summary => summary.Missing)
            .Number("minimum", "Minimum", summary => summary.Minimum).Hidden()
            .Number("maximum", "Maximum", summary => summary.Maximum).Hidden()
            .Text("range", "Range", summary => summary.Range);
        foreach (var warning in summaries.Select(summary => summary.Warning).OfType<TableWarning>())
        {
            result.Warn(warning.Code, warning.Message);
        }
    }
}
