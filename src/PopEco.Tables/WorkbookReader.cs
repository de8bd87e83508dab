using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace PopEco.Tables;

/// <summary>Reads the cells of one sheet of an Excel workbook.</summary>
internal static class WorkbookReader
{
    public static (Grid Grid, TableLayout Layout) Read(byte[] content, ReadOptions options, CancellationToken cancellationToken)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(content));
        while (options.Sheet is { } sheet && reader.Name != sheet)
        {
            if (!reader.NextResult())
            {
                throw new TableException($"The workbook has no sheet \"{sheet}\".");
            }
        }

        var grid = new Grid();
        while (reader.Read())
        {
            cancellationToken.ThrowIfCancellationRequested();
            grid.StartRow();
            for (var column = 0; column < reader.FieldCount; column++)
            {
                grid.Set(column, Convert.ToString(reader.GetValue(column), CultureInfo.InvariantCulture));
            }
        }

        return (grid, new TableLayout { Sheet = reader.Name });
    }
}
