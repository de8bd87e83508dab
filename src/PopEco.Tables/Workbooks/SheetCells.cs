using System.Globalization;
using ExcelDataReader;

namespace PopEco.Tables;

/// <summary>Copies the values of a workbook's current sheet into a grid.</summary>
internal static class SheetCells
{
    public static Grid Read(IExcelDataReader reader, string name, CancellationToken cancellationToken)
    {
        if (reader.RowCount > Limits.Rows || reader.FieldCount > Limits.Columns
            || (long)reader.RowCount * reader.FieldCount > Limits.Extent)
        {
            throw Limits.TooManyCells(name);
        }

        var grid = new Grid(name, new TextPool(name), expectedRows: Math.Min(reader.RowCount, 256));
        var writer = new CellWriter(grid);
        for (var row = 0; reader.Read(); grid.RowCount = ++row)
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (var column = 0; column < reader.FieldCount; column++)
            {
                var value = reader.GetValue(column);
                if (value is double or int)
                {
                    var number = Convert.ToDouble(value, CultureInfo.InvariantCulture);
                    WriteNumber(writer, row, column, number, reader.GetNumberFormatString(column));
                }
                else
                {
                    writer.Write(row, column, TextOf(value));
                }
            }
        }

        return grid;
    }

    private static void WriteNumber(CellWriter writer, int row, int column, double number, string? format)
    {
        var text = number.ToString(CultureInfo.InvariantCulture);
        if (!double.IsFinite(number))
        {
            writer.Write(row, column, "#NUM!");
        }
        else if (format is ['0', '0', ..] && !format.AsSpan().ContainsAnyExcept('0') && text.All(char.IsAsciiDigit))
        {
            // The format 0000 is how a spreadsheet keeps the zeros of a tag or a capture history.
            writer.Write(row, column, text.PadLeft(format.Length, '0'));
        }
        else
        {
            writer.WriteStored(row, column, text, number);
        }
    }

    private static string? TextOf(object? value) => value switch
    {
        DateTime date => TextOf(date),
        bool truth => truth ? "TRUE" : "FALSE",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    // A clock time without a date arrives as a day in 1899.
    private static string TextOf(DateTime date)
    {
        var rounded = date.AddMilliseconds(date.Year < 9999 ? 500 : 0);
        var format = rounded.Year < 1900 ? "HH:mm:ss"
            : rounded.TimeOfDay.TotalSeconds < 1 ? "yyyy-MM-dd"
            : rounded.Second == 0 ? "yyyy-MM-dd HH:mm"
            : "yyyy-MM-dd HH:mm:ss";
        return rounded.ToString(format, CultureInfo.InvariantCulture);
    }
}
