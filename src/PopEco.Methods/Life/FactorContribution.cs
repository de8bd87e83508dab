namespace PopEco.Methods.Life;

/// <summary>What a predictor, or the residual, adds to the variance of total mortality K.</summary>
public sealed record FactorContribution
{
    /// <summary>The predictor's name, or "residual".</summary>
    public string Name { get; internal init; } = "";

    /// <summary>Its degrees of freedom.</summary>
    public int Df { get; internal init; }

    /// <summary>Its contribution through each stage.</summary>
    public IReadOnlyList<double> ByStage { get; internal init; } = [];

    /// <summary>Its contribution through all stages.</summary>
    public double Contribution => ByStage.Sum();

    /// <summary>The F test of dropping it from the model of K; null when no scatter is left to judge by.</summary>
    public HypothesisTest? Test { get; internal init; }
}
