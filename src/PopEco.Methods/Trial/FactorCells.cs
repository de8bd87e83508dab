namespace PopEco.Methods.Trial;

/// <summary>A level of a factor, or a combination of the levels of several.</summary>
/// <param name="Factors">The factors; none for the one cell that holds every row.</param>
/// <param name="Levels">The level of each.</param>
/// <param name="Rows">The rows that lie in it.</param>
internal sealed record FactorCell(IReadOnlyList<Predictor> Factors, int[] Levels, IReadOnlyList<int> Rows)
{
    public IEnumerable<string> Labels => Factors.Select((factor, index) => factor.Levels[Levels[index]]);

    public string Label => Factors.Count == 0 ? "all" : string.Join(':', Labels);
}

/// <summary>Sorts rows by the levels of factors. The last factor's level changes fastest.</summary>
internal static class FactorCells
{
    public static List<FactorCell> Of(IReadOnlyList<Predictor> factors, int rowCount)
    {
        var rows = Enumerable.Range(0, rowCount).ToLookup(row => CellOf(factors, row));
        return [.. Enumerable.Range(0, (int)CountOf(factors)).Select(cell => At(factors, cell, [.. rows[cell]]))];
    }

    /// <summary>The label of the first combination that no row has; null if all occur.</summary>
    public static string? FirstEmpty(IReadOnlyList<Predictor> factors)
    {
        if (factors.Count < 2)
        {
            return null;
        }

        var filled = Enumerable.Range(0, factors[0].RowCount).Select(row => CellOf(factors, row)).ToHashSet();
        var empty = Enumerable.Range(0, filled.Count + 1).First(cell => !filled.Contains(cell));
        return empty < CountOf(factors) ? At(factors, empty, []).Label : null;
    }

    /// <summary>Whether every combination holds the same number of rows.</summary>
    public static bool AreEven(params IReadOnlyList<Predictor> factors)
    {
        var sizes = Enumerable.Range(0, factors[0].RowCount).CountBy(row => CellOf(factors, row)).ToList();
        return sizes.Count == CountOf(factors) && sizes.TrueForAll(size => size.Value == sizes[0].Value);
    }

    // Cells are numbered in doubles, since many factors have more combinations than an integer holds.
    private static double CountOf(IReadOnlyList<Predictor> factors) =>
        factors.Aggregate(1.0, (count, factor) => count * factor.Levels.Count);

    private static double CellOf(IReadOnlyList<Predictor> factors, int row)
    {
        double cell = 0;
        for (var index = 0; index < factors.Count; index++)
        {
            cell = cell * factors[index].Levels.Count + factors[index].Codes[row];
        }

        return cell;
    }

    private static FactorCell At(IReadOnlyList<Predictor> factors, int cell, IReadOnlyList<int> rows)
    {
        var levels = new int[factors.Count];
        for (var index = levels.Length - 1; index >= 0; index--)
        {
            (cell, levels[index]) = Math.DivRem(cell, factors[index].Levels.Count);
        }

        return new FactorCell(factors, levels, rows);
    }
}
