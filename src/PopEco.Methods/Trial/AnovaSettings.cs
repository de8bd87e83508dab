namespace PopEco.Methods.Trial;

/// <summary>How an <see cref="Anova"/> is made.</summary>
public sealed record AnovaSettings
{
    /// <summary>The scale on which the response is analysed.</summary>
    public Transformation Transformation { get; init; }

    /// <summary>The scale of every covariate.</summary>
    public Transformation CovariateTransformation { get; init; }

    /// <summary>The confidence level.</summary>
    public double Level { get; init; } = 0.95;
}
