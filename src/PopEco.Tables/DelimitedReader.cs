using Sylvan.Data.Csv;

namespace PopEco.Tables;

/// <summary>Splits a text file into cells.</summary>
internal static class DelimitedReader
{
    public static (Grid Grid, TableLayout Layout) Read(byte[] content, ReadOptions options, CancellationToken cancellationToken)
    {
        var delimiter = options.Delimiter ?? (content.Contains((byte)'\t') ? '\t' : ',');

        // Sylvan would drop the rows that begin with '#', which labels such as "#1" do.
        var csvOptions = new CsvDataReaderOptions { HasHeaders = false, Delimiter = delimiter, Comment = '\0' };
        using var reader = CsvDataReader.Create(new StreamReader(new MemoryStream(content)), csvOptions);
        var grid = new Grid();
        while (reader.Read())
        {
            cancellationToken.ThrowIfCancellationRequested();
            grid.StartRow();
            for (var column = 0; column < reader.RowFieldCount; column++)
            {
                grid.Set(column, reader.GetFieldSpan(column));
            }
        }

        return (grid, new TableLayout { Encoding = "UTF-8", Delimiter = delimiter, DecimalMark = '.' });
    }
}
