using PopEco.Methods.Statistics;

namespace PopEco.Methods.Growth;

/// <summary>What a curve is fitted to, with the rules of its scatter.</summary>
internal sealed class Observations
{
    private const double AsSmall = 1 + 1e-9;

    private readonly Range[] replicates;

    private Observations(
        double[] values, Range[] replicates, ErrorModel error, double[]? starters, CancellationToken cancellationToken)
    {
        (Values, this.replicates, Error, Starters) = (values, replicates, error, starters);
        Treatments = new Treatments(values, replicates, error, starters, cancellationToken);
    }

    public double[] Values { get; }

    public ErrorModel Error { get; }

    /// <summary>For binomial scatter, the number that each value is out of.</summary>
    public double[]? Starters { get; }

    public Treatments Treatments { get; }

    private double? NegligibleDeviance => field ??= FindNegligibleDeviance();

    /// <summary>Neighbouring rows under equal conditions are the replicates of one treatment.</summary>
    public static Observations Of<T>(
        T[] conditions, double[] values, ErrorModel error, double[]? starters, CancellationToken cancellationToken)
        where T : IEquatable<T>
    {
        var starts = Enumerable.Range(0, values.Length).Where(i => i == 0 || !conditions[i].Equals(conditions[i - 1]));
        int[] edges = [.. starts, values.Length];
        Range[] replicates = [.. edges.Zip(edges.Skip(1), (start, end) => start..end)];
        return new Observations(values, replicates, error, starters, cancellationToken);
    }

    /// <summary>The positions of the values that the scatter can use, and of those that it cannot.</summary>
    public static (int[] Used, int[] LeftOut) Select(IReadOnlyList<double> values, ErrorModel error)
    {
        var rows = Enumerable.Range(0, values.Count).ToLookup(i => error != ErrorModel.Lognormal || values[i] > 0);
        return ([.. rows[true]], [.. rows[false]]);
    }

    /// <summary>From a condition of each row to that of each treatment.</summary>
    public double[] ByTreatment(double[] byRow) => Array.ConvertAll(replicates, range => byRow[range.Start]);

    /// <summary>From a value for each treatment to that of each row.</summary>
    public double[] ByRow(double[] byTreatment)
    {
        var byRow = new double[Values.Length];
        for (var i = 0; i < replicates.Length; i++)
        {
            byRow.AsSpan(replicates[i]).Fill(byTreatment[i]);
        }

        return byRow;
    }

    /// <summary>The arithmetic mean of each treatment's rows.</summary>
    public double[] MeanByTreatment(double[] byRow) => Array.ConvertAll(replicates, range => byRow[range].Average());

    /// <inheritdoc cref="Treatments.Model"/>
    public NonlinearModel Model(Func<double[], double[]> expectations, params Bounds[] bounds) =>
        Treatments.Model(expectations, bounds);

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
    public bool IsPerfect(double deviance) => deviance <= NegligibleDeviance;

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

    private double FindNegligibleDeviance()
    {
        var mean = Values.Average();
        var (scatter, size) = Error switch
        {
            ErrorModel.Lognormal => (Moments.Of(Array.ConvertAll(Values, Math.Log)).SumOfSquares, Values.Length),
            ErrorModel.Normal => (Moments.Of(Values).SumOfSquares, Vectors.SumOfSquares(Values)),
            _ => (Values.Sum(value => Deviance.Poisson(value, mean)), Values.Sum()),
        };
        return Math.Max(1e-12 * scatter, 1e-24 * size);
    }
}
