using PopEco.Methods.Statistics;

namespace PopEco.Methods.Trial;

/// <summary>
/// Q, −2 log-likelihood up to a constant, of one treatment's variances w within plots and b between them. A plot of n
/// plants has v = w + n b. The restricted (REML) criterion adds ln Σ n/v.
/// </summary>
internal sealed class PlotLikelihood
{
    private const int ScanPoints = 40;

    // Plots of one size enter only through the moments of their means.
    private readonly (double Size, Moments Means)[] bySize;
    private readonly double withinSquares;
    private readonly double withinDf;
    private readonly double largestPlot;

    public PlotLikelihood(IReadOnlyList<Moments> plots, bool isRestricted)
    {
        IsRestricted = isRestricted;
        var meansBySize = plots.GroupBy(plot => plot.Count, plot => plot.Mean);
        bySize = [.. meansBySize.Select(size => (size.Key, Moments.Of([.. size])))];
        Plants = plots.Sum(plot => plot.Count);
        (withinSquares, withinDf) = (plots.Sum(plot => plot.SumOfSquares), Plants - plots.Count);
        largestPlot = plots.Max(plot => plot.Count);

        // Beyond these ends Q rises, whatever the other variance is.
        var squaredRange = Math.Pow(plots.Max(plot => plot.Mean) - plots.Min(plot => plot.Mean), 2);
        (LeastWithin, MostWithin) = (withinSquares / Plants, (withinSquares + Plants * squaredRange) / withinDf);
        MostBetween = 2 * squaredRange;
        (Within, Between, Least) = Fit();
    }

    public double Plants { get; }

    /// <summary>The best w.</summary>
    public double Within { get; }

    /// <summary>The best b; exactly 0 on the boundary.</summary>
    public double Between { get; }

    /// <summary>Q at those.</summary>
    public double Least { get; }

    private bool IsRestricted { get; }

    private double LeastWithin { get; }

    private double MostWithin { get; }

    private double MostBetween { get; }

    /// <summary>The rise in the summed Q when all treatments share one w.</summary>
    public static double RiseWithCommonWithin(IReadOnlyList<PlotLikelihood> all)
    {
        var (least, most) = (all.Min(one => one.LeastWithin), all.Max(one => one.MostWithin));
        return LeastOnLogScale(w => all.Sum(one => one.LeastAtWithin(w)), least, most) - all.Sum(one => one.Least);
    }

    /// <summary>The rise in the summed Q when all treatments share one b.</summary>
    public static double RiseWithCommonBetween(IReadOnlyList<PlotLikelihood> all)
    {
        var small = all.Min(one => one.LeastWithin / one.largestPlot);
        var best = LeastFromZero(b => all.Sum(one => one.LeastAtBetween(b)), small, all.Max(one => one.MostBetween));
        return best.Value - all.Sum(one => one.Least);
    }

    /// <summary>The weighted mean of the plots.</summary>
    public double MeanAt(double w, double b)
    {
        double sum = 0, weights = 0;
        foreach (var (size, means) in bySize)
        {
            var weight = means.Count * size * (w / (w + size * b));
            (sum, weights) = (sum + weight * (means.Mean - bySize[0].Means.Mean), weights + weight);
        }

        return bySize[0].Means.Mean + sum / weights;
    }

    /// <summary>The exact χ² limits of w.</summary>
    public (double Lower, double Upper) WithinLimits(double level) => (
        withinSquares / Quantiles.ChiSquare((1 + level) / 2, withinDf),
        withinSquares / Quantiles.ChiSquare((1 - level) / 2, withinDf));

    public ProfileInterval BetweenLimits(double level) => Profile.Limits(
        LeastAtBetween,
        Between,
        Profile.Cutoff(Least, 1, double.PositiveInfinity, level),
        Between + Within / largestPlot,
        Bounds.AtLeast(0));

    /// <summary>From the expected information, scaled by w and w + b so that no square overflows.</summary>
    public (double Within, double? Between) StandardErrors()
    {
        if (Between == 0)
        {
            return (Within * Math.Sqrt(2 / Plants), null);
        }

        double ww = withinDf / 2, wb = 0, bb = 0;
        foreach (var (size, means) in bySize)
        {
            var v = Within + size * Between;
            var (alongW, alongB) = (Within / v, size * (Within + Between) / v);
            ww += means.Count * alongW * alongW / 2;
            wb += means.Count * alongW * alongB / 2;
            bb += means.Count * alongB * alongB / 2;
        }

        var determinant = ww * bb - wb * wb;
        return (Within * Math.Sqrt(bb / determinant), (Within + Between) * Math.Sqrt(ww / determinant));
    }

    /// <summary>Searches from exactly 0, in even steps up to a small value and logarithmic ones beyond.</summary>
    private static Optimum LeastFromZero(Func<double, double> function, double small, double most)
    {
        double ValueAt(double step) => small * (Math.Exp(step) - 1);

        var lastStep = Math.Log(2 * small + most) - Math.Log(small);
        var best = Minimum.Scan(step => function(ValueAt(step)), 0, lastStep, ScanPoints);
        return best with { X = ValueAt(best.X) };
    }

    private static double LeastOnLogScale(Func<double, double> function, double least, double most) =>
        Minimum.Scan(step => function(least * Math.Exp(step)), 0, Math.Log(most) - Math.Log(least), ScanPoints).Value;

    /// <summary>At a given b/w the best w has a closed form, so one search finds both.</summary>
    private (double Within, double Between, double Least) Fit()
    {
        double WithinAt(double ratio) => Squares(1, ratio) / (IsRestricted ? Plants - 1 : Plants);
        double AtRatio(double ratio)
        {
            var w = WithinAt(ratio);
            return Criterion(w, w * ratio);
        }

        var best = LeastFromZero(AtRatio, 1 / largestPlot, Math.Min(1e300, MostBetween / LeastWithin));
        return (WithinAt(best.X), WithinAt(best.X) * best.X, best.Value);
    }

    private double LeastAtWithin(double w) => LeastFromZero(b => Criterion(w, b), w / largestPlot, MostBetween).Value;

    private double LeastAtBetween(double b) => LeastOnLogScale(w => Criterion(w, b), LeastWithin, MostWithin);

    private double Squares(double w, double b)
    {
        var (mean, squares) = (MeanAt(w, b), withinSquares / w);
        foreach (var (size, means) in bySize)
        {
            var shift = means.Mean - mean;
            squares += size * (means.SumOfSquares + means.Count * shift * shift) / (w + size * b);
        }

        return squares;
    }

    /// <summary>Logarithms are of multiples of the least w, so that the user's unit costs no digits.</summary>
    private double Criterion(double w, double b)
    {
        double logs = withinDf * Math.Log(w / LeastWithin), precision = 0;
        foreach (var (size, means) in bySize)
        {
            var v = (w + size * b) / LeastWithin;
            (logs, precision) = (logs + means.Count * Math.Log(v), precision + means.Count * size / v);
        }

        return logs + Squares(w, b) + (IsRestricted ? Math.Log(precision) : 0);
    }
}
