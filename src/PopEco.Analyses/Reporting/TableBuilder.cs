namespace PopEco.Analyses.Reporting;

/// <summary>
/// Lists the columns of a table. Each has a key for programs, a heading for people, and its cell of an item.
/// </summary>
internal sealed class TableBuilder<T>(TableSpec spec, IReadOnlyList<T> items, string level)
{
    private readonly List<TableColumn> columns = [];
    private string? footnote;
    private IReadOnlyList<string> instructions = [];
    private Func<ReportTable>? forPeople;

    /// <summary>A number, which people see rounded.</summary>
    public TableBuilder<T> Number(string key, string heading, Func<T, double?> cell, int? decimals = null) =>
        Add(new TableColumn(key, heading, row => cell(items[row])) { Decimals = decimals });

    /// <summary>A number that people see as it is: an age, a year, an input.</summary>
    public TableBuilder<T> Exact(string key, string heading, Func<T, double?> cell) =>
        Add(key, heading, cell, ColumnStyle.Exact);

    public TableBuilder<T> Probability(string key, string heading, Func<T, double?> cell) =>
        Add(key, heading, cell, ColumnStyle.Probability);

    public TableBuilder<T> Text(string key, string heading, Func<T, string?> cell) =>
        Add(new TableColumn(key, heading, row => cell(items[row])) { Style = ColumnStyle.Text });

    /// <summary>A verdict, written as the kebab-case of its name.</summary>
    public TableBuilder<T> Word(string key, string heading, Func<T, Enum?> cell) =>
        Text(key, heading, item => Kebab.Of(cell(item)));

    public TableBuilder<T> Flag(string key, string heading, Func<T, bool?> cell) =>
        Add(new TableColumn(key, heading, row => cell(items[row])));

    /// <summary>Three columns: the key, and the key with _lower and _upper.</summary>
    public TableBuilder<T> Estimate(string key, string heading, Func<T, Estimate> cell, int? decimals = null) =>
        Number(key, heading, item => cell(item).Value, decimals).Limits(key + "_", cell);

    /// <summary>The columns lower and upper, after any prefix. People see them as one interval.</summary>
    public TableBuilder<T> Limits(string prefix, Func<T, Estimate> cell, string? heading = null) =>
        Add(prefix + "lower", heading ?? $"{level} interval", item => cell(item).Lower, ColumnStyle.LowerLimit)
            .Add(prefix + "upper", "", item => cell(item).Upper, ColumnStyle.UpperLimit);

    /// <summary>Keeps the latest column, or the latest few, for programs only.</summary>
    public TableBuilder<T> Hidden(int count = 1)
    {
        for (var index = columns.Count - count; index < columns.Count; index++)
        {
            columns[index] = columns[index] with { Style = ColumnStyle.ProgramsOnly };
        }

        return this;
    }

    /// <summary>What people see in the latest column instead of its value; null leaves the value.</summary>
    public TableBuilder<T> ShownAs(Func<T, string?> text)
    {
        columns[^1] = columns[^1] with { Shown = row => text(items[row]) };
        return this;
    }

    /// <summary>Explains the symbols, and the cells that are empty by definition.</summary>
    public TableBuilder<T> Footnote(string text)
    {
        footnote = text;
        return this;
    }

    /// <summary>A column of a form that is left empty, to write in.</summary>
    public TableBuilder<T> Blank(string heading) =>
        Add(new TableColumn(heading, heading, _ => default) { Shown = _ => "" });

    /// <summary>The paragraphs that head a form.</summary>
    public TableBuilder<T> Instructions(params IReadOnlyList<string> paragraphs)
    {
        instructions = paragraphs;
        return this;
    }

    /// <summary>Starts another arrangement of this table, which people are shown instead.</summary>
    public TableBuilder<TRow> ForPeople<TRow>(IReadOnlyList<TRow> rows)
    {
        var arrangement = new TableBuilder<TRow>(spec, rows, level);
        forPeople = arrangement.Build;
        return arrangement;
    }

    public TableBuilder<T> Add(TableColumn column)
    {
        columns.Add(column);
        return this;
    }

    public ReportTable Build() => new(spec.Key, spec.Title, items.Count, WithDistinctKeys())
    {
        Use = spec.Use,
        Footnote = footnote,
        Instructions = instructions,
        ForPeople = forPeople?.Invoke(),
    };

    private TableBuilder<T> Add(string key, string heading, Func<T, double?> cell, ColumnStyle style) =>
        Add(new TableColumn(key, heading, row => cell(items[row])) { Style = style });

    /// <summary>
    /// Where keys are the user's labels, one may repeat a key before it: "site" then becomes "site_1".
    /// </summary>
    private List<TableColumn> WithDistinctKeys()
    {
        var all = columns.Select(column => column.Key).ToHashSet();
        var seen = new HashSet<string>();
        string Unused(string key) => Enumerable.Range(1, int.MaxValue).Select(copy => $"{key}_{copy}").First(all.Add);

        return columns.ConvertAll(column => seen.Add(column.Key) ? column : column with { Key = Unused(column.Key) });
    }
}
