using PopEco.Methods.Statistics;

namespace PopEco.Methods.Abundance;

/// <summary>
/// The model of Moran (1951) and Zippin (1956), in which effort f takes each remaining animal with chance 1 − exp(−af).
/// </summary>
internal sealed class RemovalLikelihood(RemovalSeries series)
{
    /// <summary>The multiple of the total catch beyond which no size is tried.</summary>
    public const double Reach = 1e6;

    private const double LargestLogStep = 60;

    // The effort that the caught animals escaped on earlier occasions, Σ (T − S_i) f_i.
    private readonly double escaped = series.Sum(i => series.Catches[i] * series.EarlierEffort[i]);

    public static double CaptureChance(double rate, double effort) => -Logs.Expm1(-rate * effort);

    /// <summary>The log-likelihood of a size at its best rate.</summary>
    public double OfSize(double size) => Exposure(size) > 0 ? At(size, RateFor(size)) : Orderings(size);

    /// <summary>The best rate a for a size. Some animal must have escaped some effort.</summary>
    public double RateFor(double size)
    {
        var exposure = Exposure(size);
        double Score(double logRate)
        {
            var rate = Math.Exp(logRate);
            return series.Sum(i => series.Catches[i] * series.Efforts[i]
                / Logs.Expm1(rate * series.Efforts[i])) - exposure;
        }

        // x/(eˣ − 1) lies between 1 − x/2 and 1, which brackets the root.
        var least = series.Total / (exposure + series.Sum(i => series.Catches[i] * series.Efforts[i]) / 2);
        return Math.Exp(Roots.Between(Score, Math.Log(least / 2), Math.Log(2 * series.Total / exposure)));
    }

    /// <summary>The profile limits of the rate, at the cut-off of the size's profile.</summary>
    public Estimate RateWithLimits(double rate, AbundanceProfile profile, bool isSizeBounded)
    {
        var (start, step) = (Math.Log(rate), 1 / Math.Sqrt(series.Total));
        var range = Bounds.SearchBox(start - LargestLogStep, start + LargestLogStep);
        double Deviance(double logRate) => 2 * (profile.PeakLogLikelihood - OfRate(Math.Exp(logRate)));

        var (lower, upper) = Profile.Limits(Deviance, start, profile.Cutoff, step, range).Map(Math.Exp);
        return new Estimate(rate, null, isSizeBounded ? lower.Value ?? 0 : 0, upper.Value);
    }

    public double ExpectedCatch(double size, double rate, int occasion) =>
        size * Math.Exp(-rate * series.EarlierEffort[occasion]) * CaptureChance(rate, series.Efforts[occasion]);

    /// <summary>Pearson's χ² of the catches; null with two occasions, which always fit.</summary>
    public HypothesisTest? TestFit(double size, double rate)
    {
        double Term(int i) => ExpectedCatch(size, rate, i) is > 0 and var expected
            ? Math.Pow(series.Catches[i] - expected, 2) / expected
            : 0;

        // An expectation on the edge of underflow can make a term overflow.
        return series.Count > 2 ? HypothesisTest.ChiSquare(Math.Min(1e300, series.Sum(Term)), series.Count - 2) : null;
    }

    /// <summary>Zippin's standard error, extended to unequal efforts.</summary>
    public double? StandardError(double size, double rate, double inflation)
    {
        double RateInformation(int i) => Math.Exp(-rate * series.EarlierEffort[i])
            * Math.Pow(series.Efforts[i] / series.TotalEffort, 2) / Logs.Expm1(rate * series.Efforts[i]);

        var information = (Logs.Expm1(rate * series.TotalEffort) - 1 / series.Sum(RateInformation)) / size;
        return information > 0 ? Math.Sqrt(inflation / information) : null;
    }

    /// <summary>Carle and Strub's (1978) estimate for equal efforts, with a uniform prior on the chance.</summary>
    public double? CarleStrub()
    {
        var (k, total) = (series.Count, series.Total);
        var weighted = series.Sum(i => (k - 1 - i) * series.Catches[i]);
        return WholeAnimals.Least(total, size =>
        {
            var ratio = (size + 1) / (size - total + 1);
            for (var i = 1; i <= k; i++)
            {
                ratio *= (k * size - weighted - total + 1 + k - i) / (k * size - weighted + 2 + k - i);
            }

            return ratio < 1 - 1e-12;
        });
    }

    private double OfRate(double rate)
    {
        var start = -Math.Log(CaptureChance(rate, series.TotalEffort));
        double OfMultiple(double logMultiple) => At(series.Total * Math.Exp(logMultiple), rate);

        return Maximum.Near(OfMultiple, start, 1 / Math.Sqrt(series.Total), 0, Math.Log(Reach)).Value;
    }

    private double At(double size, double rate) => Orderings(size) - rate * Exposure(size) + series.Sum(i =>
        series.Catches[i] > 0 ? series.Catches[i] * Math.Log(CaptureChance(rate, series.Efforts[i])) : 0);

    /// <summary>ln N!/(N − T)!.</summary>
    private double Orderings(double size) => Logs.GammaRatio(size - series.Total + 1, series.Total);

    /// <summary>Σ (N − S_i) f_i: all the effort that animals escaped.</summary>
    private double Exposure(double size) => (size - series.Total) * series.TotalEffort + escaped;
}
