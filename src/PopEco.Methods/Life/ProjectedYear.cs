namespace PopEco.Methods.Life;

/// <summary>The population in one year of a <see cref="Projection"/>. Numbers past 10³⁰⁰ are null.</summary>
public sealed record ProjectedYear
{
    /// <summary>The year, 0 being now.</summary>
    public int Year { get; internal init; }

    /// <summary>The animals in each class before the harvest; empty when the total is null.</summary>
    public IReadOnlyList<double> Counts { get; internal init; } = [];

    /// <summary>The animals before the harvest.</summary>
    public double? Total { get; internal init; }

    /// <summary>The animals taken.</summary>
    public double? Harvest { get; internal init; }

    /// <summary>The animals left to breed.</summary>
    public double? Remaining => Total - Harvest;

    /// <summary>The mean age; null for stages and for an empty population.</summary>
    public double? MeanAge { get; internal init; }

    /// <summary>The share in the first class; null for an empty population.</summary>
    public double? YoungShare => Total > 0 ? Counts[0] / Total : null;
}
