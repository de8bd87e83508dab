using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>A curve of two parameters, as they are reported, and how far the samples lie from it.</summary>
internal sealed record CurveSolution(double First, double Second, double[] Residuals, Func<double, double> Curve)
{
    public double Rss { get; } = Vectors.SumOfSquares(Residuals);

    /// <summary>
    /// The mean of exp(residual), which lifts a fit on the log scale from the typical value to the mean.
    /// </summary>
    public double Smearing => Residuals.Average(Math.Exp);

    public CurveSolution? IfFinite() => double.IsFinite(First + Second + Rss) ? this : null;
}

/// <summary>What the curves of variance and of occupancy against the mean have in common.</summary>
internal static class CurveFitting
{
    /// <summary>Where a logarithm is searched for: wide, yet safe to exponentiate and square.</summary>
    public static readonly Bounds LogRange = Bounds.SearchBox(-300, 300);

    private const int ParametersWithScatter = 3;
    private const int ManySamples = 1000;

    public static bool IsPerfect(double rss, double[] responses) => rss <= 1e-24 * Vectors.SumOfSquares(responses);

    public static double? Exp(double? logarithm) => logarithm is { } known ? Overflow.OrNull(Math.Exp(known)) : null;

    public static Estimate WithLimits(double value, double? error, double df, double level) =>
        error is { } known ? Intervals.Student(value, known, df, level) : new Estimate(value);

    public static Estimate Exponential(Estimate logarithm) => new(
        Exp(logarithm.Value),
        Overflow.OrNull(Exp(logarithm.Value) * logarithm.StandardError),
        Exp(logarithm.Lower),
        Exp(logarithm.Upper));

    /// <summary>Least squares of two parameters; null unless the search settles inside the bounds.</summary>
    public static NonlinearFit? Solve(
        double[] responses,
        Func<double[], int, double> fitted,
        Bounds[] bounds,
        double[][] starts)
    {
        double[] Residuals(double[] parameters)
        {
            var residuals = new double[responses.Length];
            for (var i = 0; i < residuals.Length; i++)
            {
                residuals[i] = responses[i] - fitted(parameters, i);
            }

            return residuals;
        }

        // Rival valleys come from single samples, which among thousands have no such pull.
        var tried = responses.Length > ManySamples
            ? [.. starts.OrderBy(start => Vectors.SumOfSquares(Residuals(start))).Take(1)]
            : starts;
        var fit = new NonlinearModel(Residuals, bounds).Fit(tried);
        return (fit.Converged || IsPerfect(fit.Rss, responses)) && !fit.AnyOnBound ? fit : null;
    }

    /// <summary>Compares rivals, given in the order of their names. The earlier wins a tie.</summary>
    public static (FittedCurve<TModel>[] Curves, TModel Best) Compare<TModel>(
        double[] responses,
        params CurveSolution?[] rivals)
        where TModel : struct, Enum
    {
        var (n, total) = (responses.Length, Moments.Of(responses).SumOfSquares);
        double Misfit(CurveSolution? rival) =>
            rival is null ? double.PositiveInfinity : IsPerfect(rival.Rss, responses) ? 0 : rival.Rss;
        double? Aic(CurveSolution? rival) =>
            Overflow.OrNull(Akaike.Criterion(-n * Math.Log(Misfit(rival) / n) / 2, ParametersWithScatter));

        var least = rivals.Min(Misfit);
        var best = Array.FindIndex(rivals, rival => Misfit(rival) <= least * (1 + 1e-9));
        var models = Enum.GetValues<TModel>();
        var curves = rivals.Select((rival, i) => new FittedCurve<TModel>
        {
            Model = models[i],
            Rss = rival?.Rss,
            RSquared = IsPerfect(total, responses) ? null : 1 - rival?.Rss / total,
            Aic = Aic(rival),
            DeltaAic = Aic(rival) - Aic(rivals[best]) is { } delta ? Math.Max(0, delta) : null,
            Curve = rival?.Curve,
        });
        return ([.. curves], models[best]);
    }
}
