namespace PopEco.Methods.Trial;

/// <summary>
/// A generalised linear model of a trial, with Type III tests on an estimated scale and profile limits (McCullagh and
/// Nelder 1989). Each row must be one randomised plot.
/// </summary>
public sealed record DevianceAnalysis
{
    internal DevianceAnalysis(Design design) => Design = design;

    /// <summary>The terms: main effects first, then interactions by their size.</summary>
    public IReadOnlyList<DevianceTerm> Terms { get; internal init; } = [];

    /// <summary>The residual deviance; null if the fit did not converge.</summary>
    public double? Deviance { get; internal init; }

    /// <summary>The residual degrees of freedom, to which boundary rows add nothing.</summary>
    public int ResidualDf { get; internal init; }

    /// <summary>φ, the variance over the family's own; null when a perfect or failed fit cannot give it.</summary>
    public double? Scale { get; internal init; }

    /// <summary>Whether the scale was given, or was set to 1 for want of replication.</summary>
    public bool IsScaleFixed { get; internal init; }

    /// <summary>√φ, for gamma errors only.</summary>
    public double? CoefficientOfVariation { get; internal init; }

    /// <summary>Pearson's X² as χ², for binomial and Poisson errors with residual degrees of freedom.</summary>
    public HypothesisTest? Dispersion { get; internal init; }

    /// <summary>
    /// The adjusted means, in the response's units. One that only boundary rows bear on is exactly 0 or 1, or null
    /// where it is infinite or undetermined.
    /// </summary>
    public IReadOnlyList<LevelMean> Means { get; internal init; } = [];

    /// <summary>The pairs of levels of each factor that has a term of its own and at most 20 levels.</summary>
    public IReadOnlyList<LevelComparison> Ratios { get; internal init; } = [];

    /// <summary>For binomial errors, the summed counts of each level.</summary>
    public IReadOnlyList<LevelProportion> Proportions { get; internal init; } = [];

    /// <summary>For binomial errors, the proportion over all rows with exact limits.</summary>
    public Estimate Pooled { get; internal init; }

    /// <summary>With a density factor, the response by rising density.</summary>
    public IReadOnlyList<DensityResponse> Curve { get; internal init; } = [];

    /// <summary>With a density factor, the test of a constant number per area.</summary>
    public HypothesisTest? PerArea { get; internal init; }

    /// <summary>The rows with none, or with all, that the model fits exactly by an infinite coefficient.</summary>
    public IReadOnlyList<int> BoundaryRows { get; internal init; } = [];

    /// <summary>Whether there are residual degrees of freedom but no scatter.</summary>
    public bool IsPerfectFit { get; internal init; }

    /// <summary>Whether every fit converged. The results of one that did not are null.</summary>
    public bool HasConverged { get; internal init; }

    /// <summary>Each row's fitted proportion, or mean per unit of exposure; empty if the fit failed.</summary>
    public IReadOnlyList<double> Fitted { get; internal init; } = [];

    /// <summary>Each row's Pearson residual, not divided by √φ; empty if the fit did not converge.</summary>
    public IReadOnlyList<double> PearsonResiduals { get; internal init; } = [];

    internal Design Design { get; }

    /// <summary>The response in the units of the means.</summary>
    internal IReadOnlyList<double> Observed { get; init; } = [];

    /// <summary>Fits a model.</summary>
    /// <param name="response">The count or amount of each plot.</param>
    /// <param name="terms">
    /// The model, such as "block + spacing * season": a:b is an interaction, and a * b is a + b + a:b.
    /// </param>
    /// <param name="predictors">The factors and covariates that the terms name.</param>
    /// <param name="settings">The family, with any totals or exposures, and the scale.</param>
    /// <exception cref="FormatException">The terms are malformed.</exception>
    /// <exception cref="UnsuitableDataException">A response is impossible, or terms are confounded.</exception>
    public static DevianceAnalysis Of(
        IReadOnlyList<double> response,
        string terms,
        IReadOnlyList<Predictor> predictors,
        DevianceSettings settings) => Of(response, ModelTerms.Parse(terms), predictors, settings);

    internal static DevianceAnalysis Of(
        IReadOnlyList<double> response,
        ModelTerms terms,
        IReadOnlyList<Predictor> predictors,
        DevianceSettings settings)
    {
        Require.Level(settings.Level);
        Require.Positive(settings.Scale ?? 1, nameof(settings));
        var design = Design.Of(terms, predictors, response.Count, settings.CovariateTransformation);
        return new DevianceFit(design, response, settings).Analyse();
    }

    /// <summary>Whether a predictor can stand for planting densities.</summary>
    internal static bool CanBeDensity(Predictor predictor, ModelTerms terms, ErrorFamily family) =>
        family != ErrorFamily.Binomial
        && terms.Terms.Any(term => term is [var only] && terms.Names[only] == predictor.Name)
        && predictor.LevelValues?.All(density => density is > 1e-100 and < 1e100) == true;
}
