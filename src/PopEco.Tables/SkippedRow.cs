namespace PopEco.Tables;

/// <summary>A title or a note: a row of the file that is no part of the table.</summary>
/// <param name="Row">The row number, from 1.</param>
/// <param name="Text">The start of what it says.</param>
public sealed record SkippedRow(int Row, string Text);
