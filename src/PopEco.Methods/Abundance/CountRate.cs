using PopEco.Methods.Statistics;

namespace PopEco.Methods.Abundance;

/// <summary>Individuals for each unit of area or time: the ratio of the sums, never the mean of the ratios.</summary>
internal sealed class CountRate
{
    private const double Negligible = 1e-9;

    private readonly double residualSquares;

    /// <exception cref="UnsuitableDataException">There are no units.</exception>
    public CountRate(IReadOnlyList<QuadratCount> counts)
    {
        foreach (var unit in counts)
        {
            Require.Count(unit.Count, nameof(counts));
            Require.Positive(unit.Area, nameof(counts));
            Require.Count(unit.Units, nameof(counts));
            Units += unit.Units;
            Total += unit.Units * unit.Count;
            Size += unit.Units * unit.Area;
        }

        if (Units == 0)
        {
            throw new UnsuitableDataException("There are no counts. Give at least one, and include those that are 0.");
        }

        double largestResidual = 0;
        foreach (var unit in counts.Where(unit => unit.Units > 0))
        {
            var residual = unit.Count - Total * (unit.Area / Size);
            residualSquares += unit.Units * residual * residual;
            largestResidual = Math.Max(largestResidual, Math.Abs(residual));
        }

        IsPoisson = Units == 1 || largestResidual <= Negligible * Total / Units;
    }

    public double Units { get; }

    public double Total { get; }

    /// <summary>The summed areas or times.</summary>
    public double Size { get; }

    public double Value => Total / Size;

    /// <summary>Whether there is no variance among units to measure, so that the Poisson's stands in.</summary>
    public bool IsPoisson { get; }

    public double Df => IsPoisson ? double.PositiveInfinity : Units - 1;

    public Estimate WithLimits(double level, double sampledFraction = 0)
    {
        if (!IsPoisson)
        {
            var error = Math.Sqrt((1 - sampledFraction) * residualSquares / (Units * (Units - 1))) / (Size / Units);
            return SkewedInterval.Of(Value, error, Df, level);
        }

        var tail = (1 - level) / 2;
        return new Estimate(
            Value,
            Total > 0 ? Math.Sqrt(Total) / Size : null,
            Quantiles.Gamma(tail, Total) / Size,
            Quantiles.Gamma(1 - tail, Total + 1) / Size);
    }
}
