namespace PopEco.Methods;

/// <summary>
/// What two rows have in common: two sites over their species, or two species over their sampling units.
/// </summary>
/// <param name="Shared">The columns in which both are present.</param>
/// <param name="Products">Σ a b.</param>
/// <param name="LesserAmounts">Σ min(a, b).</param>
/// <param name="LesserShares">Σ min(a/Na, b/Nb), which is Whittaker's index.</param>
internal readonly record struct Overlap(int Shared, double Products, double LesserAmounts, double LesserShares)
{
    public static Overlap Of(SparseRow a, SparseRow b)
    {
        var shared = 0;
        double products = 0, amounts = 0, shares = 0;
        for (int i = 0, j = 0; i < a.Occupied && j < b.Occupied;)
        {
            var (ofA, ofB) = (a.Columns[i], b.Columns[j]);
            if (ofA == ofB)
            {
                shared++;
                products += a.Values[i] * b.Values[j];
                amounts += Math.Min(a.Values[i], b.Values[j]);
                shares += Math.Min(a.Values[i] / a.Total, b.Values[j] / b.Total);
            }

            i += ofA <= ofB ? 1 : 0;
            j += ofB <= ofA ? 1 : 0;
        }

        return new Overlap(shared, products, amounts, Math.Min(1, shares));
    }

    /// <summary>
    /// Morisita's Cλ between sites, and Cδ between species: 2 Σab/((λa + λb) Na Nb), not cut off at 1.
    /// </summary>
    public static double? Morisita(double products, SparseRow a, SparseRow b) =>
        a.Concentration + b.Concentration is > 0 and var both ? 2 * products / (both * (a.Total * b.Total)) : null;

    /// <summary>The same with Σp² for λ, which suits any amounts.</summary>
    public static double Horn(double products, SparseRow a, SparseRow b) =>
        Math.Min(1, 2 * products / (a.SumOfSquares / a.Total * b.Total + b.SumOfSquares / b.Total * a.Total));

    public static double BrayCurtis(double lesserAmounts, SparseRow a, SparseRow b) =>
        2 * lesserAmounts / (a.Total + b.Total);

    public static double Dice(double shared, SparseRow a, SparseRow b) => 2 * shared / (a.Occupied + b.Occupied);
}
