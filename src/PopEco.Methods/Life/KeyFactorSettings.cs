using PopEco.Methods.Trial;

namespace PopEco.Methods.Life;

/// <summary>How <see cref="KeyFactors"/> are found.</summary>
public sealed record KeyFactorSettings
{
    /// <summary>The factors and covariates that may act through the stages, with a value for each life table.</summary>
    public IReadOnlyList<Predictor> Predictors { get; init; } = [];

    /// <summary>Added to every number before its logarithm is taken.</summary>
    public double Add { get; init; }

    /// <summary>The confidence level.</summary>
    public double Level { get; init; } = 0.95;
}
