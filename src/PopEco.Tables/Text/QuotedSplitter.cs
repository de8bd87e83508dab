using System.Text;
using Sylvan.Data.Csv;

namespace PopEco.Tables;

/// <summary>Splits regular CSV, as <see cref="Quoting"/> leaves it.</summary>
internal static class QuotedSplitter
{
    private const int LongestRow = 1 << 24;

    public static void Split(ArraySegment<byte> text, byte separator, Grid grid, CancellationToken cancellationToken)
    {
        var options = new CsvDataReaderOptions
        {
            HasHeaders = false,
            Delimiter = (char)separator,
            CsvStyle = CsvStyle.Lax,
            MaxBufferSize = LongestRow,

            // Sylvan would drop the rows that begin with '#', which labels such as "#1" do.
            Comment = '\0',
        };
        try
        {
            using var bytes = new MemoryStream(text.Array ?? [], text.Offset, text.Count);
            using var source = new StreamReader(bytes, Encoding.UTF8);
            using var reader = CsvDataReader.Create(source, options);
            ReadRows(reader, grid, cancellationToken);
        }
        catch (CsvRecordTooLargeException)
        {
            throw Limits.Passed($"{grid.Name}, row {grid.RowCount + 1},", LongestRow, "characters");
        }
        catch (CsvFormatException)
        {
            throw new TableException(
                $"{grid.Name}, row {grid.RowCount + 1}: the quotes (\") of this row do not pair up. Correct them.");
        }
    }

    private static void ReadRows(CsvDataReader reader, Grid grid, CancellationToken cancellationToken)
    {
        var writer = new CellWriter(grid);
        for (var row = 0; reader.Read(); grid.RowCount = ++row)
        {
            cancellationToken.ThrowIfCancellationRequested();
            grid.WrittenWidths[row] = (ushort)Math.Min(reader.RowFieldCount, ushort.MaxValue);
            for (var column = 0; column < reader.RowFieldCount; column++)
            {
                writer.Write(row, column, reader.GetFieldSpan(column));
            }
        }
    }
}
