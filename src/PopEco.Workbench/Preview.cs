using PopEco.Analyses;
using PopEco.Analyses.Declaring;
using PopEco.Analyses.Reading;
using PopEco.Analyses.Running;
using PopEco.Reports;
using PopEco.Tables;

namespace PopEco.Workbench;

/// <summary>Asks for a table as it is read, and perhaps for a faulty cell to be in view.</summary>
internal sealed record PreviewRequest(Job Job, CellPlace? Mark = null);

/// <summary>A row of a preview; <paramref name="Marked"/> is the position of its faulty cell.</summary>
internal sealed record PreviewRow(int Number, IEnumerable<string> Cells, int? Marked);

/// <summary>A column of a preview. Only the first few have their cells shown, but any can be chosen.</summary>
internal sealed record PreviewColumn(string Header, ColumnKind Kind, bool IsShown);

/// <summary>A table as it was read.</summary>
internal sealed record Preview(
    string Layout, int RowCount, IEnumerable<PreviewColumn> Columns, IEnumerable<PreviewRow> Rows)
{
    private const int MostRows = 100;
    private const int MostColumns = 40;
    private const int LongestCell = 60;

    /// <summary>What detection chose for each of the options that say how to read the file.</summary>
    public IEnumerable<FormValue> Detected { get; init; } = [];

    public IReadOnlyList<string> Sheets { get; init; } = [];

    public IEnumerable<string> Warnings { get; init; } = [];

    /// <summary>The analyses that find their columns in the table.</summary>
    public IEnumerable<string> Fitting { get; init; } = [];

    /// <summary>The column that each option of the job's analysis takes when left alone.</summary>
    public IEnumerable<FormValue> Guesses { get; init; } = [];

    public static Preview Of(PreviewRequest request, Uploads uploads, CancellationToken cancellationToken)
    {
        var job = request.Job;
        var file = job.File ?? throw new CommandException("Give a table first.");
        var reading = CommonOptions.ReadOptionsOf(new Arguments(job.ValuesOf(CommonOptions.Reading), hasFile: true));
        var table = TableReader.Read(uploads.Content(file), file.Name, reading, cancellationToken);
        var mark = request.Mark is { } place && place.File == table.Name ? Locate(table, place) : null;

        var shown = table.Columns.Where((_, index) => index < MostColumns || index == mark?.Column).ToList();
        var aroundMark = mark is { Row: var marked } ? Enumerable.Range(Math.Max(0, marked - 2), 5) : [];
        var rows = Enumerable.Range(0, MostRows)
            .Union(aroundMark)
            .Where(row => row < table.RowCount)
            .Select(row => new PreviewRow(
                reading.Transpose ? row + 2 : shown[0].Place(row).Row,
                shown.Select(column => UserText.Shorten(column.Text(row), LongestCell)),
                row == mark?.Row ? shown.IndexOf(table.Columns[mark.Value.Column]) : null));
        var columns = table.Columns.Select(
            column => new PreviewColumn(column.Header, column.Kind, shown.Contains(column)));
        return new Preview(LayoutText.Of(table.Layout), table.RowCount, columns, rows)
        {
            Detected = DetectedIn(table.Layout),
            Sheets = table.Layout.Sheets,
            Warnings = table.Warnings.Select(warning => warning.Message),
            Fitting = FittingAnalyses.Of(table).Select(analysis => analysis.Name),
            Guesses = job.FindAnalysis() is { } analysis ? GuessesOf(analysis, table, job) : [],
        };
    }

    private static (int Row, int Column)? Locate(Table table, CellPlace place)
    {
        // In a transposed table it is the row number, and not the header, that a column's cells have in common.
        var cells = table.Columns.Index()
            .Where(column => table.RowCount > 0 && column.Item.Place(0) is var top
                && (top.Column == place.Column || top.Row == place.Row))
            .SelectMany(_ => Enumerable.Range(0, table.RowCount), (column, row) => (Row: row, Column: column.Index));
        return cells.Where(cell => table.Columns[cell.Column].Place(cell.Row) == place).Cast<(int, int)?>()
            .FirstOrDefault();
    }

    private static IEnumerable<FormValue> DetectedIn(TableLayout layout)
    {
        (Option Option, string? Text)[] detected =
        [
            (CommonOptions.Sheet, layout.Sheet),
            (CommonOptions.HeaderRow, $"{layout.HeaderRow ?? 0}"),
            (CommonOptions.Encoding, layout.Encoding),
            (CommonOptions.Delimiter, CommonOptions.Delimiter.WordFor(layout.Delimiter)),
            (CommonOptions.Decimal, CommonOptions.Decimal.WordFor(layout.DecimalMark)),
        ];
        return detected.Where(item => item.Text is not null)
            .Select(item => new FormValue(item.Option.Name, item.Text ?? ""));
    }

    private static List<FormValue> GuessesOf(Analysis analysis, Table table, Job job)
    {
        var roles = analysis.AllOptions.OfType<ColumnOption>().ToList();
        try
        {
            var named = new Arguments(job.ValuesOf(roles), hasFile: true);
            var matched = new MatchedTable(table, named, roles);
            return [.. roles.Where(role => !named.Has(role))
                .SelectMany(matched.Match, (role, column) => new FormValue(role.Name, column.Header))];
        }
        catch (Exception error) when (error is InputException or TableException)
        {
            return []; // The run itself explains a header that is unknown or repeated.
        }
    }
}
