namespace PopEco.Methods.Statistics;

/// <summary>Confidence intervals that several topics share.</summary>
internal static class Intervals
{
    /// <summary>The share x/n with Clopper and Pearson's exact limits. Neither number need be whole.</summary>
    public static Estimate Exact(double x, double n, double level)
    {
        var tail = (1 - level) / 2;
        var rest = Math.Max(0, n - x);
        return new Estimate(x / n, null, Quantiles.Beta(tail, x, rest + 1), Quantiles.Beta(1 - tail, x + 1, rest));
    }

    /// <summary>A share of n units with Wilson's score limits.</summary>
    public static Estimate Wilson(double share, double n, double level)
    {
        var z = Quantiles.TwoSidedNormal(level);

        // The textbook lower limit with its subtraction cleared, so that a share of 0 gives exactly 0.
        double Lower(double p) => p * p / (p + z * z / (2 * n) + z * Math.Sqrt(p * (1 - p) / n + z * z / (4 * n * n)));
        return new Estimate(share, null, Lower(share), 1 - Lower(1 - share));
    }

    /// <summary>The ratio of two counts, with the exact limits p of u out of u + v turned into p/(1 − p).</summary>
    public static Estimate Ratio(double u, double v, double level)
    {
        if (v == 0)
        {
            return default;
        }

        var tail = (1 - level) / 2;
        return new Estimate(u / v, null, Quantiles.BetaOdds(tail, u, v + 1), Quantiles.BetaOdds(1 - tail, u + 1, v));
    }

    /// <summary>
    /// A mean that cannot lie below a floor, with Student's limits on the log of its height above it. For skewed
    /// values such as ages this covers about 95% at n = 30, where the plain interval covers as little as 90%.
    /// </summary>
    public static Estimate AboveFloor(Moments values, double floor, double level)
    {
        var height = values.Mean - floor;
        if (values.StandardError is not (> 0 and var error) || height <= 0)
        {
            return new Estimate(values.Mean);
        }

        var factor = Math.Exp(Quantiles.TwoSidedStudent(level, values.Count - 1) * error / height);
        double? upper = double.IsFinite(height * factor) ? floor + height * factor : null;
        return new Estimate(values.Mean, error, floor + height / factor, upper);
    }

    /// <summary>A value ± Student's t times its standard error.</summary>
    public static Estimate Student(double value, double standardError, double df, double level)
    {
        var margin = Quantiles.TwoSidedStudent(level, df) * standardError;
        return new Estimate(value, standardError, value - margin, value + margin);
    }

    /// <summary>A positive value with Student's limits on its logarithm, from the standard error of that.</summary>
    public static Estimate OnLogScale(double value, double logError, double df, double level)
    {
        var factor = Math.Exp(Quantiles.TwoSidedStudent(level, df) * logError);
        double? upper = double.IsFinite(value * factor) ? value * factor : null;
        return new Estimate(value, value * logError, value / factor, upper);
    }

    /// <summary>A value with the percentile limits of its replicates, leaving out those that are undefined.</summary>
    public static Estimate Percentile(double? value, IEnumerable<double?> replicates, double level)
    {
        double[] sorted = [.. replicates.OfType<double>()];
        if (value is null || sorted.Length < 2)
        {
            return new Estimate(value);
        }

        Array.Sort(sorted);
        var tail = (1 - level) / 2;
        var error = Moments.Of(sorted).StandardDeviation;
        return new Estimate(value, error, Quantiles.OfSorted(sorted, tail), Quantiles.OfSorted(sorted, 1 - tail));
    }

    /// <summary>
    /// A value with bias-corrected and accelerated limits, widened for small samples by Student's t in place of the
    /// normal quantile. The standard error is that of the finite replicates, and an infinite limit is null.
    /// </summary>
    /// <param name="value">The estimate.</param>
    /// <param name="replicates">Its bootstrap replicates; NaN is left out, infinite ones count.</param>
    /// <param name="leftOut">The statistic without each of the n individuals; NaN where it is undefined.</param>
    /// <param name="level">The confidence level.</param>
    public static Estimate Bca(
        double value,
        ReadOnlySpan<double> replicates,
        ReadOnlySpan<double> leftOut,
        double level)
    {
        var sorted = new double[replicates.Length];
        var (defined, below) = (0, 0.0);
        Moments finite = default;
        foreach (var x in replicates)
        {
            sorted[defined] = x;
            defined += double.IsNaN(x) ? 0 : 1;
            finite = double.IsFinite(x) ? finite.With(x) : finite;

            // A replicate that differs only by the order of its sums is a tie, and counts half.
            below += Math.Abs(x - value) <= 1e-12 * Math.Abs(value) ? 0.5 : x < value ? 1 : 0;
        }

        Array.Resize(ref sorted, defined);
        Array.Sort(sorted);
        if (sorted.Length < 2 || leftOut.Length < 2)
        {
            return new Estimate(value);
        }

        var bias = Quantiles.Normal(Math.Clamp(below, 0.5, sorted.Length - 0.5) / sorted.Length);
        var acceleration = Jackknife.Acceleration(leftOut);
        double? Limit(double q)
        {
            var z = bias + (bias + q) / Math.Max(0, 1 - acceleration * (bias + q));
            var limit = Quantiles.OfSorted(sorted, Tails.NormalLower(z));
            return double.IsFinite(limit) ? limit : null;
        }

        var df = leftOut.Length - 1.0;
        var reach = Math.Sqrt(leftOut.Length / df) * Quantiles.TwoSidedStudent(level, df);
        return new Estimate(value, finite.StandardDeviation, Limit(-reach), Limit(reach));
    }
}
