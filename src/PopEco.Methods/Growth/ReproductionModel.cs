using PopEco.Methods.Statistics;

namespace PopEco.Methods.Growth;

/// <summary>
/// The search for a reproduction curve. Its parameters are the logarithms of a, b and c, and of the rival's a and b,
/// with the largest densities as units.
/// </summary>
internal sealed class ReproductionModel
{
    public const int A = 0, B = 1, C = 2, RivalA = 3, RivalB = 4;

    private const double Steepest = 50;

    private static readonly Bounds Shape = Bounds.SearchBox(Math.Log(0.1), Math.Log(Steepest));

    private readonly double[] logDensities, logRivals, multipliers;
    private readonly Observations data;
    private readonly Bounds[] bounds;

    /// <summary>The densities and the rivals are those of the treatments.</summary>
    public ReproductionModel(double[] densities, double[]? rivals, Observations data, bool fitsRates)
    {
        this.data = data;
        (Unit, RivalUnit) = (densities.Max(), rivals?.Max() ?? 1);
        logDensities = Array.ConvertAll(densities, density => Math.Log(density / Unit));
        logRivals = Array.ConvertAll(rivals ?? [], count => Math.Log(count / RivalUnit));
        multipliers = fitsRates ? Vectors.Ones(densities.Length) : densities;
        var height =
            new Bounds(-600, data.Error == ErrorModel.Binomial ? 0 : 600, true, data.Error != ErrorModel.Binomial);
        Bounds[] own = [Scale(logDensities), Shape, height];
        bounds = rivals is null ? own : [.. own, Scale(logRivals), Shape];
        Problem = data.Model(Means, bounds);
    }

    public double Unit { get; }

    public double RivalUnit { get; }

    public bool HasRival => logRivals.Length > 0;

    public NonlinearModel Problem { get; }

    /// <summary>A gentle and a steep curve, from which a profile may find another valley.</summary>
    public double[][] OtherStarts => field ??= [Start(Means, 1.2), Start(Means, 8)];

    public double[] Means(double[] p)
    {
        var b = Math.Exp(p[B]);
        return MeansWith(p, logDensity => 1 / (1 + Math.Exp(b * (p[A] + logDensity))));
    }

    public ReproductionSurface Surface(double[] p) => new(
        new CrowdingCurve(Math.Exp(p[A]) / Unit, Math.Exp(p[B]), Math.Exp(p[C])),
        HasRival ? new CrowdingCurve(Math.Exp(p[RivalA]) / RivalUnit, Math.Exp(p[RivalB])) : null);

    public NonlinearFit FitBevertonHolt() => Problem.Holding(B, 0).Fit(Start(Means, 1), OtherStarts[1]);

    public NonlinearFit FitRicker()
    {
        double[] Ricker(double[] p) => MeansWith(p, logDensity => Math.Exp(-Math.Exp(p[A] + logDensity)));
        return data.Model(Ricker, bounds).Holding(B, 0).Fit(Start(Ricker, 1));
    }

    public NonlinearFit FitConstant()
    {
        double[] Constant(double[] p) => MeansWith(p, _ => 1);
        return data.Model(Constant, bounds).Holding(A, 0).Holding(B, 0).Fit(Start(Constant, 1));
    }

    public NonlinearFit FitFull(NonlinearFit bevertonHolt)
    {
        if (data.IsPerfect(bevertonHolt.Rss))
        {
            return WithPlainRival(bevertonHolt with { Model = Problem });
        }

        double[] shapes = [0.4, 3, 25];
        var best = Problem.Fit([[.. bevertonHolt.Parameters], .. OtherStarts, .. shapes.Select(b => Start(Means, b))]);

        // On a plateau a descent stops short of the edge that it is heading for.
        foreach (var j in Enumerable.Range(0, bounds.Length).Where(j => j != C && !data.IsPerfect(best.Rss)))
        {
            var isNearerLower = j is A or RivalA && best.Parameters[j] < 0;
            best = data.PreferBound(best, j, isNearerLower ? bounds[j].Lower : bounds[j].Upper);
        }

        return WithPlainRival(best);
    }

