using PopEco.Tables;

namespace PopEco.Analyses.Reading;

/// <summary>Some rows of a table, such as one group. Positions count from 0 within these rows.</summary>
/// <param name="matched">The table and its roles.</param>
/// <param name="indices">The table's rows that these are; null for all of them.</param>
/// <param name="result">Where warnings about them go.</param>
internal sealed partial class Rows(MatchedTable matched, int[]? indices, ResultBuilder result)
{
    public int Count => indices?.Length ?? matched.Table.RowCount;

    /// <summary>The whole table, for looking at its headers without giving a column a role.</summary>
    public Table Table => matched.Table;

    /// <summary>
    /// Whether the option has a column: one that it names, finds by header or may take as the only one.
    /// </summary>
    public bool Has(ColumnOption role) => matched.Match(role).Count > 0;

    /// <summary>Whether the option names a column or finds one by header.</summary>
    public bool HasHeader(ColumnOption role) => matched.ByHeader(role).Count > 0;

    /// <summary>The columns of an option that takes several.</summary>
    /// <exception cref="InputException">It has none.</exception>
    public IReadOnlyList<Field> Fields(ColumnOption role) =>
        matched.Match(role) is { Count: > 0 } columns ? matched.Use(columns, role) : throw matched.Absent(role);

    /// <exception cref="InputException">The option has no column.</exception>
    public Field Field(IColumnChoice choice) => choice as Field ?? Fields((ColumnOption)choice)[0];

    /// <summary>A column that the user named in some other way, as in a model's terms.</summary>
    /// <exception cref="InputException">No column has the header.</exception>
    public Field FieldHeaded(string header, ColumnOption role) =>
        Take([HeaderLists.One(matched.Table, header, role)], role)[0];

    /// <summary>The columns that no option names or finds by header, from the left.</summary>
    public IEnumerable<Column> UnusedColumns() => matched.Unused();

    /// <summary>The columns that the user has not named in any option, even those headed like one.</summary>
    public IEnumerable<Column> UnnamedColumns() => matched.Unnamed();

    /// <inheritdoc cref="MatchedTable.OnlyNumberColumn"/>
    public Column? OnlyNumberColumn(IEnumerable<Column> candidates) => matched.OnlyNumberColumn(candidates);

    /// <summary>Gives columns a role, which the report will state.</summary>
    public IReadOnlyList<Field> Take(IEnumerable<Column> columns, ColumnOption role) => matched.Use(columns, role);

    /// <summary>
    /// The same for the data columns of a wide table, of which a last one headed "total" is left out.
    /// </summary>
    public IReadOnlyList<Field> TakeWide(IEnumerable<Column> columns, ColumnOption role)
    {
        List<Column> data = [.. columns];
        if (data is [_, .., { IsHeadedTotal: true } total])
        {
            result.Warn("total-row", $"The last column, \"{total.Header}\", was taken for a total and left out.");
            data.RemoveAt(data.Count - 1);
        }

        return Take(data, role);
    }

    /// <summary>The user's own name for a column, for an axis or a sentence.</summary>
    public string Header(IColumnChoice choice) => Field(choice).Header;

    /// <summary>The number of a row as the user sees it in the spreadsheet, or would once it is transposed.</summary>
    public int RowNumber(int position) => matched.IsTransposed ? InTable(position) + 2 : PlaceOf(position).Row;

    /// <summary>"row 4", or "rows 4, 9 and 12".</summary>
    public string Name(IReadOnlyCollection<int> positions)
    {
        var (noun, names) = matched.IsTransposed
            ? ("column", positions.Select(position => $"\"{PlaceOf(position).Column}\""))
            : ("row", positions.Select(position => $"{RowNumber(position)}"));
        return $"{noun}{(positions.Count == 1 ? "" : "s")} {Show.List(names)}";
    }

    public Rows Where(Func<int, bool> keepsPosition) => At(Enumerable.Range(0, Count).Where(keepsPosition));

