namespace PopEco.Reports;

/// <summary>A table whose cells are fetched as they are written, so that millions of them cost no objects.</summary>
internal sealed record ReportTable(string Key, string Title, int RowCount, IReadOnlyList<TableColumn> Columns)
{
    /// <summary>Explains the symbols, and the cells that are empty by definition.</summary>
    public string? Footnote { get; init; }

    public TableUse Use { get; init; }

    /// <summary>Another arrangement of the same numbers, which people are shown instead.</summary>
    public ReportTable? ForPeople { get; init; }

    /// <summary>What heads a table that is used as a <see cref="TableUse.Form"/>, a paragraph each.</summary>
    public IReadOnlyList<string> Instructions { get; init; } = [];
}

/// <summary>Where a table is shown to people. JSON, CSV and xlsx always have it.</summary>
internal enum TableUse
{
    /// <summary>In every report; a long one by its head and tail.</summary>
    Shown,

    /// <summary>Working detail: the terminal only names it, and a page folds it away.</summary>
    Detail,

    /// <summary>After everything else, with the next steps.</summary>
    Closing,

    /// <summary>A sheet to print and fill in: whole, on pages of its own, and once for all groups.</summary>
    Form,

    /// <summary>Nowhere, since the report has the same numbers elsewhere.</summary>
    ProgramsOnly,
}

/// <summary>A column of a table.</summary>
/// <param name="Key">Its name for programs.</param>
/// <param name="Heading">Its name for people.</param>
/// <param name="Cell">The cell of a row. Several threads may ask at once.</param>
internal sealed record TableColumn(string Key, string Heading, Func<int, CellValue> Cell)
{
    public ColumnStyle Style { get; init; }

    /// <summary>The decimals that people see; null to choose them from the numbers.</summary>
    public int? Decimals { get; init; }

    /// <summary>What people see in a row instead of the value, such as "10+" for 10.</summary>
    public Func<int, string?>? Shown { get; init; }
}

/// <summary>How people are shown a column.</summary>
internal enum ColumnStyle
{
    /// <summary>Rounded to a few significant digits.</summary>
    Number,

    /// <summary>As it is: an age, a year or an input.</summary>
    Exact,

    Text,

    /// <summary>A p-value.</summary>
    Probability,

    /// <summary>The lower end of an interval, joined with the upper end in the next column.</summary>
    LowerLimit,

    UpperLimit,

    /// <summary>Not shown.</summary>
    ProgramsOnly,
}
