namespace PopEco.Reports.Layout;

/// <summary>The estimates and tests of a result, and the comparison of groups, as printed tables.</summary>
internal static class SummaryGrids
{
    public static Grid? Estimates(Result result, double level)
    {
        var estimates = result.Estimates
            .Where(estimate => estimate.Prominence == Prominence.Headline)
            .Concat(
                result.Estimates.Where(estimate => estimate.Prominence == Prominence.Ordinary && HasNumbers(estimate)))
            .ToList();
        var printed = estimates.ConvertAll(Print);
        return estimates.Count == 0 ? null : WithoutEmptyColumns(
        [
            new("Quantity", estimates.ConvertAll(estimate => estimate.Label), IsText: true),
            new("Estimate", printed.ConvertAll(cells => cells.Value)),
            new($"{Show.Level(level)} interval", printed.ConvertAll(cells => Blank(cells.Interval)), IsInterval: true),
            new("SE", printed.ConvertAll(cells => Blank(cells.StandardError))),
        ]) with
        { Key = FlatTable.EstimatesKey };
    }

    public static Grid? Tests(Result result)
    {
        var tests = result.Tests.Where(test => test.Statistic is not null || test.P is not null).ToList();
        return tests.Count == 0 ? null : WithoutEmptyColumns(
        [
            new("Test", tests.ConvertAll(test => test.Label), IsText: true),
            new("Statistic", tests.ConvertAll(test => Show.Number(test.Statistic))),
            new("df", tests.ConvertAll(DegreesOfFreedom)),
            new("p", tests.ConvertAll(test => Show.Probability(test.P))),
        ]) with
        { Key = FlatTable.TestsKey };
    }

    /// <summary>
    /// A row for each group: its headline estimates, findings and the warnings that not all groups share.
    /// </summary>
    public static Grid Comparison(Report report, IReadOnlyList<Result> results, IReadOnlyCollection<Warning> shared)
    {
        var columns = report.GroupColumns
            .Select((header, i) => new GridColumn(header, [.. results.Select(result => result.Group[i])], IsText: true))
            .ToList();
        var headlines = results.SelectMany(result => result.Estimates)
            .Where(estimate => estimate.Prominence == Prominence.Headline);
        foreach (var headline in headlines.DistinctBy(estimate => estimate.Key))
        {
            var printed = results.Select(
                result => Print(result.Estimates.FirstOrDefault(item => item.Key == headline.Key))).ToList();
            columns.Add(new GridColumn(headline.Label, printed.ConvertAll(cells => cells.Value)));
            columns.Add(new GridColumn(
                $"{Show.Level(report.Level)} interval",
                printed.ConvertAll(cells => Blank(cells.Interval)),
                IsInterval: true));
        }

        foreach (var finding in results.SelectMany(result => result.Findings).DistinctBy(finding => finding.Key))
        {
            var values = results.Select(
                result => result.Findings.FirstOrDefault(item => item.Key == finding.Key)?.Value);
            columns.Add(
                new GridColumn(finding.Label, [.. values.Select(value => value ?? Show.Undefined)], IsText: true));
        }

        if (columns.Count == report.GroupColumns.Count)
        {
            columns.Add(new GridColumn("Answer", [.. results.Select(result => result.Answer)], IsText: true));
        }

        var codes = results.Select(
            result => string.Join(", ", result.Warnings.Except(shared).Select(warning => warning.Code).Distinct()));
        columns.Add(new GridColumn("Warnings", [.. codes], IsText: true));
        return WithoutEmptyColumns(columns) with { Key = FlatTable.EstimatesKey };
    }

    private static bool HasNumbers(ReportedEstimate estimate) =>
        (estimate.Value ?? estimate.Lower ?? estimate.Upper) is not null;

    private static (string Value, string StandardError, string Interval) Print(ReportedEstimate? estimate) =>
        Show.Estimate(estimate?.Value, estimate?.StandardError, estimate?.Lower, estimate?.Upper);

    private static string DegreesOfFreedom(ReportedTest test) =>
        test.Df2 is null ? Blank(Show.Number(test.Df)) : $"{Show.Number(test.Df)}, {Show.Number(test.Df2)}";

    private static string Blank(string cell) => cell == Show.Undefined ? "" : cell;

    private static Grid WithoutEmptyColumns(List<GridColumn> columns) =>
        new(columns.FindAll(column => column.Cells.Any(cell => cell.Length > 0)));
}
