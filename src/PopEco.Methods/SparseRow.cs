namespace PopEco.Methods;

/// <summary>The positive cells of one row of a community table, in the order of their columns.</summary>
internal sealed class SparseRow
{
    public SparseRow(int[] columns, double[] values)
    {
        (Columns, Values) = (columns, values);
        double total = 0, squares = 0, pairs = 0;
        var areWhole = true;
        foreach (var value in values)
        {
            total += value;
            squares += value * value;
            pairs += value * (value - 1);
            areWhole &= double.IsInteger(value);
        }

        (Total, SumOfSquares, SharedPairs) = (total, squares, pairs);
        AreCounts = areWhole && total <= Require.LargestCount;
    }

    public int[] Columns { get; }

    public double[] Values { get; }

    public int Occupied => Values.Length;

    public double Total { get; }

    public double SumOfSquares { get; }

    /// <summary>Σ x(x − 1).</summary>
    public double SharedPairs { get; }

    public bool AreCounts { get; }

    /// <summary>The chance that two individuals share a cell: λ of a site, or δ of a species.</summary>
    public double? Concentration => Total >= 2 ? SharedPairs / (Total * (Total - 1)) : null;

    public static SparseRow Of(ReadOnlySpan<double> cells)
    {
        var occupied = cells.Length - cells.Count(0.0);
        var (columns, values) = (new int[occupied], new double[occupied]);
        for (int column = 0, filled = 0; filled < occupied; column++)
        {
            // A zero is written too and then overwritten, which spares a branch that cannot be predicted.
            (columns[filled], values[filled]) = (column, cells[column]);
            filled += cells[column] != 0 ? 1 : 0;
        }

        return new SparseRow(columns, values);
    }

    /// <summary>The row of entries in any order. Those of one column add up.</summary>
    public static SparseRow OfEntries(IEnumerable<(int Column, double Value)> entries)
    {
        var (columns, values) = (new List<int>(), new List<double>());
        foreach (var (column, value) in entries.Where(entry => entry.Value > 0).OrderBy(entry => entry.Column))
        {
            if (columns.Count == 0 || columns[^1] != column)
            {
                columns.Add(column);
                values.Add(0);
            }

            values[^1] += value;
        }

        return new SparseRow([.. columns], [.. values]);
    }

    public double At(int column) => Array.BinarySearch(Columns, column) is >= 0 and var place ? Values[place] : 0;
}
