namespace PopEco.Tables;

/// <summary>Reads a CSV, TSV, text or Excel table.</summary>
public static class TableReader
{
    /// <summary>Reads the table in a file.</summary>
    /// <exception cref="TableException">The file is absent, broken or ambiguous.</exception>
    public static Table ReadFile(string path, ReadOptions? options = null, CancellationToken cancellationToken = default) =>
        Read(FileBytes.Of(path), path, options, cancellationToken);

    /// <summary>Reads the table in the bytes of a file, which messages call by the given name.</summary>
    /// <exception cref="TableException">The content is broken or ambiguous.</exception>
    public static Table Read(
        byte[] content,
        string name,
        ReadOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        options ??= new ReadOptions();
        var (grid, layout) = content.AsSpan().StartsWith("PK"u8)
            ? WorkbookReader.Read(content, options, cancellationToken)
            : DelimitedReader.Read(content, options, cancellationToken);
        if (grid.RowCount < 2)
        {
            throw new TableException($"{name} holds no table. It needs a row of headers with data below them.");
        }

        var columns = new List<Column>();
        for (var index = 0; index < grid.ColumnCount; index++)
        {
            var header = grid.Texts.TextOf(grid[0, index]);
            var cells = new Cell[grid.RowCount - 1];
            for (var row = 0; row < cells.Length; row++)
            {
                cells[row] = grid[row + 1, index];
            }

            columns.Add(new Column(header, cells, grid.Texts, row => new CellPlace(name, row + 2, header)));
        }

        return new Table(name, columns, grid.RowCount - 1, layout with { HeaderRow = 1 });
    }
}
