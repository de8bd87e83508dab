namespace PopEco.Methods.Trial;

/// <summary>How a <see cref="DevianceAnalysis"/> is made.</summary>
/// <param name="Family">How the response scatters.</param>
public sealed record DevianceSettings(ErrorFamily Family)
{
    /// <summary>The number examined in each row. Binomial errors need it, and no others take it.</summary>
    public IReadOnlyList<double>? Totals { get; init; }

    /// <summary>The area or effort of each row, which means are then per unit of. Not for binomial errors.</summary>
    public IReadOnlyList<double>? Exposures { get; init; }

    /// <summary>A fixed scale, such as 1; null to estimate it from Pearson's X².</summary>
    public double? Scale { get; init; }

    /// <summary>
    /// The name of a factor with a term of its own whose labels are plants per unit area. Not for binomial errors.
    /// </summary>
    public string? Density { get; init; }

    /// <summary>The scale of every covariate.</summary>
    public Transformation CovariateTransformation { get; init; }

    /// <summary>The confidence level.</summary>
    public double Level { get; init; } = 0.95;

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
