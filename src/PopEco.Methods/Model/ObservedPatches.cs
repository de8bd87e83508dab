using PopEco.Methods.Growth;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Model;

/// <summary>What an uneven spread does to the rate of increase.</summary>
public enum AggregationEffect
{
    /// <summary>The rate is that of an even spread.</summary>
    None,

    /// <summary>It is higher.</summary>
    Raises,

    /// <summary>It is lower.</summary>
    Lowers,
}

/// <summary>The rate of increase of one species from its counts in real patches, before any extra mortality.</summary>
/// <remarks>Yamamura's thesis, eqs 2.1 to 2.3, and with a rival 6.2 and 6.3.</remarks>
public sealed record ObservedPatches
{
    /// <summary>The mean count.</summary>
    public double Mean { get; internal init; }

    /// <summary>The variance, with the number of patches as its divisor.</summary>
    public double Variance { get; internal init; }

    /// <summary>The negative binomial's k from these two; null unless the variance exceeds the mean.</summary>
    public double? K => Variance > Mean * (1 + 1e-12) ? Mean * Mean / (Variance - Mean) : null;

    /// <summary>The total reproductive rate: all offspring over all parents.</summary>
    public double Rate { get; internal init; }

    /// <summary>The rate if every patch held the mean.</summary>
    public double UniformRate { get; internal init; }

    /// <summary>The rate as approximated from means and variances alone.</summary>
    public double ApproximateRate { get; internal init; }

    /// <summary>The rate against that of an even spread.</summary>
    public AggregationEffect Effect => (Rate - UniformRate) switch
    {
        > 1e-9 => AggregationEffect.Raises,
        < -1e-9 => AggregationEffect.Lowers,
        _ => AggregationEffect.None,
    };

    /// <summary>Whether the approximation is over 10% from the rate.</summary>
    internal bool ApproximationFails => Math.Abs(ApproximateRate - Rate) > 0.1 * Rate + 1e-12;

    /// <summary>For one species.</summary>
    /// <exception cref="UnsuitableDataException">Every patch is empty.</exception>
    public static ObservedPatches Of(CountSample counts, RateCurve curve)
    {
        ArgumentNullException.ThrowIfNull(counts);
        ArgumentNullException.ThrowIfNull(curve);
        if (counts.Mean is not (> 0 and var mean))
        {
            throw new UnsuitableDataException("No patch holds any individual, so there is no rate of increase.");
        }

        var variance = (counts.Variance ?? 0) * (counts.Units - 1) / counts.Units;
        return new ObservedPatches
        {
            Mean = mean,
            Variance = variance,
            Rate = counts.Frequencies.Sum(item => item.Units * item.Count / counts.Total * curve.Rate(item.Count)),
            UniformRate = curve.Rate(mean),
            ApproximateRate = Math.Max(0, curve.Rate(mean) + variance * curve.AggregationEffect(mean)),
        };
    }

    /// <summary>For a species among rivals, patch by patch; null if it is absent.</summary>
    internal static ObservedPatches? AmongRivals(double[] counts, double[] rivals, ReproductionSurface species)
    {
        var (own, other) = (Moments.Of(counts), Moments.Of(rivals));
        if (own.Mean == 0)
        {
            return null;
        }

        var (variance, rivalVariance) = (own.SumOfSquares / own.Count, other.SumOfSquares / other.Count);
        var uniform = species.Rate(own.Mean, other.Mean);
        var change = variance * (species.AggregationEffect(own.Mean, other.Mean) ?? 0)
            + rivalVariance * (species.RivalEffect(own.Mean, other.Mean) ?? 0);
        return new ObservedPatches
        {
            Mean = own.Mean,
            Variance = variance,
            Rate = counts.Zip(rivals, species.Offspring).Sum() / counts.Sum(),
            UniformRate = uniform,
            ApproximateRate = Math.Max(0, uniform + change),
        };
    }
}

/// <summary>The rates of increase of two competitors from their counts in the same patches.</summary>
public sealed record SharedPatches
{
    /// <summary>The first species; null if it is absent.</summary>
    public ObservedPatches? First { get; internal init; }

    /// <summary>The second species; null if it is absent.</summary>
    public ObservedPatches? Second { get; internal init; }

    /// <summary>The correlation of the counts; null unless both vary.</summary>
    public double? Correlation { get; internal init; }

    /// <summary>Whether it exceeds 2/√patches in size, against the model's independent spreading.</summary>
    internal bool AreAssociated { get; init; }

    /// <summary>From each species' count in every patch.</summary>
    /// <exception cref="UnsuitableDataException">There are no patches.</exception>
    public static SharedPatches Of(
        IReadOnlyList<double> firstCounts,
        IReadOnlyList<double> secondCounts,
        ReproductionSurface first,
        ReproductionSurface second)
    {
        double[] x = [.. firstCounts], y = [.. secondCounts];
        Require.SameLength(x.Length, y.Length, nameof(secondCounts));
        Array.ForEach(x, count => Require.NonNegative(count, nameof(firstCounts)));
        Array.ForEach(y, count => Require.NonNegative(count, nameof(secondCounts)));
        if (x.Length == 0)
        {
            throw new UnsuitableDataException("No patch has a count of both species.");
        }

        var correlation = Line.Fit(x, y)?.Correlation;
        return new SharedPatches
        {
            First = ObservedPatches.AmongRivals(x, y, first),
            Second = ObservedPatches.AmongRivals(y, x, second),
            Correlation = correlation,
            AreAssociated = Math.Abs(correlation ?? 0) > 2 / Math.Sqrt(x.Length),
        };
    }
}
