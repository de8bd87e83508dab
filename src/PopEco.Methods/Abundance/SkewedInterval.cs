using PopEco.Methods.Statistics;

namespace PopEco.Methods.Abundance;

/// <summary>
/// Limits for a positive quantity from clumped data: those of the Poisson count that would be as precise. The upper
/// shape is raised by 2, not 1, because a sample that misses the clumps has a low variance as well as a low mean.
/// </summary>
internal static class SkewedInterval
{
    /// <summary>The degrees of freedom may be infinite.</summary>
    public static Estimate Of(double value, double standardError, double df, double level)
    {
        if (standardError == 0)
        {
            return new Estimate(value, 0, value, value);
        }

        var discount = Quantiles.TwoSidedNormal(level) / Quantiles.TwoSidedStudent(level, df);
        var count = Math.Pow(value / standardError * discount, 2);
        var tail = (1 - level) / 2;
        var lower = Quantiles.Gamma(tail, count) / count;
        var upper = Quantiles.Gamma(1 - tail, count + 2) / count;
        return new Estimate(value, standardError, value * lower, value * upper);
    }

    /// <summary>The mean of one or more positive values; a single one has no limits.</summary>
    public static Estimate OfMean(IReadOnlyList<double> values, double level)
    {
        // As shares of the largest, their squares can neither overflow nor all vanish.
        var largest = values.Max();
        var shares = values.Aggregate(default(Moments), (moments, value) => moments.With(value / largest));
        var mean = shares.StandardError is { } error
            ? Of(shares.Mean, error, shares.Count - 1, level)
            : new Estimate(shares.Mean);
        return mean.Times(largest);
    }
}
