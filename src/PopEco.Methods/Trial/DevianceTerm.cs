namespace PopEco.Methods.Trial;

/// <summary>A row of an analysis of deviance.</summary>
public sealed record DevianceTerm
{
    /// <summary>The term, such as "spacing:season".</summary>
    public string Name { get; internal init; } = "";

    /// <summary>Its degrees of freedom.</summary>
    public int Df { get; internal init; }

    /// <summary>The rise in deviance when it alone is dropped; null if a fit did not converge.</summary>
    public double? Deviance { get; internal init; }

    /// <summary>F = rise/(df × scale). With a fixed scale it has no Df2, and p is that of df × F as χ².</summary>
    public HypothesisTest? Test { get; internal init; }

    /// <summary>The slope on the link scale, if the term is a covariate that is in no other term.</summary>
    public Estimate? Slope { get; internal init; }
}
