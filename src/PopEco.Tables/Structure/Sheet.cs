namespace PopEco.Tables;

/// <summary>A block of merged cells, by its first and last rows and columns in the grid.</summary>
internal sealed record Merge(int Top, int Left, int Bottom, int Right);

/// <summary>The cells of a text file or of a workbook's sheet, with what has been learnt of them so far.</summary>
internal sealed class Sheet(Grid grid, TableLayout layout)
{
    public Grid Grid => grid;

    public TableLayout Layout { get; set; } = layout;

    public List<TableWarning> Warnings { get; } = [];

    public List<Merge> Merges { get; init; } = [];

    /// <summary>Whether the first cell of a text file is quoted, as R writes it.</summary>
    public bool StartsWithQuote { get; init; }

    /// <summary>Whether error cells arrive as empty ones, as they do from xls files.</summary>
    public bool HidesErrors { get; init; }

    public void Warn(string code, string message) => Warnings.Add(new TableWarning(code, message));

    public void Warn(TableWarning? warning)
    {
        if (warning is not null)
        {
            Warnings.Add(warning);
        }
    }

    /// <summary>The filled rows of a range, for the report.</summary>
    public List<SkippedRow> Skipped(int start, int end)
    {
        var skipped = new List<SkippedRow>();
        for (var row = start; row < end; row++)
        {
            if (!grid.IsBlank(row))
            {
                skipped.Add(new SkippedRow(row + 1, Wording.Shorten(grid.RowText(row))));
            }
        }

        return skipped;
    }
}
