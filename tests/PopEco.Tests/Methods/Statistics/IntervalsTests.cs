using PopEco.Methods;
using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Statistics;

public class IntervalsTests
{
    private const double Z = 1.959963984540054;

    // Student's t on 1 degree of freedom is Cauchy's distribution.
    private static readonly double T1 = Math.Tan(0.475 * Math.PI);

    [Fact]
    public void Exact_limits_of_none_and_of_all_have_closed_forms()
    {
        Limits(0, 1 - Math.Pow(0.025, 0.1), Intervals.Exact(0, 10, 0.95));
        Limits(Math.Pow(0.025, 0.1), 1, Intervals.Exact(10, 10, 0.95));
        Limits(0, Math.Pow(0.025, -0.1) - 1, Intervals.Ratio(0, 10, 0.95));
        Assert.Null(Intervals.Ratio(3, 0, 0.95).Value);
    }

    [Fact]
    public void Wilsons_limits_lie_z_errors_from_the_share()
    {
        var limits = Intervals.Wilson(0.3, 20, 0.95);
        Assert.All([limits.Lower ?? 0, limits.Upper ?? 0], p =>
            Near.Equal(Z, Math.Abs(p - 0.3) / Math.Sqrt(p * (1 - p) / 20), 1e-12));
        Assert.Equal((0, 1), (Intervals.Wilson(0, 20, 0.95).Lower, Intervals.Wilson(1, 20, 0.95).Upper));
    }

    [Fact]
    public void Students_limits_on_the_plain_and_the_log_scale()
    {
        Limits(5 - 2 * T1, 5 + 2 * T1, Intervals.Student(5, 2, 1, 0.95));
        Limits(1 + 4 * Math.Exp(-T1 / 4), 1 + 4 * Math.Exp(T1 / 4), Intervals.AboveFloor(Moments.Of([4, 6]), 1, 0.95));
        Assert.Equal(new Estimate(4), Intervals.AboveFloor(Moments.Of([4, 4]), 1, 0.95));
    }

    [Fact]
    public void Percentile_limits_skip_undefined_replicates() =>
        Limits(2.5, 97.5, Intervals.Percentile(50, [null, .. Hundred()], 0.95));

    [Fact]
    public void Bca_limits_shift_with_bias_and_skew()
    {
        // On 2 degrees of freedom t = level √(2/(1 − level²)), so at level 0.5 the reach is 1. Σu³ = 6 and Σu² = 6.
        var (bias, acceleration) = (Quantiles.Normal(40.5 / 101), Math.Pow(6, -1.5));
        double Limit(double q) => 100 * Tails.NormalLower(bias + (bias + q) / (1 - acceleration * (bias + q)));
        Limits(Limit(-1), Limit(1), Intervals.Bca(40, [double.NaN, .. Hundred().OfType<double>()], [3, 3, 0], 0.5));
    }

    [Fact]
    public void A_Bca_limit_among_infinite_replicates_is_null()
    {
        var limits = Intervals.Bca(2, [double.NegativeInfinity, 1, 2, 3, 5], [double.NegativeInfinity, 1, 2], 0.95);
        Assert.Null(limits.Lower);
        Near.Equal(Math.Sqrt(35.0 / 12), limits.StandardError);
    }

    private static IEnumerable<double?> Hundred() => Enumerable.Range(0, 101).Select(i => (double?)i);

    private static void Limits(double lower, double upper, Estimate actual)
    {
        Near.Equal(lower, actual.Lower, 1e-10);
        Near.Equal(upper, actual.Upper, 1e-10);
    }
}
