namespace PopEco.Methods.Abundance;

/// <summary>Catches in order, with their efforts and running totals.</summary>
internal sealed class RemovalSeries
{
    /// <exception cref="UnsuitableDataException">There are fewer than two occasions.</exception>
    public RemovalSeries(IReadOnlyList<double> catches, IReadOnlyList<double>? efforts)
    {
        Catches = [.. catches];
        Efforts = [.. efforts ?? Enumerable.Repeat(1.0, catches.Count)];
        Require.SameLength(Catches.Length, Efforts.Length, nameof(efforts));
        if (Count < 2)
        {
            throw new UnsuitableDataException($"A fall in the catch takes at least 2 occasions to see, not {Count}.");
        }

        (EarlierCatch, EarlierEffort) = (new double[Count], new double[Count]);
        for (var i = 0; i < Count; i++)
        {
            Require.NonNegative(Catches[i], nameof(catches));
            Require.Positive(Efforts[i], nameof(efforts));
            (EarlierCatch[i], EarlierEffort[i]) = (Total, TotalEffort);
            Total += Catches[i];
            TotalEffort += Efforts[i];
        }

        WholeAnimals.RequireCountable(Total);
    }

    public double[] Catches { get; }

    public double[] Efforts { get; }

    public double[] EarlierCatch { get; }

    public double[] EarlierEffort { get; }

    public double Total { get; }

    public double TotalEffort { get; }

    public int Count => Catches.Length;

    public double MeanEffort => TotalEffort / Count;

    public bool IsWhole => Array.TrueForAll(Catches, double.IsInteger);

    public bool HasEqualEfforts => Array.TrueForAll(Efforts, effort => Math.Abs(effort / Efforts[0] - 1) <= 1e-12);

    public bool IsAllCaughtAtOnce => Total > 0 && Catches[0] == Total;

    /// <summary>Whether the average animal was caught before half of the effort was spent.</summary>
    public bool Declines =>
        Sum(i => Catches[i] * (EarlierEffort[i] + Efforts[i] / 2)) < Total * TotalEffort / 2 * (1 - 1e-12);

    public double Sum(Func<int, double> term)
    {
        double sum = 0;
        for (var i = 0; i < Count; i++)
        {
            sum += term(i);
        }

        return sum;
    }
}