    /// <summary>The interval of ln x for a landmark x = exp(offset(b))/a of the curves with b above 1.</summary>
    public ProfileInterval IntervalOfLandmark(CurveFit fit, Func<double, double> offset)
    {
        // The landmark stands in for a, and ln(b − 1) for ln b: the valley is narrow where b nears 1.
        double[] Usual(double[] p)
        {
            var b = 1 + Math.Exp(p[B]);
            return [offset(b) - p[A], Math.Log(b), .. p[C..]];
        }

        double[] Rewritten(double[] p)
        {
            var b = Math.Exp(p[B]);
            return [offset(b) - p[A], Math.Log(b - 1), .. p[C..]];
        }

        var start = Rewritten(fit.Parameters);
        var landmark = Bounds.SearchBox(Math.Min(start[A], -bounds[A].Upper), Math.Max(start[A], 20 - bounds[A].Lower));
        var excess = Bounds.SearchBox(Math.Min(start[B], -20), Math.Log(Steepest - 1));
        var model = data.Model(p => Means(Usual(p)), [landmark, excess, .. bounds[C..]]);
        return fit.IntervalIn(model, A, start, Array.ConvertAll(OtherStarts, Rewritten)) ?? default;
    }

    private static Bounds Scale(double[] logs) =>
        Bounds.SearchBox(Math.Log(0.001), Math.Log(1000) - logs.Where(double.IsFinite).Min());

    /// <summary>Exact data with the rival's b at 1 must not have their verdict decided by rounding.</summary>
    private NonlinearFit WithPlainRival(NonlinearFit fit) =>
        HasRival && data.IsPerfect(fit.Rss) && Math.Abs(fit.Parameters[RivalB]) < 1e-6
            ? fit with { Parameters = Vectors.With([.. fit.Parameters], RivalB, 0) }
            : fit;

    private double[] MeansWith(double[] p, Func<double, double> share)
    {
        var (c, rivalB) = (Math.Exp(p[C]), HasRival ? Math.Exp(p[RivalB]) : 0);
        var means = new double[multipliers.Length];
        for (var i = 0; i < means.Length; i++)
        {
            var spared = HasRival ? 1 / (1 + Math.Exp(rivalB * (p[RivalA] + logRivals[i]))) : 1;
            means[i] = multipliers[i] * (c * share(logDensities[i]) * spared);
        }

        return means;
    }

    /// <summary>The best curve with this b on a grid of a, its height matched to the data.</summary>
    private double[] Start(Func<double[], double[]> means, double b)
    {
        static IEnumerable<double> Grid(Bounds range, int steps) =>
            Enumerable.Range(0, steps + 1).Select(i => -2 + (range.Upper - 3) * i / steps);

        double[] WithHeight(double[] p)
        {
            var shape = means(p);
            p[C] = data.Error == ErrorModel.Lognormal
                ? shape.Select((mean, i) => Math.Log(data.Treatments.Means[i] / mean)).Average()
                : Math.Log(data.Treatments.Means.Sum() / shape.Sum());
            p[C] = Math.Min(p[C], bounds[C].Upper - 0.01);
            return p;
        }

        var own = Grid(bounds[A], 16).Select(a => new[] { a, Math.Log(b), 0 });
        var grid = HasRival ? own.SelectMany(p => Grid(bounds[RivalA], 4), double[] (p, a) => [.. p, a, 0]) : own;
        var residuals = data.Model(means, bounds).Residuals;
        return grid.Select(WithHeight)
            .OrderBy(p => Overflow.OrNull(Vectors.SumOfSquares(residuals(p))) ?? double.MaxValue)
            .First();
    }
}
