namespace PopEco.Tables;

/// <summary>A table held by column, which remembers each cell's place in its file. Threads may share it.</summary>
public sealed class Table
{
    internal Table(string name, IReadOnlyList<Column> columns, int rowCount, TableLayout layout)
    {
        Name = name;
        Columns = columns;
        RowCount = rowCount;
        Layout = layout;
    }

    /// <summary>The name of the file, as messages give it.</summary>
    public string Name { get; }

    /// <summary>The columns, from the left.</summary>
    public IReadOnlyList<Column> Columns { get; }

    /// <summary>The number of rows of data.</summary>
    public int RowCount { get; }

    /// <summary>How the table was written in its file.</summary>
    public TableLayout Layout { get; }

    /// <summary>What was left out or may have been misread.</summary>
    public IReadOnlyList<TableWarning> Warnings { get; internal init; } = [];

    /// <summary>The column with this header, whatever its case, spacing or character width; null if none.</summary>
    /// <exception cref="TableException">Several columns have the header.</exception>
    public Column? Find(string header)
    {
        var key = Folding.HeaderKey(header);
        var matches = Columns.Where(column => column.HeaderKey == key).ToList();
        if (matches.Count > 1)
        {
            // "N" and "n" are different things to an ecologist, so the exact spelling settles it.
            var label = Folding.Label(header);
            matches = matches.FindAll(column => Folding.Label(column.Header) == label);
            if (matches.Count != 1)
            {
                throw new TableException(
                    $"{Name}: the header \"{header}\" is repeated. Give each column a header of its own.");
            }
        }

        return matches.FirstOrDefault();
    }
}
