namespace PopEco.Methods.Statistics;

/// <summary>Ranks from 1, tied values sharing their mean rank.</summary>
/// <param name="MeanRanks">The rank of each value, in the order given.</param>
/// <param name="TieSum">Σ (t³ − t) over the groups of t tied values.</param>
internal sealed record Ranks(IReadOnlyList<double> MeanRanks, double TieSum)
{
    /// <summary>Ranks values, each of which stands for as many observations as its frequency.</summary>
    public static Ranks Of(IReadOnlyList<double> values, IReadOnlyList<double>? frequencies = null)
    {
        double[] sorted = [.. values];
        int[] order = [.. Enumerable.Range(0, sorted.Length)];
        Array.Sort(sorted, order);
        var ranks = new double[sorted.Length];
        double below = 0, tieSum = 0;
        for (int first = 0, end = 0; first < sorted.Length; first = end)
        {
            double tied = 0;
            for (; end < sorted.Length && sorted[end].Equals(sorted[first]); end++)
            {
                tied += frequencies?[order[end]] ?? 1;
            }

            foreach (var position in order.AsSpan(first..end))
            {
                ranks[position] = below + (tied + 1) / 2;
            }

            below += tied;
            tieSum += tied * tied * tied - tied;
        }

        return new Ranks(ranks, tieSum);
    }
}
