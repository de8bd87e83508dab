using System.Collections.Concurrent;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Stand;

/// <summary>
/// Least squares for ln size = level + curve(density), where the curve has up to two parameters. The level is then a
/// mean, and moving it by d adds n d² to the sum of squares. So the profile limits of a height are its extremes over
/// the curves that fit well enough, each shifted as far as the cut-off allows.
/// </summary>
internal sealed class ShapeFit
{
    private const int PointsInStretch = 7;
    private const int PointsInSample = 21;

    private readonly double[] densities;
    private readonly double[] logSizes;
    private readonly Func<double, double, Func<double, double>> curveOf;
    private readonly double[] firstGrid;
    private readonly Valleys overSecond;
    private readonly ConcurrentDictionary<double, Valleys> overFirst = [];
    private readonly ConcurrentDictionary<double, List<(double From, double To)>> firstStretches = [];
    private readonly Lazy<double> cutoff;

    /// <param name="densities">The densities.</param>
    /// <param name="logSizes">ln of the sizes.</param>
    /// <param name="curveOf">The curve for two parameters.</param>
    /// <param name="grids">Where to search for each; a single point for one that the curve lacks.</param>
    /// <param name="level">The level of the intervals.</param>
    public ShapeFit(
        double[] densities,
        double[] logSizes,
        Func<double, double, Func<double, double>> curveOf,
        (double[] First, double[] Second) grids,
        double level)
    {
        (this.densities, this.logSizes, this.curveOf) = (densities, logSizes, curveOf);
        firstGrid = grids.First;
        overSecond = new Valleys(second => OverFirst(second).Best.Value, grids.Second);
        (First, Second) = (OverFirst(overSecond.Best.X).Best.X, overSecond.Best.X);
        (Level, Rss) = Misfit(First, Second);
        Parameters = 1 + Math.Sign(grids.First.Length - 1) + Math.Sign(grids.Second.Length - 1);
        IsOnBound = (grids.First.Length > 1 && OverFirst(Second).Best.OnBound)
            || (grids.Second.Length > 1 && overSecond.Best.OnBound);
        TotalSumOfSquares = Moments.Of(logSizes).SumOfSquares;
        cutoff = new Lazy<double>(() => LogScale.Cutoff(Rss, logSizes.Length - Parameters, level, IsPerfect));
    }

    public double First { get; }

    public double Second { get; }

    public double Level { get; }

    public double Rss { get; }

    public double TotalSumOfSquares { get; }

    /// <summary>The number fitted, the level among them.</summary>
    public int Parameters { get; }

    public bool IsOnBound { get; }

    public bool IsPerfect => LogScale.IsPerfect(Rss, TotalSumOfSquares);

    public double? RSquared => LogScale.Varies(logSizes) ? 1 - Rss / TotalSumOfSquares : null;

    public (double From, double To) SecondLimits => (SecondStretches[0].From, SecondStretches[^1].To);

    private List<(double From, double To)> SecondStretches => field ??= overSecond.Below(cutoff.Value);

    public (double From, double To) FirstLimits() => IsPerfect
        ? (First, First)
        : (Math.Min(First, Least(SecondStretches, second => FirstStretches(second)[0].From)),
            Math.Max(First, -Least(SecondStretches, second => -FirstStretches(second)[^1].To)));

    public double LogSizeAt(double density) => Level + curveOf(First, Second)(density);

    /// <summary>The size at a density, with its profile limits.</summary>
    public Estimate SizeAt(double density) => Height((first, second) => curveOf(first, second)(density));

    /// <summary>
    /// exp(level + offset) with its profile limits, for an offset that depends on the two parameters.
    /// </summary>
    public Estimate Height(Func<double, double, double> offset)
    {
        var value = Level + offset(First, Second);
        double Reach(int sign, double first, double second)
        {
            var (middle, slack) = Levels(first, second);
            return sign * (middle + offset(first, second)) - slack;
        }

        double Lowest(int sign) => IsPerfect ? sign * value : Math.Min(
            sign * value,
            Least(SecondStretches, second => Least(FirstStretches(second), first => Reach(sign, first, second))));

        return LogScale.Back(new Estimate(value, null, Lowest(1), -Lowest(-1)));
    }

    /// <summary>The sizes with limits from a sample of the curves that fit: cheap, and close enough to draw.</summary>
    public Estimate[] Band(IEnumerable<double> at)
    {
        var curves = Sample(SecondStretches)
            .SelectMany(second => Sample(FirstStretches(second)), (second, first) => (first, second))
            .Select(pair => (Curve: curveOf(pair.first, pair.second), Levels: Levels(pair.first, pair.second)))
            .ToList();
        double Lowest(int sign, double density) =>
            curves.Min(each => sign * (each.Levels.Middle + each.Curve(density)) - each.Levels.Slack);

        return [.. at.Select(x => LogScale.Back(new Estimate(LogSizeAt(x), null, Lowest(1, x), -Lowest(-1, x))))];
    }

    /// <summary>Points that crowd towards the ends of each stretch, where the slack changes fastest.</summary>
    private static IEnumerable<double> Sample(List<(double From, double To)> stretches) => stretches
        .SelectMany(
            _ => Valleys.Grid(0, Math.PI / 2, PointsInSample),
            (stretch, angle) => stretch.From + (stretch.To - stretch.From) * Math.Pow(Math.Sin(angle), 2))
        .Distinct();

    private static double Least(List<(double From, double To)> stretches, Func<double, double> function) =>
        stretches.Min(stretch => stretch.From == stretch.To
            ? function(stretch.From)
            : Minimum.Scan(function, stretch.From, stretch.To, PointsInStretch).Value);

    private Valleys OverFirst(double second) =>
        overFirst.GetOrAdd(second, held => new Valleys(first => Misfit(first, held).SumOfSquares, firstGrid));

    private List<(double From, double To)> FirstStretches(double second) =>
        firstStretches.GetOrAdd(second, held => OverFirst(held).Below(cutoff.Value));

    /// <summary>The best level for a curve, and how far it can move either way within the cut-off.</summary>
    private (double Middle, double Slack) Levels(double first, double second)
    {
        var misfit = Misfit(first, second);
        return (misfit.Mean, Math.Sqrt(Math.Max(0, cutoff.Value - misfit.SumOfSquares) / logSizes.Length));
    }

    /// <summary>The innermost loop of every search. Sums taken about the first residual do not cancel.</summary>
    private (double Mean, double SumOfSquares) Misfit(double first, double second)
    {
        var curve = curveOf(first, second);
        var origin = logSizes[0] - curve(densities[0]);
        double sum = 0, squares = 0;
        for (var i = 1; i < logSizes.Length; i++)
        {
            var residual = logSizes[i] - curve(densities[i]) - origin;
            sum += residual;
            squares += residual * residual;
        }

        return (origin + sum / logSizes.Length, squares - sum * sum / logSizes.Length);
    }
}
