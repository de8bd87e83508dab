namespace PopEco.Methods.Growth;

/// <summary>What is known of the insects in an experiment on parents and offspring.</summary>
public sealed record GenerationDesign
{
    /// <summary>f, the males for each female among the parents.</summary>
    public double SexRatio { get; init; } = 1;

    /// <summary>τ, the length of a generation in the unit of time that r is to have.</summary>
    public double GenerationTime { get; init; } = 1;

    /// <summary>σ for the Fujita-Utida line, from 0 to 1; null to use its estimate. It changes no fit.</summary>
    public double? Sigma { get; init; }
}
