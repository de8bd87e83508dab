namespace PopEco.Tables;

/// <summary>How a table was written in its file, as detected or as told.</summary>
public sealed record TableLayout
{
    /// <summary>The encoding of a text file; null for a workbook.</summary>
    public string? Encoding { get; internal init; }

    /// <summary>What separates the cells of a text file; null for a workbook or a single column.</summary>
    public char? Delimiter { get; internal init; }

    /// <summary>The decimal mark; null when nothing in the file shows it.</summary>
    public char? DecimalMark { get; internal init; }

    /// <summary>The sheet that was read; null for a text file.</summary>
    public string? Sheet { get; internal init; }

    /// <summary>The visible sheets of a workbook.</summary>
    public IReadOnlyList<string> Sheets { get; internal init; } = [];

    /// <summary>The row of the headers, from 1; null when the table has none.</summary>
    public int? HeaderRow { get; internal init; }

    /// <summary>The filled rows above the table, which were not read as data.</summary>
    public IReadOnlyList<SkippedRow> Titles { get; internal init; } = [];

    /// <summary>The filled rows below the table, which were not read as data.</summary>
    public IReadOnlyList<SkippedRow> Notes { get; internal init; } = [];

    /// <summary>How many wholly blank rows within the table were passed over.</summary>
    public int BlankRowCount { get; internal init; }
}
