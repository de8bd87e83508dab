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
}
