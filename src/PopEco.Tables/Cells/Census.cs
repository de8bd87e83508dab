namespace PopEco.Tables;

/// <summary>What a column's cells hold, and what they show of the way its numbers and dates are written.</summary>
internal sealed class Census
{
    private int numbers;
    private int dates;
    private int others;
    private int dayFirst;
    private int monthFirst;

    public Census(ReadOnlySpan<Cell> cells, TextPool texts)
    {
        int wholes = 0, words = 0, points = 0, commas = 0;
        foreach (var cell in cells)
        {
            if (cell.IsWhole)
            {
                wholes++;
            }
            else if (cell.IsWord)
            {
                words++;
            }
            else if (cell.ShowsPoint)
            {
                points++;
            }
            else if (cell.ShowsComma)
            {
                commas++;
            }
            else if (!cell.IsEmpty)
            {
                Count(texts.MeaningOf(cell));
            }
        }

        Points += points;
        Commas += commas;
        numbers += wholes + points + commas;
        others += words;
        IsFull = numbers + dates + others == cells.Length;
    }

    /// <summary>How many numbers can only be read with a decimal point.</summary>
    public int Points { get; private set; }

    /// <summary>How many numbers can only be read with a decimal comma.</summary>
    public int Commas { get; private set; }

    /// <summary>Whether some number looks like 1,234.</summary>
    public bool HasDoubtfulComma { get; private set; }

    /// <summary>Whether some cell holds a spreadsheet's error.</summary>
    public bool HasError { get; private set; }

    /// <summary>Whether every cell holds a value.</summary>
    public bool IsFull { get; }

    public ColumnKind Kind => numbers + dates + others == 0 ? (HasError ? ColumnKind.Text : ColumnKind.Empty)
        : numbers >= dates + others ? ColumnKind.Number
        : dates >= numbers + others ? ColumnKind.Date
        : ColumnKind.Text;

    public Convention DateOrder => (dayFirst > 0) == (monthFirst > 0) ? Convention.Unknown
        : dayFirst > 0 ? Convention.Usual : Convention.Other;

    private void Count(Meaning meaning)
    {
        var usual = meaning.Shows == Convention.Usual ? 1 : 0;
        var other = meaning.Shows == Convention.Other ? 1 : 0;
        switch (meaning.Kind)
        {
            case CellKind.Number:
                numbers++;
                Points += usual;
                Commas += other;
                HasDoubtfulComma |= meaning.IsAmbiguous && Math.Abs(meaning.Usual) > Math.Abs(meaning.Other);
                break;
            case CellKind.Date:
                dates++;
                dayFirst += usual;
                monthFirst += other;
                break;
            case CellKind.Text:
                others++;
                break;
            case CellKind.Error:
                HasError = true;
                break;
        }
    }
}
