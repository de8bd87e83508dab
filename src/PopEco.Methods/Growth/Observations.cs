using PopEco.Methods.Statistics;

namespace PopEco.Methods.Growth;

/// <summary>What a curve is fitted to, with the rules of its scatter.</summary>
/// <param name="Values">The observations.</param>
/// <param name="Error">How they scatter.</param>
/// <param name="Starters">For binomial scatter, the number that each is out of.</param>
internal sealed record Observations(double[] Values, ErrorModel Error, double[]? Starters = null)
{
    private const double AsSmall = 1 + 1e-9;

    private readonly double[] logs = Error == ErrorModel.Lognormal ? Array.ConvertAll(Values, Math.Log) : [];

    public CancellationToken CancellationToken { get; init; }

    /// <summary>The positions of the values that the scatter can use, and of those that it cannot.</summary>
    public static (int[] Used, int[] LeftOut) Select(IReadOnlyList<double> values, ErrorModel error)
    {
        var rows = Enumerable.Range(0, values.Count).ToLookup(i => error != ErrorModel.Lognormal || values[i] > 0);
        return ([.. rows[true]], [.. rows[false]]);
    }

    public Observations With(double value) => new([.. Values, value], Error) { CancellationToken = CancellationToken };

    /// <summary>The least-squares problem whose sum of squares is the deviance.</summary>
    /// <param name="means">Returns a new array of expectations, given the parameters.</param>
    /// <param name="bounds">The range of each parameter.</param>
    public NonlinearModel Model(Func<double[], double[]> means, params Bounds[] bounds) =>
        new(parameters => ToDevianceResiduals(means(parameters)), bounds);

    /// <summary>The root of the weight W; 0 where the expectation leaves no room for scatter.</summary>
    public double RootWeight(double mean, double starters = 0)
    {
        var spread = Error switch
        {
            ErrorModel.Lognormal => mean,
            ErrorModel.Normal => 1,
            ErrorModel.Poisson => Math.Sqrt(mean),
            _ => Math.Sqrt(mean * (1 - mean / starters)),
        };
        return spread > 1e-300 ? 1 / spread : 0;
    }

    /// <summary>Pearson's residual, or under lognormal scatter the difference of logarithms.</summary>
    public double Residual(double value, double mean, double starters = 0) => Error == ErrorModel.Lognormal
        ? Math.Log(value) - Math.Log(mean)
        : (value - mean) * RootWeight(mean, starters);

    /// <summary>Whether a deviance is nothing beside that of one common mean, or beside rounding.</summary>
    public bool IsPerfect(double deviance)
    {
        var mean = Values.Average();
        var (scatter, size) = Error switch
        {
            ErrorModel.Lognormal => (Moments.Of(logs).SumOfSquares, Values.Length),
            ErrorModel.Normal => (Moments.Of(Values).SumOfSquares, Vectors.SumOfSquares(Values)),
            _ => (Values.Sum(value => Deviance.Poisson(value, mean)), Values.Sum()),
        };
        return deviance <= Math.Max(1e-12 * scatter, 1e-24 * size);
    }

    public bool IsAsGood(NonlinearFit simpler, NonlinearFit fit) =>
        simpler.Rss <= fit.Rss * AsSmall || IsPerfect(simpler.Rss);

    /// <summary>The fit with a parameter on a bound if that is as good, and otherwise the fit as it is.</summary>
    public NonlinearFit PreferBound(NonlinearFit fit, int parameter, double bound)
    {
        var held = fit.Model.Holding(parameter, bound).Refit([.. fit.Parameters]);
        if (!IsAsGood(held, fit))
        {
            return fit;
        }

        var freed = fit.Model.Refit([.. held.Parameters]);
        return IsAsGood(held, freed) ? held with { Model = fit.Model } : freed;
    }

    private double[] ToDevianceResiduals(double[] means)
    {
        CancellationToken.ThrowIfCancellationRequested();
        for (var i = 0; i < means.Length; i++)
        {
            means[i] = Error switch
            {
                ErrorModel.Lognormal => logs[i] - Math.Log(means[i]),
                ErrorModel.Normal => Values[i] - means[i],
                ErrorModel.Poisson => Deviance.PoissonResidual(Values[i], means[i]),
                _ => Deviance.BinomialResidual(Values[i], Starters?[i] ?? 0, means[i]),
            };
        }

        return means;
    }
}
