using PopEco.Tables;

namespace PopEco.Analyses.Reading;

/// <summary>Finds columns by what the user typed: a header, a list a,b,c or a run first..last.</summary>
internal static class HeaderLists
{
    /// <exception cref="InputException">No column has the header.</exception>
    public static Column One(Table table, string header, Option option) =>
        table.Find(header) ?? throw new InputException(
        $"{table.Name} has no column \"{header}\" for {option}."
        + $"{Spelling.Suggest(header, table.Columns.Select(column => column.Header))} {Listing(table)}",
        option);

    /// <exception cref="InputException">A header is unknown, or is named twice.</exception>
    public static List<Column> Several(Table table, string text, Option option)
    {
        // A header may itself hold a comma or two points.
        if (table.Find(text) is { } whole)
        {
            return [whole];
        }

        var items = text.Split([',', '，', '、'], StringSplitOptions.TrimEntries);
        var columns = new List<Column>();
        for (var first = 0; first < items.Length; first++)
        {
            var last = LastItemOfHeader(table, items, first);
            columns.AddRange(Expand(table, string.Join(',', items[first..(last + 1)]), option));
            first = last;
        }

        var repeated = columns.GroupBy(column => column).FirstOrDefault(group => group.Count() > 1);
        return repeated is null
            ? columns
            : throw new InputException(
                $"{option} names the column \"{repeated.Key.Header}\" twice. Name it once.", option);
    }

    public static string Listing(Table table) => $"Its columns are {Quoted(table.Columns)}.";

    /// <summary>The headers of some columns, for a sentence.</summary>
    public static string Quoted(IEnumerable<Column> columns, string conjunction = "and") =>
        Show.List(columns.Select(column => $"\"{UserText.Shorten(column.Header, 40)}\""), conjunction, most: 40);

    /// <summary>Where a header that holds commas ends in the list.</summary>
    private static int LastItemOfHeader(Table table, string[] items, int first)
    {
        const int MostCommas = 3;
        var ends = Enumerable.Range(first, Math.Min(MostCommas + 1, items.Length - first));
        return ends.FirstOrDefault(last => table.Find(string.Join(',', items[first..(last + 1)])) is not null, first);
    }

    private static List<Column> Expand(Table table, string item, Option option)
    {
        if (table.Find(item) is not null || item.Split("..", 2) is not [var from, var to])
        {
            return [One(table, item, option)];
        }

        List<Column> all = [.. table.Columns];
        var (first, last) = (all.IndexOf(One(table, from, option)), all.IndexOf(One(table, to, option)));
        return first <= last
            ? all[first..(last + 1)]
            : throw new InputException(
                $"{option} {item}: \"{to}\" lies left of \"{from}\". Write {to}..{from}.", option);
    }
}
