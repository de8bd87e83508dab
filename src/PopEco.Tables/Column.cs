namespace PopEco.Tables;

/// <summary>A column of a table. Any cell can be read as text; rows count from 0.</summary>
public sealed class Column
{
    private readonly Cell[] cells;
    private readonly int firstRow;
    private readonly int rowCount;
    private readonly TextPool texts;
    private readonly Census census;
    private readonly DecimalChoice decimals;
    private readonly Func<int, CellPlace> placeOf;
    private readonly Lock labelling = new();
    private volatile LabelCodes? labels;

    internal Column(ColumnCells source, Census census, DecimalChoice decimals)
    {
        Header = source.Header;
        HeaderKey = Folding.HeaderKey(Header);
        (cells, firstRow, rowCount) = (source.Cells, source.FirstRow, source.RowCount);
        texts = source.Texts;
        placeOf = source.PlaceOf;
        this.census = census;
        this.decimals = decimals;
        Kind = source.HoldsRowNames && census.Kind == ColumnKind.Number ? ColumnKind.Text : census.Kind;
    }

    /// <summary>The header as written; "column 3" if the file's third column has none.</summary>
    public string Header { get; }

    /// <summary>What most of the filled cells hold. Row numbers under an empty first header count as text.</summary>
    public ColumnKind Kind { get; }

    internal string HeaderKey { get; }

    /// <summary>Whether no cell is missing, as a number or as a label.</summary>
    internal bool IsFull => census.IsFull;

    /// <summary>Whether the header is a word for a total, as in the last column of a wide table.</summary>
    internal bool IsHeadedTotal => SummaryRows.IsTotalKey(HeaderKey);

    /// <summary>The column read as categories.</summary>
    /// <exception cref="TableException">A cell holds a spreadsheet's error.</exception>
    internal LabelCodes Labels => labels ?? CodeLabels();

    /// <summary>Where a cell lies in the file.</summary>
    public CellPlace Place(int row) => placeOf(row);

    /// <summary>A cell as written, so "0011" keeps its zeros; empty for an empty cell.</summary>
    public string Text(int row) => texts.TextOf(At(row));

    /// <summary>A cell as a number; null for a missing value.</summary>
    /// <exception cref="TableException">The cell holds something else, or can be read in two ways.</exception>
    public double? Number(int row) =>
        TryNumber(row, out var number) ? number : IsMissing(row) ? null : throw Unreadable(row, CellKind.Number);

    /// <summary>A cell as a date with its clock time; null for a missing value.</summary>
    /// <exception cref="TableException">The cell holds something else, or can be read in two ways.</exception>
    public DateTime? Date(int row)
    {
        var meaning = texts.MeaningOf(At(row));
        var moment = meaning.Kind == CellKind.Date ? meaning.Under(census.DateOrder) : double.NaN;
        return !double.IsNaN(moment) ? DateSyntax.ToDate(moment)
            : IsMissing(row) ? null
            : throw Unreadable(row, CellKind.Date);
    }

    /// <summary>Whether nothing at all is written in the cell.</summary>
    internal bool IsEmpty(int row) => At(row).IsEmpty;

    /// <summary>Whether the cell, read as a number or date, is a missing value.</summary>
    internal bool IsMissing(int row) => texts.KindOf(At(row)) is CellKind.Empty or CellKind.MissingMark;

    internal bool TryNumber(int row, out double number)
    {
        var cell = At(row);
        if (cell.IsWhole || decimals.IsShownBy(cell))
        {
            number = cell.IsWhole ? cell.Whole : cell.DecimalValue;
            return true;
        }

        return TryValue(texts.MeaningOf(cell), out number);
    }

    /// <summary>Reads part of a cell, such as the 10 of "10+", as this file writes its numbers.</summary>
    internal bool TryParseNumber(string text, out double number) => TryValue(Meaning.Of(text), out number);

    private bool TryValue(Meaning meaning, out double number)
    {
        var value = meaning.Kind == CellKind.Number ? decimals.ValueOf(meaning, census) : double.NaN;
        number = double.IsNaN(value) ? 0 : value;
        return !double.IsNaN(value);
    }

    private Cell At(int row) =>
        (uint)row < (uint)rowCount ? cells[firstRow + row] : throw new ArgumentOutOfRangeException(nameof(row));

    private TableException Unreadable(int row, CellKind wanted) =>
        new($"{Place(row)}: {CellFaults.Explain(Text(row), texts.MeaningOf(At(row)), wanted)}") { Place = Place(row) };

    private LabelCodes CodeLabels()
    {
        for (var row = 0; census.HasError && row < rowCount; row++)
        {
            if (texts.KindOf(At(row)) == CellKind.Error)
            {
                throw Unreadable(row, CellKind.Text);
            }
        }

        lock (labelling)
        {
            var marksAreMissing = Kind is ColumnKind.Number or ColumnKind.Date;
            return labels ??= new LabelCoder(texts, marksAreMissing).Code(cells.AsSpan(firstRow, rowCount), Header);
        }
    }
}
