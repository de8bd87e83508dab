namespace PopEco.Methods.Statistics;

/// <summary>The best point that a search found, with the verdicts that say whether to trust it.</summary>
/// <param name="Model">What was fitted.</param>
/// <param name="Parameters">The estimates; one on a bound equals the bound exactly.</param>
/// <param name="Residuals">The residuals there.</param>
/// <param name="Rss">Their sum of squares, or deviance; infinite when the model existed at no start.</param>
/// <param name="Converged">Whether no direction within the bounds leads downhill.</param>
internal sealed record NonlinearFit(
    NonlinearModel Model,
    IReadOnlyList<double> Parameters,
    IReadOnlyList<double> Residuals,
    double Rss,
    bool Converged)
{
    // Numerical derivatives hold about nine digits.
    private const double RankTolerance = 1e-7;

    /// <summary>The rows less the parameters that are not fixed.</summary>
    public int Df => Residuals.Count - Model.Bounds.Count(range => !range.IsFixed);

    public double? ResidualVariance => Df > 0 && double.IsFinite(Rss) ? Rss / Df : null;

    public bool AnyOnBound => Enumerable.Range(0, Parameters.Count).Any(IsOnBound);

    /// <summary>Whether each parameter that is not fixed has an effect which the others cannot imitate.</summary>
    public bool Identifiable => double.IsFinite(Rss)
        && new PivotedQr(Jacobian(), RankTolerance).Aliased.All(j => Model.Bounds[j].IsFixed);

    /// <summary>Whether a parameter that is not fixed ended on a bound.</summary>
    public bool IsOnBound(int parameter) =>
        !Model.Bounds[parameter].IsFixed && Model.Bounds[parameter].IsEnd(Parameters[parameter]);

    /// <summary>The derivatives of the residuals, a column for each parameter.</summary>
    public double[][] Jacobian() => Derivatives.Jacobian(Model.Residuals, Parameters, Model.Bounds);

    /// <summary>
    /// scale × (J′J)⁻¹, in which parameters on a bound count as known and so have null standard errors.
    /// </summary>
    /// <param name="scale">The residual variance or dispersion.</param>
    /// <param name="weightedMeans">
    /// For the expected information of a fit to deviance residuals: each row's mean times the root of its weight, the
    /// weights being held at the fit. Without it J is that of the residuals.
    /// </param>
    public Covariance Covariance(double scale, Func<double[], double[]>? weightedMeans = null)
    {
        var jacobian = Derivatives.Jacobian(weightedMeans ?? Model.Residuals, Parameters, BoundsWithEndsHeld());
        return new Covariance(new PivotedQr(jacobian, RankTolerance), scale);
    }

    /// <summary>
    /// The standard error of a function of the parameters by the delta method; null if none moves it.
    /// </summary>
    public double? StandardError(Func<double[], double> quantity, Covariance covariance)
    {
        var gradient = Derivatives.Gradient(quantity, Parameters, BoundsWithEndsHeld());
        return Vectors.Norm(gradient) > 0 ? covariance.StandardError(gradient) : null;
    }

    private Bounds[] BoundsWithEndsHeld() =>
        [.. Model.Bounds.Select((range, j) => IsOnBound(j) ? Bounds.Fixed(Parameters[j]) : range)];
}
