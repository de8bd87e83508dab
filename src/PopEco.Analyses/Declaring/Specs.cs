namespace PopEco.Analyses.Declaring;

/// <summary>A table that an analysis can give.</summary>
/// <param name="Key">Its name in JSON and for <c>--table</c>.</param>
/// <param name="Title">Its heading.</param>
/// <param name="Use">Where people are shown it.</param>
internal sealed record TableSpec(string Key, string Title, TableUse Use = TableUse.Shown);

/// <summary>A chart that an analysis can give.</summary>
/// <param name="Key">Its name for <c>--chart</c>.</param>
/// <param name="Title">What it shows.</param>
/// <param name="JoinsGroups">Whether, with <c>--by</c>, all groups share one figure.</param>
internal sealed record ChartSpec(string Key, string Title, bool JoinsGroups = false);

/// <summary>A layout of table that an analysis reads.</summary>
/// <param name="Description">What a row is, such as "a row for each sampling unit".</param>
/// <param name="Columns">The columns that this layout cannot do without.</param>
internal sealed record TableForm(string Description, params ColumnOption[] Columns)
{
    /// <summary>The number columns that a wide layout needs besides, whatever their headers.</summary>
    public int OtherNumberColumns { get; init; }
}

/// <summary>A worked example: a built-in file, if the analysis reads one, and options as they would be typed.</summary>
internal sealed record Example(string? File, params (Option Option, string Text)[] Options)
{
    /// <summary>What the values stand for, when there is no file to describe them.</summary>
    public string? About { get; init; }

    public string? Description => About ?? (File is null ? null : ExampleFiles.Describe(File));
}
