namespace PopEco.Methods.Statistics;

/// <summary>The count, mean and scatter of some values, updated as Welford's so that nothing cancels.</summary>
/// <param name="Count">The number of values, or their total weight.</param>
/// <param name="Mean">Their mean; 0 while there are none.</param>
/// <param name="SumOfSquares">The sum of their squared deviations from the mean.</param>
internal readonly record struct Moments(double Count, double Mean, double SumOfSquares)
{
    /// <summary>The variance with divisor n − 1; null with fewer than two values.</summary>
    public double? Variance => Count >= 2 ? SumOfSquares / (Count - 1) : null;

    public double? StandardDeviation => Variance is { } variance ? Math.Sqrt(variance) : null;

    /// <summary>The standard error of the mean.</summary>
    public double? StandardError => StandardDeviation / Math.Sqrt(Count);

    public static Moments Of(ReadOnlySpan<double> values)
    {
        Moments moments = default;
        foreach (var value in values)
        {
            moments = moments.With(value);
        }

        return moments;
    }

    /// <summary>These moments with a value added as many times as its weight.</summary>
    public Moments With(double value, double weight = 1)
    {
        if (weight == 0)
        {
            return this;
        }

        var count = Count + weight;
        var deviation = value - Mean;
        var share = weight / count;
        return new Moments(count, Mean + deviation * share, SumOfSquares + Count * share * deviation * deviation);
    }
}
