namespace PopEco.Methods.Growth;

/// <summary>How well a curve fits, and whether its intervals can be trusted.</summary>
public sealed record FitQuality
{
    /// <summary>The scatter that was assumed.</summary>
    public ErrorModel Error { get; internal init; }

    /// <summary>The least deviance; under normal or lognormal scatter, a sum of squares.</summary>
    public double Deviance { get; internal init; }

    /// <summary>The rows used, less the parameters.</summary>
    public int Df { get; internal init; }

    /// <summary>φ: the sum of the squared Pearson residuals over the degrees of freedom.</summary>
    public double Dispersion { get; internal init; }

    /// <summary>Whether the search reached a minimum. If not, there are no intervals.</summary>
    public bool Converged { get; internal init; }

    /// <summary>Whether the data lie on the curve, so that intervals are points and there are no tests.</summary>
    public bool IsPerfect { get; internal init; }

    /// <summary>The positions in the input of the zeros that lognormal scatter cannot use.</summary>
    public IReadOnlyList<int> ZerosLeftOut { get; internal init; } = [];
}
