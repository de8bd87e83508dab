using PopEco.Methods.Statistics;

namespace PopEco.Methods.Stand;

/// <summary>Quantile regression on one variable, with limits from inverting the rank-score test.</summary>
/// <remarks>
/// The sum of x times the rank scores is minus the slope of the loss. It drops whenever two points change
/// rank, so bisection finds the estimate and both limits to the last digits without listing the pairs.
/// </remarks>
internal sealed class QuantileLine
{
    private readonly double[] x;
    private readonly double[] y;
    private readonly double[] heights;
    private readonly PriorityQueue<double, double> highest = new();
    private readonly Line means;
    private readonly double pointsBelow;
    private readonly double scoreError;
    private readonly double steepest;

    public QuantileLine(LogScatter points, double quantile)
    {
        means = points.Line;
        x = Array.ConvertAll(points.X, value => value - means.X.Mean);
        y = Array.ConvertAll(points.Y, value => value - means.Y.Mean);
        heights = new double[x.Length];
        var count = x.Length * quantile;
        var isWhole = Math.Abs(count - Math.Round(count)) < 1e-9 && Math.Round(count) < x.Length;
        pointsBelow = isWhole ? Math.Round(count) : count;
        scoreError = Math.Sqrt(quantile * (1 - quantile) * means.X.SumOfSquares);

        double[] sorted = [.. x.Distinct().Order()];
        steepest = 1 + 2 * (y.Max() - y.Min()) / sorted.Zip(sorted.Skip(1), (left, right) => right - left).Min();

        // Along a flat stretch of the loss the score is 0 but for rounding, and its lowest slope is wanted.
        var flat = 1e-11 * scoreError;
        Slope = StepDown(slope => Score(slope, usesMeanRanks: false) > flat) ?? means.Slope;
        Intercept = means.Y.Mean - Slope * means.X.Mean + Height(Slope, (int)Math.Ceiling(pointsBelow));
    }

    public double Slope { get; }

    public double Intercept { get; }

    public (double? Lower, double? Upper) SlopeLimits(double level)
    {
        var bound = Quantiles.TwoSidedStudent(level, means.Df);
        return (StepDown(slope => Statistic(slope) > bound), StepDown(slope => Statistic(slope) >= -bound));
    }

    public HypothesisTest Test(double slope) => HypothesisTest.TwoSidedT(Statistic(slope), means.Df);

    private double Statistic(double slope) => Score(slope, usesMeanRanks: true) / scoreError;

    /// <summary>The slope at which a condition stops holding; null if it holds everywhere or nowhere.</summary>
    private double? StepDown(Func<double, bool> holds)
    {
        if (!holds(-steepest) || holds(steepest))
        {
            return null;
        }

        // On a round slope such as 0 many points can tie, and mean ranks then mislead. A lopsided bracket avoids those.
        var step = Roots.Between(slope => holds(slope) ? 1 : -1, -steepest, steepest * Math.PI / 3);
        return Math.Abs(step) < 1e-12 ? 0 : step;
    }

    /// <summary>
    /// Σ x a, where the score a is 0 below the quantile, 1 above it, and a fraction for points on it.
    /// </summary>
    private double Score(double slope, bool usesMeanRanks)
    {
        var pivot = Height(slope, Math.Min(x.Length, (int)pointsBelow + 1));
        double below = 0, tied = 0, sumTied = 0, sumAbove = 0;
        for (var i = 0; i < x.Length; i++)
        {
            if (heights[i] < pivot)
            {
                below++;
            }
            else if (heights[i] > pivot)
            {
                sumAbove += x[i];
            }
            else
            {
                (tied, sumTied) = (tied + 1, sumTied + x[i]);
            }
        }

        var fraction = usesMeanRanks ? below + (tied + 1) / 2 - pointsBelow : (below + tied - pointsBelow) / tied;
        return sumAbove + Math.Clamp(fraction, 0, 1) * sumTied;
    }

    /// <summary>Fills in every y − b x, and returns the one of a given rank from 1.</summary>
    private double Height(double slope, int rank)
    {
        highest.Clear();
        for (var i = 0; i < x.Length; i++)
        {
            var height = heights[i] = y[i] - slope * x[i];
            if (highest.Count <= x.Length - rank)
            {
                highest.Enqueue(height, height);
            }
            else
            {
                highest.EnqueueDequeue(height, height);
            }
        }

        return highest.Peek();
    }
}
