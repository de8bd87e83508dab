namespace PopEco.Methods.Life;

/// <summary>The settings of <see cref="AgeDistribution"/> and <see cref="AgeComparison"/>.</summary>
public sealed record AgeSettings
{
    /// <summary>Added to every age, as when the youngest animals are already 0.75 years old at capture.</summary>
    public double Offset { get; init; }

    /// <summary>The first age to use, before the offset; null for the youngest listed.</summary>
    public double? FirstAge { get; init; }

    /// <summary>The breeding from which births and juvenile survival follow; null to leave those out.</summary>
    public Litters? Litters { get; init; }

    /// <summary>The share of females when no litters are given.</summary>
    public double FemaleShare { get; init; } = 0.5;

    /// <summary>The level of the intervals.</summary>
    public double Level { get; init; } = 0.95;
}
