using PopEco.Methods.Statistics;

namespace PopEco.Methods.Growth;

/// <summary>
/// Offspring of N parents, N max(0, (A + σ)/(1 + BN) − σ). Its parameters are ln A, B/A (which is 1/K, with the most
/// parents as the unit) and σ.
/// </summary>
internal sealed class GenerationModel
{
    public const int LogIncrease = 0, InverseCapacity = 1, Sigma = 2;

    private const double WidestLogarithm = 20;
    private const int MostCorners = 12;

    private readonly double[] parents;
    private readonly Observations data;
    private readonly double logRate;
    private readonly NonlinearModel problem;

    /// <summary>The parents are those of the treatments, and rise.</summary>
    public GenerationModel(double[] parents, Observations data)
    {
        (this.parents, this.data) = (parents, data);
        logRate = Math.Log(parents.Select((count, i) => data.Treatments.Means[i] / count).Max());
        var increase = Bounds.SearchBox(logRate - 2 * WidestLogarithm, logRate + WidestLogarithm);
        problem = data.Model(Means, increase, Bounds.AtLeast(0), new Bounds(0, 1));
    }

    public double Unit => parents[^1];

    /// <summary>The most parents that left any offspring.</summary>
    private double LastFertile => parents[Array.FindLastIndex(data.Treatments.Means, offspring => offspring > 0)];

    /// <summary>
    /// A barren jar puts a corner in the Poisson deviance, where the curve meets 0 at that jar. The best fit or a
    /// limit may lie in the corner, along which a descent cannot move; so each corner is searched by itself.
    /// </summary>
    private IEnumerable<double> Corners => data.Error == ErrorModel.Poisson
        ? parents.Where(count => count > LastFertile).Take(MostCorners)
        : [];

    public static double Offspring(double parents, double increase, double inverseCapacity, double sigma)
    {
        var fullness = parents * inverseCapacity;
        return parents * increase * Math.Max(0, 1 - sigma * fullness) / (1 + increase * fullness);
    }

    public double[] Means(double[] p)
    {
        var increase = Math.Exp(p[LogIncrease]);
        return Array.ConvertAll(parents, count => Offspring(count, increase, p[InverseCapacity] / Unit, p[Sigma]));
    }

    /// <summary>Morisita's curve, σ = 1.</summary>
    public NonlinearFit FitLogistic()
    {
        double[] totals = [.. parents.Zip(data.Treatments.Means, (count, offspring) => count + offspring)];
        var (fullest, typical) = (totals.Max(), Quantiles.Median(totals));
        double[] capacities = [double.PositiveInfinity, 3 * fullest, fullest, typical, 1.05 * LastFertile, Unit / 2];
        var fit = Fit(problem.Holding(Sigma, 1), [.. capacities.Select(k => new[] { logRate, Unit / k, 1 })]);
        return PreferEnds(fit);
    }

    public NonlinearFit FitSigma(NonlinearFit logistic)
    {
        double[] start = [.. logistic.Parameters];
        double[] humpless = [logRate, Unit / data.Treatments.Means.Max(), 0];
        var fit = PreferEnds(Fit(problem, [start, Vectors.With(start, Sigma, 0.5), humpless]));
        return data.IsAsGood(logistic, fit) ? logistic with { Model = problem } : data.PreferBound(fit, Sigma, 0);
    }

    /// <summary>The interval of ln A or σ, the corners included.</summary>
    public ProfileInterval Interval(CurveFit fit, int parameter) => Corners
        .Where(_ => fit.HasProfiles)
        .Select(count => fit.IntervalIn(Along(fit.Best.Model, count), parameter, StartOfCorner(fit.Best)))
        .Aggregate(fit.Interval(parameter), CurveFit.Hull);

    private static double[] StartOfCorner(NonlinearFit fit) =>
        Vectors.With([.. fit.Parameters], Sigma, Math.Max(0.05, fit.Parameters[Sigma]));

    private NonlinearFit PreferEnds(NonlinearFit fit)
    {
        var sheer = data.PreferBound(fit, LogIncrease, problem.Bounds[LogIncrease].Upper);
        return data.PreferBound(sheer, InverseCapacity, 0);
    }

    private NonlinearFit Fit(NonlinearModel model, IReadOnlyList<double[]> starts)
    {
        var best = model.Fit(starts);
        foreach (var count in Corners)
        {
            var corner = Along(model, count).Refit(StartOfCorner(best));
            if (data.IsAsGood(corner, best))
            {
                var onCorner = corner with { Model = model, Parameters = InCorner([.. corner.Parameters], count) };
                var freed = model.Refit([.. onCorner.Parameters]);
                best = data.IsAsGood(onCorner, freed) ? onCorner : freed;
            }
        }

        return best;
    }

    private NonlinearModel Along(NonlinearModel model, double count) =>
        model.Holding(InverseCapacity, 0) with { Residuals = p => model.Residuals(InCorner(p, count)) };

    // A hair beyond the corner, so that rounding leaves the jar no offspring.
    private double[] InCorner(double[] p, double count) =>
        Vectors.With(p, InverseCapacity, (1 + 1e-14) * Unit / (count * p[Sigma]));
}
