using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace PopEco.Tables;

/// <summary>Reads the table in one sheet of an Excel workbook.</summary>
internal static class WorkbookReader
{
    public static Table? Read(byte[] content, string name, ReadOptions options, CancellationToken cancellationToken)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using var package = FileFormat.IsZip(content) ? new WorkbookPackage(content, name) : null;
            package?.CheckKindAndSize();
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(content));
            return ReadFirstTable(reader, package, name, options, cancellationToken);
        }
        catch (InvalidPasswordException)
        {
            throw new TableException($"{name} is protected by a password. Save a copy without one, and read that.");
        }
        catch (Exception error)
            when (error is not (TableException or OperationCanceledException or OutOfMemoryException))
        {
            // Damage surfaces from the zip, XML and Excel readers as almost any kind of exception.
            throw new TableException(
                $"{name} is damaged, or is not an Excel workbook. "
                + "Open it in a spreadsheet and save it as .xlsx or CSV.");
        }
    }

    private static Table? ReadFirstTable(
        IExcelDataReader reader,
        WorkbookPackage? package,
        string name,
        ReadOptions options,
        CancellationToken cancellationToken)
    {
        var (all, visible) = SheetNames(reader);
        var wanted = options.Sheet is { } given ? [Choose(given, all, visible, name)] : visible;
        Table? prose = null;
        do
        {
            if (wanted.Contains(reader.Name))
            {
                var layout = new TableLayout { Sheet = reader.Name, Sheets = visible };
                var sheet = ReadSheet(reader, package, name, layout, cancellationToken);
                var table = options.Sheet is null && options.HeaderRow > sheet.Grid.RowCount
                    ? null
                    : TableBuilder.Build(sheet, options, cancellationToken);
                if (table?.Columns.Any(column => column.Kind is ColumnKind.Number or ColumnKind.Date) == true)
                {
                    return table;
                }

                // A sheet of nothing but text is most often a cover or a key, so it is read only for want of another.
                prose = prose is null || (prose.Columns.Count == 1 && table?.Columns.Count > 1) ? table : prose;
            }
        }
        while (reader.NextResult());
        return prose;
    }

    private static Sheet ReadSheet(
        IExcelDataReader reader,
        WorkbookPackage? package,
        string name,
        TableLayout layout,
        CancellationToken cancellationToken)
    {
        var grid = SheetCells.Read(reader, name, cancellationToken);
        package?.RestoreErrors(reader.Name, grid, cancellationToken);
        var merges = (reader.MergeCells ?? [])
            .Select(range => new Merge(range.FromRow, range.FromColumn, range.ToRow, range.ToColumn));
        return new Sheet(grid, layout) { Merges = [.. merges], HidesErrors = package is null };
    }

    private static (List<string> All, List<string> Visible) SheetNames(IExcelDataReader reader)
    {
        List<string> all = [], visible = [];
        for (var index = 0; index < reader.ResultsCount; index++, reader.NextResult())
        {
            all.Add(reader.Name);
            if (reader.VisibleState is not ("hidden" or "veryhidden"))
            {
                visible.Add(reader.Name);
            }
        }

        reader.Reset();
        return (all, visible);
    }

    private static string Choose(string given, List<string> all, List<string> visible, string name)
    {
        var key = Folding.HeaderKey(given);
        var isNumber = int.TryParse(Folding.Label(given), CultureInfo.InvariantCulture, out var number);
        return all.Find(sheet => sheet == given)
            ?? all.Find(sheet => Folding.HeaderKey(sheet) == key)
            ?? (isNumber ? visible.ElementAtOrDefault(number - 1) : null)
            ?? throw new TableException(
                $"{name} has no sheet {Wording.Quote(given)}. "
                + $"Give --sheet one of {Wording.List(visible, Wording.Quote)}.");
    }
}
