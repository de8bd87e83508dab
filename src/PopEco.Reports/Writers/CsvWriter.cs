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
        var buffers = Enumerable.Range(0, 4 * Environment.ProcessorCount).Select(_ => new ArrayBufferWriter<byte>())
            .ToArray();
        foreach (var part in table.Parts)
        {
            for (var first = 0; first < part.RowCount; first += rowsInBlock * buffers.Length)
            {
                var start = first;
                var blocks = Math.Min(buffers.Length, (part.RowCount - start - 1) / rowsInBlock + 1);
                Parallel.For(
                    0, blocks, block => Format(part, start + block * rowsInBlock, rowsInBlock, buffers[block]));
                foreach (var buffer in buffers.AsSpan(0, blocks))
                {
                    stream.Write(buffer.WrittenSpan);
                    buffer.ResetWrittenCount();
                }
            }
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

    private void Format(FlatTable.Part part, int firstRow, int rows, ArrayBufferWriter<byte> buffer)
    {
        for (var row = firstRow; row < Math.Min(part.RowCount, firstRow + rows); row++)
        {
            for (var column = 0; column < part.Columns.Length; column++)
            {
                Format(part.Columns[column].Cell(row), buffer);
                buffer.GetSpan(1)[0] = (byte)(column + 1 < part.Columns.Length ? separator : '\n');
                buffer.Advance(1);
            }
        }
    }

    private void Format(CellValue cell, ArrayBufferWriter<byte> buffer)
    {
        if (cell.Number is { } number)
        {
            buffer.Advance(ShortestDecimal.Write(number, buffer.GetSpan(LongestNumber), numbers));
        }
        else if (cell.Flag is { } flag)
        {
            buffer.Write(flag ? "true"u8 : "false"u8);
        }
        else if (cell.Text is { } text)
        {
            Encoding.UTF8.GetBytes(Quote(text), buffer);
        }
    }
}
