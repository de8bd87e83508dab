using PopEco.Tables;

namespace PopEco.Analyses.Life;

/// <summary>Spots a tally of ages that is being read as single animals, since its counts have another header.</summary>
internal static class UnnamedCounts
{
    private const int LongestTally = 10_000;

    public static void Warn(ResultBuilder result, Rows rows, ColumnOption age, ColumnOption count)
    {
        if (rows.Has(count) || rows.Count > LongestTally)
        {
            return;
        }

        var ages = rows.Field(age).Column;
        var numbers = rows.UnusedColumns().Where(column => column.Kind == ColumnKind.Number && column != ages);
        var hasEachAgeOnce = DistinctRows(rows, [ages]) == rows.Count;
        var suspects = numbers.Where(column => hasEachAgeOnce || IsTallyByGroup(rows, ages, column))
            .Select(column => $"\"{column.Header}\"")
            .ToList();
        result.WarnIf(
            suspects.Count > 0,
            "one-row-per-age",
            $"Each row was taken for one animal, yet no age occurs twice{(hasEachAgeOnce ? "" : " in a group")}. "
            + $"If {Show.List(suspects, "or")} holds the number of animals, name it with {count}.");
    }

    /// <summary>Whether the remaining columns sort the rows into groups, each of which lists an age once.</summary>
    private static bool IsTallyByGroup(Rows rows, Column ages, Column counts)
    {
        var labels = rows.Table.Columns.Where(column => column != ages && column != counts).ToList();
        return DistinctRows(rows, labels) <= rows.Count / 2 && DistinctRows(rows, [ages, .. labels]) == rows.Count;
    }

    private static int DistinctRows(Rows rows, List<Column> columns) => Enumerable.Range(0, rows.Count)
        .Select(position => string.Join('\t', columns.Select(column => column.Text(rows.InTable(position)))))
        .Distinct()
        .Count();
}
