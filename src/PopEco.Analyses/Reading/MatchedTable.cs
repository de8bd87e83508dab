using PopEco.Tables;

namespace PopEco.Analyses.Reading;

/// <summary>
/// A table with its columns matched to an analysis's options. It remembers which were used, for the report.
/// </summary>
internal sealed class MatchedTable
{
    private const int RowsLookedAt = 100;

    private readonly Dictionary<ColumnOption, List<Column>> matches = [];
    private readonly Dictionary<ColumnOption, List<Column>> used = [];
    private readonly HashSet<Column> spokenFor = [];
    private readonly List<ColumnOption> roles;

    /// <exception cref="InputException">An option names a column that is not there.</exception>
    public MatchedTable(Table table, Arguments arguments, IEnumerable<Option> options)
    {
        Table = table;
        ReadsEmptyAsZero = arguments.Has(CommonOptions.EmptyAsZero);
        IsTransposed = arguments.Has(CommonOptions.Transpose);
        roles = [.. options.OfType<ColumnOption>()];
        foreach (var role in roles.Where(arguments.Has))
        {
            var text = arguments.Get(role);
            matches[role] = role.TakesSeveral
                ? HeaderLists.Several(table, text, role)
                : [HeaderLists.One(table, text, role)];
        }

        Named = [.. matches.Where(match => match.Key != CommonOptions.By).SelectMany(match => match.Value)];
        spokenFor.UnionWith(matches.Values.SelectMany(columns => columns));
    }

    public Table Table { get; }

    public bool ReadsEmptyAsZero { get; }

    /// <summary>Whether the table's rows are columns in the user's file.</summary>
    public bool IsTransposed { get; }

    /// <summary>The columns that took each role, in the order of the options.</summary>
    public IReadOnlyList<ColumnRole> UsedRoles =>
    [
        .. used.OrderBy(use => roles.IndexOf(use.Key)).ThenBy(use => use.Key.Name, StringComparer.Ordinal).Select(use =>
            new ColumnRole(use.Key.Name, [.. Table.Columns.Intersect(use.Value).Select(column => column.Header)])),
    ];

    private HashSet<Column> Named { get; }

    public Rows AllRows(ResultBuilder result) => new(this, null, result);

    /// <summary>Keeps a column that selects rows from being taken for data.</summary>
    public void SetAside(Column column) => spokenFor.Add(column);

    /// <summary>The columns that an option names or, left out, finds by header; none if it finds none.</summary>
    public IReadOnlyList<Column> ByHeader(ColumnOption role)
    {
        lock (matches)
        {
            if (!matches.TryGetValue(role, out var columns))
            {
                var found = role.IsNeverGuessed ? null : Table.Find(role.Name);
                matches[role] = columns = found is null || Named.Contains(found) ? [] : [found];
            }

            return columns;
        }
    }

    /// <summary>The same, or failing that the only number column, if the option may take it.</summary>
    public IReadOnlyList<Column> Match(ColumnOption role)
    {
        var columns = ByHeader(role);
        if (columns.Count > 0 || !role.TakesOnlyNumberColumn)
        {
            return columns;
        }

        return OnlyNumberColumn(Unused()) is { } only ? [only] : [];
    }

    /// <summary>
    /// The one column of numbers among some, if that is certain. It is not when that column merely numbers the rows
    /// and another, empty or spoilt by text, may be the one that was meant.
    /// </summary>
    public Column? OnlyNumberColumn(IEnumerable<Column> candidates)
    {
        List<Column> all = [.. candidates];
        if (all.FindAll(IsNumbers) is not [{ IsHeadedTotal: false } only])
        {
            return null;
        }

        var top = Enumerable.Range(0, Math.Min(Table.RowCount, RowsLookedAt));
        var numbersTheRows = top.All(row => only.TryNumber(row, out var number) && number == row + 1);
        bool MayBeMeant(Column column) => column != only
            && (column.Kind == ColumnKind.Empty || top.Any(row => column.TryNumber(row, out _)));

        return numbersTheRows && all.Exists(MayBeMeant) ? null : only;
    }

    /// <summary>The columns that no option names or finds by header.</summary>
    public IEnumerable<Column> Unused()
    {
        var headed = roles.Where(role => !role.IsNeverGuessed).Select(role => Folding.HeaderKey(role.Name)).ToHashSet();
        return Table.Columns.Where(column => !spokenFor.Contains(column) && !headed.Contains(column.HeaderKey));
    }

    /// <summary>The columns that the user has not named in any option.</summary>
    public IEnumerable<Column> Unnamed() => Table.Columns.Where(column => !spokenFor.Contains(column));

    /// <summary>Gives columns a role, which the report will state.</summary>
    public List<Field> Use(IEnumerable<Column> columns, ColumnOption role)
    {
        List<Column> taken = [.. columns];
        lock (used)
        {
            used[role] = used.TryGetValue(role, out var earlier) ? [.. earlier.Union(taken)] : taken;
        }

        return taken.ConvertAll(column => new Field(column, role));
    }

    public InputException Absent(ColumnOption role)
    {
        var near = Spelling.Nearest(role.Name, Table.Columns.Select(column => column.Header));
        var wayOut = !roles.Contains(role) ? $"Head that column \"{role.Name}\"."
            : near is null ? $"Name it with {role} HEADER."
            : $"Name it with {role} HEADER, such as {role} {Running.CommandText.Quote(near)}.";
        return new InputException(
            $"{Table.Name}: it is not clear which column holds {role.Help}. {wayOut} {HeaderLists.Listing(Table)}",
            role);
    }

    private static bool IsNumbers(Column column) => column.Kind == ColumnKind.Number;
}
