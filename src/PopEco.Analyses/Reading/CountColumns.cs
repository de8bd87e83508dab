namespace PopEco.Analyses.Reading;

/// <summary>Counts in sampling units: a row for each unit, a table of frequencies, or a cell for each unit.</summary>
internal static class CountColumns
{
    public static readonly ColumnOption Count = new("count", "the individuals in each sampling unit", Holds.Counts)
    { TakesSeveral = true, TakesOnlyNumberColumn = true };

    public static readonly ColumnOption Frequency = new("frequency", "how many units held the row's count", Holds.Counts);

    public static readonly TableForm Form = new(
        "a row for each sampling unit, or for each count with its frequency; with several count columns, each cell is a unit", Count);

    public static CountSample Read(Rows rows)
    {
        if (!rows.Has(Frequency))
        {
            return CountSample.Of(InOrder(rows));
        }

        if (rows.Fields(Count).Count > 1)
        {
            throw new InputException(
                $"A column of frequencies goes with one column of counts, but {Count} names several. Name one.", Count);
        }

        var complete = rows.Complete(Count, Frequency);
        return CountSample.Of(complete.Numbers(Count), complete.Numbers(Frequency));
    }

    /// <summary>The count of each unit, row by row. Frequencies play no part.</summary>
    public static double[] InOrder(Rows rows)
    {
        var fields = rows.Fields(Count);
        if (fields.Count == 1)
        {
            return rows.Complete(fields).Numbers(fields[0]);
        }

        var columns = fields.Select(rows.NumbersWithGaps).ToList();
        var cells = Enumerable.Range(0, rows.Count).SelectMany(row => columns.Select(column => column[row])).ToList();
        if (cells.Count(cell => cell is null) is > 0 and var gaps)
        {
            var gappy = fields.Where((_, i) => columns[i].Contains(null)).ToList();
            var positions = Enumerable.Range(0, rows.Count).Where(row => columns.Exists(column => column[row] is null));
            rows.WarnOfMissing(Show.Count(gaps, "unit was", "units were"), gappy, [.. positions]);
        }

        return [.. cells.OfType<double>()];
    }

    /// <summary>What was counted, for an axis: the user's header, unless there are several.</summary>
    public static string Subject(Rows rows) => rows.Fields(Count) is [var only] ? only.Header : "count";
}
