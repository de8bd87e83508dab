namespace PopEco.Tables;

/// <summary>Chooses the decimal mark once for a file, from its number columns.</summary>
internal sealed class DecimalChoice
{
    private readonly Convention chosen;
    private readonly bool isDisputed;

    public DecimalChoice(IReadOnlyList<Census> columns, char? delimiter, char? givenMark)
    {
        long points = 0, commas = 0;
        var hasDoubtfulComma = false;
        foreach (var column in columns)
        {
            if (column.Kind == ColumnKind.Number)
            {
                points += column.Points;
                commas += column.Commas;
                hasDoubtfulComma |= column.HasDoubtfulComma;
            }
        }

        Mark = givenMark ?? (points + commas == 0 ? null : points >= commas ? '.' : ',');
        isDisputed = givenMark is null && points > 0 && commas > 0;

        // Unproved, a point is taken as decimal, except where semicolons or a 1,234 hint at the other custom.
        var presumesPoint = delimiter == ',' || (delimiter != ';' && !hasDoubtfulComma);
        chosen = Mark == ',' ? Convention.Other : Mark == '.' || presumesPoint ? Convention.Usual : Convention.Unknown;
    }

    /// <summary>The mark that was given or that the numbers prove.</summary>
    public char? Mark { get; }

    /// <summary>Whether a cell has this file's decimal mark beyond doubt.</summary>
    public bool IsShownBy(Cell cell) => Mark == '.' ? cell.ShowsPoint : Mark == ',' && cell.ShowsComma;

    /// <summary>Where a file holds both marks, 1.234 is settled only by the numbers of its own column.</summary>
    private bool Settles(Census column) =>
        !isDisputed || (chosen == Convention.Usual ? column.Points : column.Commas) > 0;

    /// <summary>The value of a number in a column; NaN if it is ambiguous or has the wrong mark.</summary>
    public double ValueOf(Meaning number, Census column) =>
        isDisputed && number.IsAmbiguous && !Settles(column) ? double.NaN : number.Under(chosen);
}
