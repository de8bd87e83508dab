namespace PopEco.Reports;

/// <summary>One table of all the groups, each below the last, with the group columns in front.</summary>
internal sealed class FlatTable
{
    public const string EstimatesKey = "estimates";
    public const string TestsKey = "tests";

    private FlatTable(IReadOnlyList<string> headers, IReadOnlyList<Part> parts) => (Headers, Parts) = (headers, parts);

    public IReadOnlyList<string> Headers { get; }

    public IReadOnlyList<Part> Parts { get; }

    /// <summary>The table with this key, or the main table. The estimates and the tests are tables too.</summary>
    public static FlatTable Of(Report report, string? key)
    {
        key ??= report.TableKeys.FirstOrDefault() ?? EstimatesKey;
        ReportTable? Pick(Result result) => result.Tables.FirstOrDefault(table => table.Key == key) ?? key switch
        {
            EstimatesKey => Estimates(key, result.Estimates),
            TestsKey => Tests(result.Tests),
            _ => null,
        };

        var flat = Of(report, Pick);
        return flat.Parts.Count > 0 ? flat : throw new OutputException(
            $"This run has no table \"{key}\". With these data and options, --table can be "
            + $"{Show.List([.. report.TableKeys, EstimatesKey, TestsKey], "or")}.");
    }

    public static FlatTable Of(Report report, Func<Result, ReportTable?> pick)
    {
        var tables = new List<(Result Result, ReportTable Table)>();
        foreach (var result in report.Results)
        {
            if (pick(result) is { } table)
            {
                tables.Add((result, table));
            }
        }

        // Groups may differ in their columns, as when those are sites. A key that repeats a group column is renamed.
        List<string> keys = [.. tables.SelectMany(item => item.Table.Columns).Select(column => column.Key).Distinct()];
        var headers = report.GroupColumns.Concat(
            keys.Select(key => report.GroupColumns.Contains(key) ? key + "_1" : key));
        return new FlatTable([.. headers], [.. tables.Select(item => Align(item.Result, item.Table, keys))]);
    }

    public static ReportTable Estimates(string key, IReadOnlyList<ReportedEstimate> estimates) =>
        new(key, "Estimates", estimates.Count,
    [
        new("quantity", "Quantity", row => estimates[row].Key) { Style = ColumnStyle.Text },
        new("value", "Estimate", row => estimates[row].Value),
        new("se", "SE", row => estimates[row].StandardError),
        new("lower", "Lower", row => estimates[row].Lower),
        new("upper", "Upper", row => estimates[row].Upper),
    ]);

    private static ReportTable Tests(IReadOnlyList<ReportedTest> tests) => new(TestsKey, "Tests", tests.Count,
    [
        new("test", "Test", row => tests[row].Key) { Style = ColumnStyle.Text },
        new("statistic", "Statistic", row => tests[row].Statistic),
        new("df", "df", row => tests[row].Df),
        new("df2", "df2", row => tests[row].Df2),
        new("p", "p", row => tests[row].P),
    ]);

    private static Part Align(Result result, ReportTable table, List<string> keys)
    {
        var own = table.Columns.ToDictionary(column => column.Key);
        var labels = result.Group.Select(label => new TableColumn("", "", _ => label) { Style = ColumnStyle.Text });
        var cells = keys.Select(key => own.GetValueOrDefault(key) ?? new TableColumn(key, key, _ => default));
        return new Part(table.RowCount, [.. labels, .. cells]);
    }

    /// <summary>The rows of one group, with a column for each header.</summary>
    internal sealed record Part(int RowCount, TableColumn[] Columns);
}
