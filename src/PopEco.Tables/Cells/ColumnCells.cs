namespace PopEco.Tables;

/// <summary>The stretch of a grid's column that holds a table's data.</summary>
internal sealed record ColumnCells(
    string Header,
    Cell[] Cells,
    int FirstRow,
    int RowCount,
    TextPool Texts,
    Func<int, CellPlace> PlaceOf)
{
    /// <summary>Whether this is the unheaded first column in which R and pandas name or number the rows.</summary>
    public bool HoldsRowNames { get; init; }

    public Census TakeCensus() => new(Cells.AsSpan(FirstRow, RowCount), Texts);
}
