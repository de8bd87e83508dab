using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace PopEco.Reports.Writers;

/// <summary>
/// Writes the report as an Excel workbook: a sheet for the words, and one for each table, with real numbers.
/// </summary>
internal static class WorkbookWriter
{
    private const int MostRows = 1_048_576;
    private const int MostColumns = 16_384;
    private const int LongestText = 32_000;

    public static void Write(Report report, Stream stream) => WriteAsync(report, stream).GetAwaiter().GetResult();

    private static async Task WriteAsync(Report report, Stream stream)
    {
        await using var workbook = await Spreadsheet.CreateNewAsync(stream);
        var bold = workbook.AddStyle(new Style { Font = { Bold = true } });
        var wrapped = workbook.AddStyle(
            new Style { Alignment = { WrapText = true, Vertical = VerticalAlignment.Top } });
        await WriteSummaryAsync(workbook, report, bold, wrapped);
        foreach (var key in report.TableKeys.Union([FlatTable.EstimatesKey, FlatTable.TestsKey]))
        {
            var table = FlatTable.Of(report, key);
            if (table.Parts.Any(part => part.RowCount > 0))
            {
                await WriteTableAsync(workbook, key, table, bold);
            }
        }

        await workbook.FinishAsync();
    }

    private static async Task WriteSummaryAsync(Spreadsheet workbook, Report report, StyleId bold, StyleId wrapped)
    {
        var options = new WorksheetOptions();
        options.Column(1).Width = 30;
        options.Column(2).Width = 110;
        await workbook.StartWorksheetAsync("report", options);
        foreach (var (label, text) in Summary(report).Take(MostRows))
        {
            await workbook.AddRowAsync(new StyledCell[] { new(Clean(label), bold), new(Clean(text), wrapped) });
        }
    }

    private static List<(string Label, string Text)> Summary(Report report)
    {
        List<(string, string)> lines = [($"popeco {report.Analysis}", report.Question)];
        foreach (var result in report.Results)
        {
            lines.Add((report.IsGrouped ? result.GroupName : "Answer", result.Answer));
            lines.AddRange(result.Findings.Select(finding => (finding.Label, finding.Value ?? "")));
            lines.AddRange(result.Warnings.Select(warning => ($"Warning: {warning.Code}", warning.Message)));
        }

        lines.AddRange(report.Results.SelectMany(result => result.Notes).Distinct().Select(note => ("Note", note)));
        var methods = report.Results.Select(result => result.Methods).Where(text => text.Length > 0);
        lines.AddRange(methods.Distinct().Select(text => ("Methods", text)));
        lines.AddRange(report.References.Select(reference => ("Reference", reference)));
        lines.Add(("Level of intervals", Show.Level(report.Level)));
        lines.Add(("Command", report.Provenance.Command));
        lines.Add(("Version", report.Provenance.VersionAndSeed));
        lines.AddRange(report.Provenance.Inputs.Select(
            input => ("Input", $"{input.Name}: {input.Layout}. SHA-256 {input.Sha256}")));
        return lines;
    }

    /// <summary>A table too long for one sheet goes on in the next.</summary>
    private static async Task WriteTableAsync(Spreadsheet workbook, string name, FlatTable table, StyleId bold)
    {
        if (table.Headers.Count > MostColumns)
        {
            throw new OutputException(
                $"The table \"{name}\" has more columns than a sheet can hold. Write it as .csv.");
        }

        var cells = new DataCell[table.Headers.Count];
        var written = 0L;
        foreach (var part in table.Parts)
        {
            for (var row = 0; row < part.RowCount; row++, written++)
            {
                var (sheet, line) = Math.DivRem(written, MostRows - 1);
                if (line == 0)
                {
                    await StartSheetAsync(workbook, sheet == 0 ? name : $"{name} {sheet + 1}", table.Headers, bold);
                }

                for (var column = 0; column < cells.Length; column++)
                {
                    cells[column] = ToCell(part.Columns[column].Cell(row));
                }

                await workbook.AddRowAsync(cells);
            }
        }
    }

    private static async Task StartSheetAsync(
        Spreadsheet workbook, string name, IReadOnlyList<string> headers, StyleId bold)
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        for (var column = 0; column < headers.Count; column++)
        {
            var narrowest = column == 0 ? 22 : 12;
            options.Column(column + 1).Width = Math.Clamp(UserText.Width(headers[column]) + 2, narrowest, 40);
        }

        await workbook.StartWorksheetAsync(name, options);
        await workbook.AddRowAsync(headers.Select(header => new StyledCell(Clean(header), bold)).ToArray());
    }

    private static DataCell ToCell(CellValue cell) =>
        cell.Text is { } text
            ? new DataCell(Clean(text))
            : cell.Flag is { } flag ? new DataCell(flag) : new DataCell(cell.Number);

    private static string Clean(string text) => UserText.Shorten(UserText.OneLine(text), LongestText);
}
