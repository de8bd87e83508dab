namespace PopEco.Reports;

/// <summary>All that one run of an analysis has to say. Every output form is written from this.</summary>
/// <param name="Analysis">The analysis as the command names it, such as "life table".</param>
/// <param name="Question">The question that it answers.</param>
/// <param name="Results">One result, or one for each group.</param>
/// <param name="Provenance">What reproduces the run.</param>
internal sealed record Report(string Analysis, string Question, IReadOnlyList<Result> Results, Provenance Provenance)
{
    /// <summary>The headers of the columns that divide the rows into groups.</summary>
    public IReadOnlyList<string> GroupColumns { get; init; } = [];

    public double Level { get; init; } = 0.95;

    public IReadOnlyList<string> References { get; init; } = [];

    public bool IsGrouped => GroupColumns.Count > 0;

    /// <summary>The keys of the tables that any result has, the main one first.</summary>
    public IEnumerable<string> TableKeys =>
        Results.SelectMany(result => result.Tables).Select(table => table.Key).Distinct();

    /// <summary>The keys of the charts that any result has, in order.</summary>
    public IEnumerable<string> ChartKeys =>
        Results.SelectMany(result => result.Charts).Select(chart => chart.Key).Distinct();
}
