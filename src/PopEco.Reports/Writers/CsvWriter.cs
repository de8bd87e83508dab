using System.Buffers;
using System.Globalization;
using System.Text;

namespace PopEco.Reports.Writers;

/// <summary>Writes a table as UTF-8 CSV with every digit. Large tables are formatted on all cores.</summary>
internal sealed class CsvWriter(char separator, NumberFormatInfo numbers)
{
    private const int CellsInBlock = 50_000;
    private const int LongestNumber = 32;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    public static CsvWriter Commas { get; } = new(',', NumberFormatInfo.InvariantInfo);

    public static CsvWriter Tabs(bool hasDecimalComma) =>
        new('\t', new NumberFormatInfo { NumberDecimalSeparator = hasDecimalComma ? "," : "." });

    public void Write(FlatTable table, Stream stream, bool isFile)
    {
        // Without the mark Excel reads UTF-8 as a legacy code page; with it, older programs spoil the first header.
        if (isFile && !IsAscii(table))
        {
            stream.Write(Encoding.UTF8.Preamble);
        }

        stream.Write(Encoding.UTF8.GetBytes(string.Join(separator, table.Headers.Select(Quote)) + "\n"));
        var rowsInBlock = Math.Max(1, CellsInBlock / Math.Max(1, table.Headers.Count));
        var blocks = table.Parts.SelectMany(part => Enumerable.Range(0, (part.RowCount + rowsInBlock - 1) / rowsInBlock)
            .Select(block => new Block(part, block * rowsInBlock, Math.Min(part.RowCount, (block + 1) * rowsInBlock))));

        // While one batch is written the next is formatted, into the other half of the buffers.
        var batchSize = 4 * Environment.ProcessorCount;
        var buffers = new ArrayBufferWriter<byte>[2 * batchSize];
        var writing = Task.CompletedTask;
        foreach (var (index, batch) in blocks.Chunk(batchSize).Index())
        {
            var own = new ArraySegment<ArrayBufferWriter<byte>>(buffers, index % 2 * batchSize, batch.Length);
            Parallel.For(0, batch.Length, block => Format(batch[block], own[block] ??= new()));
            writing.GetAwaiter().GetResult();
            writing = Task.Run(() => Drain(own, stream));
        }

        writing.GetAwaiter().GetResult();
    }

    private static void Drain(IEnumerable<ArrayBufferWriter<byte>> buffers, Stream stream)
    {
        foreach (var buffer in buffers)
        {
            stream.Write(buffer.WrittenSpan);
            buffer.ResetWrittenCount();
        }
    }

    /// <summary>A text as a field. A leading apostrophe keeps a spreadsheet from running it as a formula.</summary>
    private static string Quote(string text)
    {
        var isFormula = text is ['=' or '+' or '-' or '@' or '\t' or '\r', _, ..] && !IsNegativeNumber(text);
        var safe = isFormula ? "'" + text : text;
        return safe.AsSpan().ContainsAny(NeedQuotes) ? $"\"{safe.Replace("\"", "\"\"")}\"" : safe;
    }

    private static bool IsNegativeNumber(string text) =>
        text[0] == '-' && text.Skip(1).All(character => char.IsAsciiDigit(character) || character == '.');

    private static bool IsAscii(FlatTable table)
    {
        static bool HasOnlyAscii(FlatTable.Part part) => part.Columns
            .Where(column => column.Style == ColumnStyle.Text)
            .All(column => Enumerable.Range(0, part.RowCount).All(row => Ascii.IsValid(column.Cell(row).Text)));

        return table.Headers.All(header => Ascii.IsValid(header)) && table.Parts.All(HasOnlyAscii);
    }

    /// <summary>
    /// A block's numbers row by row, with NaN for any other cell. They are fetched column by column, since half of a
    /// symmetric matrix is stored that way and would otherwise miss the cache at every cell.
    /// </summary>
    private static double[] RentNumbers(Block block)
    {
        var columns = block.Part.Columns;
        var cells = ArrayPool<double>.Shared.Rent((block.EndRow - block.FirstRow) * columns.Length);
        for (var column = 0; column < columns.Length; column++)
        {
            for (var row = block.FirstRow; row < block.EndRow; row++)
            {
                var number = columns[column].Cell(row).Number;
                cells[(row - block.FirstRow) * columns.Length + column] = number ?? double.NaN;
            }
        }

        return cells;
    }

    private static void FormatWord(CellValue cell, ArrayBufferWriter<byte> buffer) =>
        Encoding.UTF8.GetBytes(cell.Flag is { } flag ? (flag ? "true" : "false") : Quote(cell.Text ?? ""), buffer);

    private void Format(Block block, ArrayBufferWriter<byte> buffer)
    {
        var columns = block.Part.Columns;
        var cells = RentNumbers(block);
        for (int row = block.FirstRow, place = 0; row < block.EndRow; row++)
        {
            for (var column = 0; column < columns.Length; column++, place++)
            {
                var isNumber = !double.IsNaN(cells[place]);
                if (!isNumber)
                {
                    FormatWord(columns[column].Cell(row), buffer);
                }

                var text = buffer.GetSpan(LongestNumber + 1);
                var length = isNumber ? ShortestDecimal.Write(cells[place], text, numbers) : 0;
                text[length] = (byte)(column + 1 < columns.Length ? separator : '\n');
                buffer.Advance(length + 1);
            }
        }

        ArrayPool<double>.Shared.Return(cells);
    }

    private sealed record Block(FlatTable.Part Part, int FirstRow, int EndRow);
}
