using PopEco.Tables;

namespace PopEco.Analyses.Reading;

/// <summary>Counts in sampling units: a row for each unit, a table of frequencies, or a cell for each unit.</summary>
internal static class CountColumns
{
    public static readonly ColumnOption Count = new("count", "the individuals in each sampling unit", Holds.Counts)
    { TakesSeveral = true, TakesOnlyNumberColumn = true };

    public static readonly ColumnOption Frequency = new(
        "frequency", "how many units held the row's count", Holds.Counts);

    public static readonly TableForm Form = new(
        "a row for each sampling unit, or for each count with its frequency; with several count columns, each cell is "
        + "a unit",
        Count);

    public static CountSample Read(Rows rows)
    {
        if (!rows.Has(Frequency))
        {
            var counts = InOrder(rows);
            WarnIfFrequencies(rows, counts);
            return CountSample.Of(counts);
        }

        var complete = rows.Complete([.. Fields(rows), Frequency]);
        return CountSample.Of(complete.Numbers(Count), complete.Numbers(Frequency));
    }

    /// <summary>A table of frequencies whose second column has another header would otherwise pass unnoticed.</summary>
    public static void WarnIfFrequencies(Rows rows, IReadOnlyList<double> counts)
    {
        var looksLikeClasses = counts is [0, 1, 2, _, ..]
            && counts.Zip(counts.Skip(1)).All(pair => pair.First < pair.Second);
        if (!looksLikeClasses || rows.Has(Frequency))
        {
            return;
        }

        var spare = rows.UnusedColumns().Except(rows.Fields(Count).Select(field => field.Column));
        if (spare.FirstOrDefault(column => column.Kind == ColumnKind.Number) is { Header: var header })
        {
            rows.Warn(
                "looks-like-frequencies",
                "The counts rise row by row and never repeat, as in a table of frequencies, yet each row was read as "
                + $"one unit. If a column such as \"{header}\" tells how many units held each count, this result is "
                + $"false: name that column with {Frequency}.");
        }
    }

    /// <summary>The columns of counts: only one, if there are frequencies.</summary>
    public static IReadOnlyList<Field> Fields(Rows rows) => rows.Fields(Count).Count > 1 && rows.Has(Frequency)
        ? throw new InputException(
            $"A column of frequencies goes with one column of counts, but {Count} names several. Name one.", Count)
        : rows.Fields(Count);

    /// <summary>The count of each unit, row by row. Frequencies play no part.</summary>
    public static double[] InOrder(Rows rows) => rows.Fields(Count) is [var only]
        ? rows.Complete(only).Numbers(only)
        : [.. Cells(rows).Select(cell => cell.Count)];

    /// <summary>The same, each with the position of its row.</summary>
    public static List<(int Position, double Count)> Cells(Rows rows)
    {
        var fields = rows.Fields(Count);
        var columns = fields.Select(rows.NumbersWithGaps).ToList();
        var cells = new List<(int Position, double Count)>();
        for (var row = 0; row < rows.Count; row++)
        {
            foreach (var column in columns)
            {
                if (column[row] is { } count)
                {
                    cells.Add((row, count));
                }
            }
        }

        if (rows.Count * columns.Count - cells.Count is > 0 and var gaps)
        {
            var gappy = fields.Where((_, i) => columns[i].Contains(null)).ToList();
            var positions = Enumerable.Range(0, rows.Count).Where(row => columns.Exists(column => column[row] is null));
            rows.WarnOfMissing(Show.Count(gaps, "unit was", "units were"), gappy, [.. positions]);
        }

        return cells;
    }

    /// <summary>What was counted, for an axis: the user's header, unless there are several.</summary>
    public static string Subject(Rows rows) => rows.Fields(Count) is [var only] ? only.Header : "count";
}
