namespace PopEco.Methods.Growth;

/// <summary>One culture of an experiment on parents and offspring.</summary>
public sealed record Jar
{
    /// <summary>N, the parents of both sexes.</summary>
    public double Parents { get; internal init; }

    /// <summary>N′, their offspring of both sexes.</summary>
    public double Offspring { get; internal init; }

    /// <summary>N + N′.</summary>
    internal double Total => Parents + Offspring;

    /// <summary>R, the offspring for each female parent.</summary>
    public double PerFemale { get; internal init; }

    /// <summary>R on Morisita's line (eq. 10).</summary>
    internal double? Line { get; init; }

    /// <summary>The offspring expected from the direct fit.</summary>
    public double Fitted { get; internal init; }

    /// <summary>The offspring expected with σ free.</summary>
    internal double FittedWithSigma { get; init; }

    /// <summary>1/(R + (f + 1)σ); null where that divides by 0.</summary>
    internal double? Reciprocal { get; init; }

    /// <summary>
    /// Pearson's residual from the direct fit; under lognormal scatter, the difference of logarithms.
    /// </summary>
    public double Residual { get; internal init; }
}
