using PopEco.Methods.Statistics;

namespace PopEco.Methods.Growth;

/// <summary>
/// Observations with the replicates of each time or density pooled. The deviance is that of the pooled means plus a
/// constant for the scatter round them, so a search costs the same however many replicates there are.
/// </summary>
internal sealed class Treatments
{
    private readonly ErrorModel error;
    private readonly Treatment[] items;
    private readonly CancellationToken cancellationToken;

    /// <summary>Each range holds the replicates of one treatment.</summary>
    public Treatments(
        double[] values, Range[] ranges, ErrorModel error, double[]? starters, CancellationToken cancellationToken)
    {
        (this.error, this.cancellationToken) = (error, cancellationToken);
        items = Array.ConvertAll(ranges, range => Pool(values[range], starters?[range.Start] ?? 0));
    }

    private Treatments(Treatments others, double value)
    {
        (error, cancellationToken) = (others.error, others.cancellationToken);
        items = [.. others.items, Pool([value], starters: 0)];
    }

    /// <summary>The mean of each treatment; under lognormal scatter, the geometric mean.</summary>
    public double[] Means => field ??= Array.ConvertAll(items, item => item.Mean);

    /// <summary>The same and one more, which holds a single value.</summary>
    public Treatments With(double value) => new(this, value);

    /// <summary>The least-squares problem whose sum of squares is the deviance of all the observations.</summary>
    /// <param name="expectations">Gives the expectation of each treatment from the parameters.</param>
    /// <param name="bounds">The range of each parameter.</param>
    public NonlinearModel Model(Func<double[], double[]> expectations, params Bounds[] bounds)
    {
        var scatter = Math.Sqrt(items.Sum(item => item.DevianceWithin));
        return new NonlinearModel(parameters => Residuals(expectations(parameters), scatter), bounds);
    }

    private double[] Residuals(double[] expected, double scatter)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var residuals = new double[items.Length + 1];
        for (var i = 0; i < items.Length; i++)
        {
            residuals[i] = items[i].RootSize * DevianceResidual(items[i].Mean, expected[i], items[i].Starters);
        }

        residuals[^1] = scatter;
        return residuals;
    }

    private double DevianceResidual(double value, double expected, double starters) => error switch
    {
        ErrorModel.Lognormal => Math.Log(value) - Math.Log(expected),
        ErrorModel.Normal => value - expected,
        ErrorModel.Poisson => Deviance.PoissonResidual(value, expected),
        _ => Deviance.BinomialResidual(value, starters, expected),
    };

    private Treatment Pool(double[] replicates, double starters)
    {
        var centre = error == ErrorModel.Lognormal ? Math.Exp(replicates.Average(Math.Log)) : replicates.Average();

        // Rounding must not move the mean of equal values, which may lie on a bound.
        var mean = Math.Clamp(centre, replicates.Min(), replicates.Max());
        var within = replicates.Sum(value => Math.Pow(DevianceResidual(value, mean, starters), 2));
        return new Treatment(mean, Math.Sqrt(replicates.Length), starters, within);
    }

    private readonly record struct Treatment(double Mean, double RootSize, double Starters, double DevianceWithin);
}
