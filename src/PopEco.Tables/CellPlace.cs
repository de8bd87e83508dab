namespace PopEco.Tables;

/// <summary>Where a cell lies in its file, as the user sees it in a spreadsheet.</summary>
/// <param name="File">The file's name.</param>
/// <param name="Row">The row number, from 1, titles and blank rows included.</param>
/// <param name="Column">The header of the column.</param>
public readonly record struct CellPlace(string File, int Row, string Column)
{
    /// <summary>The place in words, to open a message with.</summary>
    public override string ToString() => $"{File}, row {Row}, column \"{Column}\"";
}
