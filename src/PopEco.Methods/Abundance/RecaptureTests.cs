namespace PopEco.Methods.Abundance;

/// <summary>
/// Directional tests of the Jolly-Seber assumptions, each pooled over a 2 × 2 table for every occasion.
/// </summary>
internal static class RecaptureTests
{
    /// <summary>Among animals caught later, are those caught just now likelier to be caught next time?</summary>
    public static HypothesisTest? TrapResponse(Trellis latest, IReadOnlyList<JollySeberEstimates> rows) => Pool(
        Enumerable.Range(1, latest.Count - 3).Select(i => new TwoByTwo(
            Cell: latest.Cells[i][i + 1],
            Row: rows[i].CaughtAgain,
            Column: rows[i + 1].Recaptured,
            Total: rows[i].CaughtAgain + rows[i].Missed)));

    /// <summary>Among animals released, are those caught before likelier than newcomers to be caught again?</summary>
    public static HypothesisTest? Transience(HistoryTally tally)
    {
        var tables = new TwoByTwo[tally.Occasions];
        foreach (var history in tally.Histories)
        {
            foreach (var occasion in history.CaughtOn.Where(history.IsReleasedOn))
            {
                var before = occasion > history.CaughtOn[0] ? history.Animals : 0;
                var again = occasion < history.CaughtOn[^1] ? history.Animals : 0;
                var (cell, row, column, total) = tables[occasion];
                tables[occasion] = new(
                    cell + Math.Min(before, again), row + before, column + again, total + history.Animals);
            }
        }

        return Pool(tables[1..^1]);
    }

    /// <summary>Mantel and Haenszel's statistic, signed and without a correction for continuity.</summary>
    private static HypothesisTest? Pool(IEnumerable<TwoByTwo> tables)
    {
        double excess = 0, variance = 0;
        foreach (var (cell, row, column, total) in tables.Where(table => table.Total > 1))
        {
            excess += cell - row * column / total;
            variance += row * column * (total - row) * (total - column) / (total * total * (total - 1));
        }

        return variance > 0 ? HypothesisTest.TwoSidedNormal(excess / Math.Sqrt(variance)) : null;
    }

    /// <summary>A table by its first cell, that cell's row and column totals, and the grand total.</summary>
    private readonly record struct TwoByTwo(double Cell, double Row, double Column, double Total);
}
