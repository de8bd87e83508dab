namespace PopEco.Methods.Pattern;

/// <summary>The density of a field in which only the share of occupied units was noted.</summary>
public sealed record DensityPrediction
{
    /// <summary>The share of the units that were occupied.</summary>
    public double Proportion { get; internal init; }

    /// <summary>The units inspected; null when the share is taken as exact.</summary>
    public double? Units { get; internal init; }

    /// <summary>
    /// The mean count, with limits for this one field. With every unit occupied only the lower exists.
    /// </summary>
    public Estimate Density { get; internal init; }

    /// <summary>The mean count according to the GLM.</summary>
    public double? GlmDensity { get; internal init; }

    /// <summary>Whether the share lies outside those that the line was fitted to.</summary>
    public bool IsExtrapolated { get; internal init; }
}
