using PopEco.Tables;

namespace PopEco.Analyses.Pattern;

/// <summary>The counts of a single sample, whose spread is to be judged.</summary>
internal static class OneSample
{
    private const int FewestRowsToSuspect = 4;

    public static CountSample Read(Rows rows, ResultBuilder result)
    {
        var counts = CountColumns.Read(rows);
        var spare = rows.UnusedColumns().Where(column => column.Kind == ColumnKind.Number)
            .Except(rows.Fields(CountColumns.Count).Select(field => field.Column));
        if (LooksLikeClasses(rows, counts) && spare.FirstOrDefault() is { Header: var header })
        {
            result.Warn(
                "looks-like-frequencies",
                "The counts rise row by row and never repeat, as in a table of frequencies, yet each row was read as "
                + $"one unit. If a column such as \"{header}\" tells how many units held each count, this result is "
                + $"false: name that column with {CountColumns.Frequency}.");
        }

        return counts;
    }

    /// <summary>A table of frequencies whose second column has another header would otherwise pass unnoticed.</summary>
    private static bool LooksLikeClasses(Rows rows, CountSample counts) =>
        !rows.Has(CountColumns.Frequency)
        && counts.Units >= FewestRowsToSuspect
        && counts.Units == counts.Frequencies.Count
        && counts.Frequencies is [{ Count: 0 }, { Count: 1 }, { Count: 2 }, ..]
        && CountColumns.InOrder(rows).SequenceEqual(counts.Frequencies.Select(row => row.Count));
}
