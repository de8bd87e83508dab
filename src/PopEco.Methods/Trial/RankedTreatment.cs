using PopEco.Methods.Statistics;

namespace PopEco.Methods.Trial;

/// <summary>One treatment's values in a <see cref="KruskalWallis"/> test.</summary>
public sealed record RankedTreatment
{
    private RankedTreatment(FactorCell cell) => Cell = cell;

    /// <summary>The treatment.</summary>
    public string Name => Cell.Label;

    /// <summary>The number of its values.</summary>
    public double Count { get; internal init; }

    /// <summary>Their mean.</summary>
    public double Mean { get; internal init; }

    /// <summary>The standard error of the mean; null for a single value.</summary>
    public double? StandardError { get; internal init; }

    /// <summary>The lower quartile.</summary>
    internal double LowerQuartile { get; init; }

    /// <summary>The median.</summary>
    public double Median { get; internal init; }

    /// <summary>The upper quartile.</summary>
    internal double UpperQuartile { get; init; }

    /// <summary>The mean of their ranks among all values, from 1.</summary>
    public double MeanRank { get; internal init; }

    internal FactorCell Cell { get; }

    internal static RankedTreatment Of(
        FactorCell cell,
        IReadOnlyList<double> values,
        IReadOnlyList<double> frequencies,
        IReadOnlyList<double> ranks)
    {
        int[] rows = [.. cell.Rows.Where(row => frequencies[row] > 0).OrderBy(row => values[row])];
        var moments = rows.Aggregate(default(Moments), (sum, row) => sum.With(values[row], frequencies[row]));
        double ValueAt(double position)
        {
            double passed = 0;
            return values[rows.FirstOrDefault(row => (passed += frequencies[row]) > position, rows[^1])];
        }

        double Quantile(double share)
        {
            var position = share * (moments.Count - 1);
            var below = Math.Floor(position);
            return Quantiles.OfSorted([ValueAt(below), ValueAt(below + 1)], position - below);
        }

        return new RankedTreatment(cell with { Rows = rows })
        {
            Count = moments.Count,
            Mean = moments.Mean,
            StandardError = moments.StandardError,
            LowerQuartile = Quantile(0.25),
            Median = Quantile(0.5),
            UpperQuartile = Quantile(0.75),
            MeanRank = rows.Sum(row => frequencies[row] * ranks[row]) / moments.Count,
        };
    }
}