    /// <summary>The rows at these positions, in this order.</summary>
    public Rows At(IEnumerable<int> positions) => new(matched, [.. positions.Select(InTable)], result);

    /// <summary>
    /// The rows with a value in each of these columns; the others are named in the warning missing-values. An option
    /// without a column is passed over.
    /// </summary>
    public Rows Complete(params IEnumerable<IColumnChoice> choices)
    {
        var fields = choices.SelectMany(choice => choice switch
        {
            ColumnOption role => Has(role) ? Fields(role) : [],
            _ => [Field(choice)],
        });
        var incomplete = new SortedSet<int>();
        var gappy = new List<Field>();
        foreach (var field in fields)
        {
            var gaps = MissingIn(field);
            if (gaps.Count > 0)
            {
                incomplete.UnionWith(gaps);
                gappy.Add(field);
            }
        }

        if (incomplete.Count == 0)
        {
            return this;
        }

        if (incomplete.Count == Count)
        {
            var headers = (gappy.Count > 1 ? "all of " : "") + HeaderLists.Quoted(gappy.Select(field => field.Column));
            throw new UnsuitableDataException(
                $"No row has a value in {headers}. Fill in the cells, or name another column.");
        }

        WarnOfMissing(Show.Count(incomplete.Count, "row was", "rows were"), gappy, incomplete);
        return Where(position => !incomplete.Contains(position));
    }

    /// <summary>Raises a warning about how these rows were read.</summary>
    public void Warn(string code, string message) => result.Warn(code, message);

    /// <summary>Raises missing-values; <paramref name="leftOut"/> is such as "3 cells were".</summary>
    public void WarnOfMissing(string leftOut, IReadOnlyList<Field> fields, IReadOnlyCollection<int> positions)
    {
        var hasCounts = !matched.ReadsEmptyAsZero && fields.Any(field => field.Role.Holds == Holds.Counts);
        var headers = HeaderLists.Quoted(fields.Select(field => field.Column), "or");
        var advice = hasCounts ? " If an empty count means 0, add --empty-as-zero." : "";
        result.Warn(
            "missing-values", $"{leftOut} left out for want of a value in {headers}: {Name(positions)}.{advice}");
    }

    /// <summary>The rows of each label, in order of first appearance.</summary>
    public IReadOnlyList<(string Label, Rows Rows)> Split(IColumnChoice choice)
    {
        var levels = Levels(choice);
        var members = levels.Members();
        for (var level = 0; indices is not null && level < members.Length; level++)
        {
            members[level] = Array.ConvertAll(members[level], InTable);
        }

        return [.. levels.Labels.Select((label, level) => (label, new Rows(matched, members[level], result)))];
    }

    /// <summary>
    /// A refusal that names a cell and its value; the problem completes the sentence that they begin.
    /// </summary>
    public UnsuitableDataException Refuse(int position, IColumnChoice choice, string problem)
    {
        var (column, row) = (Field(choice).Column, InTable(position));
        var value = column.IsEmpty(row) ? "an empty cell" : UserText.Shorten(column.Text(row), 60);
        return Refusals.At(column.Place(row), $"{column.Place(row)}: {value} {problem}");
    }

    /// <summary>Calls a method on data that follow these rows one for one, and adds the row to any refusal.</summary>
    public T Blame<T>(Func<T> method)
    {
        try
        {
            return method();
        }
        catch (UnsuitableDataException refusal) when (refusal.Index < Count)
        {
            var position = refusal.Index.Value;
            var message = $"{matched.Table.Name}, {Name([position])}: {refusal.Message}";
            throw Refusals.At(PlaceOf(position), message, refusal.Setting);
        }
    }

    private CellPlace PlaceOf(int position) => matched.Table.Columns[0].Place(InTable(position));

    /// <summary>The index in the whole table of the row at a position.</summary>
    public int InTable(int position) => indices is null ? position : indices[position];
}
