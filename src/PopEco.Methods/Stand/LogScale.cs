using PopEco.Methods.Statistics;

namespace PopEco.Methods.Stand;

/// <summary>To and from logarithms, on which every fit of this topic is made.</summary>
internal static class LogScale
{
    /// <summary>The natural logarithms of measurements, each of which must be above 0.</summary>
    public static double[] Of(IReadOnlyList<double> values, string name)
    {
        var logs = new double[values.Count];
        for (var i = 0; i < logs.Length; i++)
        {
            Require.Positive(values[i], name);
            logs[i] = Math.Log(values[i]);
        }

        return logs;
    }

    public static double[] Base10(IReadOnlyList<double> values, string name) =>
        Array.ConvertAll(Of(values, name), log => log / Math.Log(10));

    /// <summary>Whether logarithms differ by more than rounding.</summary>
    public static bool Varies(double[] logs) => logs.Max() - logs.Min() > 1e-12;

    /// <summary>exp; null when that is infinite.</summary>
    public static double? Back(double? log) => log is { } known ? Overflow.OrNull(Math.Exp(known)) : null;

    public static Estimate Back(Estimate log) => new(Back(log.Value), null, Back(log.Lower), Back(log.Upper));

    public static Estimate BackFromBase10(Estimate log) => Back(log.Times(Math.Log(10)));

    /// <summary>One over a quantity that is never negative; what is infinite is null.</summary>
    public static Estimate Reciprocal(Estimate estimate) =>
        Overflow.OrNull(new Estimate(1 / estimate.Value, null, 1 / estimate.Upper, 1 / estimate.Lower));

    /// <summary>Whether a fit leaves nothing but rounding, beside the total sum of squares.</summary>
    public static bool IsPerfect(double rss, double total) => rss <= 1e-12 * total + 1e-26;

    /// <summary>The sum of squares at a profile's limits. A perfect fit's admits only the estimate.</summary>
    public static double Cutoff(double rss, int df, double level, bool isPerfect) =>
        isPerfect ? -1 : Profile.Cutoff(rss, rss / df, df, level);
}
