using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>One sample of units, such as a field on one date, reduced to what is compared between samples.</summary>
/// <param name="Mean">The mean count in a unit.</param>
/// <param name="Variance">The variance of the counts, with divisor units − 1.</param>
public sealed record SampleSummary(double Mean, double? Variance = null)
{
    /// <summary>The number of units examined.</summary>
    public double? Units { get; init; }

    /// <summary>The share of the units that held at least one individual.</summary>
    public double? Proportion { get; init; }

    /// <summary>The species, where slopes are to be compared between several.</summary>
    public string? Species { get; init; }

    /// <summary>Whether the mean and the variance both have a logarithm.</summary>
    internal bool HasSpread => Mean > 0 && Variance > 0 && Units != 1;

    /// <summary>Summarises the counts of one sample.</summary>
    public static SampleSummary Of(CountSample counts)
    {
        SampleTally tally = default;
        foreach (var (count, units) in counts.Frequencies)
        {
            tally.Add(count, units);
        }

        return tally.Summary();
    }

    internal static double? MedianUnits(IEnumerable<SampleSummary> samples)
    {
        double[] known = [.. samples.Select(sample => sample.Units).OfType<double>()];
        return known.Length > 0 ? Quantiles.Median(known) : null;
    }

    internal static void Check(IReadOnlyList<SampleSummary> samples)
    {
        // Within these sizes the squares of ratios stay finite.
        static bool IsPlausible(double value, double largest) => value == 0 || (value > 1 / largest && value < largest);

        foreach (var (index, sample) in samples.Index())
        {
            Require.NonNegative(sample.Mean, nameof(samples));
            Require.NonNegative(sample.Variance ?? 0, nameof(samples));
            Require.NonNegative(sample.Units ?? 0, nameof(samples));
            Require.Share(sample.Proportion ?? 0, nameof(samples));
            if (!IsPlausible(sample.Mean, 1e30) || !IsPlausible(sample.Variance ?? 0, 1e60))
            {
                throw new UnsuitableDataException(
                    "This mean or variance is too large or too small to come from counts. Check its unit.")
                { Index = index };
            }
        }
    }
}
