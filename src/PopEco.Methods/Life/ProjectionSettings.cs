namespace PopEco.Methods.Life;

/// <summary>The settings of a <see cref="Projection"/>.</summary>
public sealed record ProjectionSettings
{
    /// <summary>The share of the animals that are females.</summary>
    public double FemaleShare { get; init; } = 0.5;

    /// <summary>Survival from birth to the first class; null to read it off the counts.</summary>
    public double? JuvenileSurvival { get; init; }

    /// <summary>Added to every age.</summary>
    public double Offset { get; init; }

    /// <summary>The population to which the counts are rescaled; null to take them as they are.</summary>
    public double? Total { get; init; }

    /// <summary>The animals taken in each year; the last number repeats.</summary>
    public IReadOnlyList<double> Harvest { get; init; } = [];

    /// <summary>The share taken each year, in place of <see cref="Harvest"/>.</summary>
    public double? HarvestRate { get; init; }

    /// <summary>How many years to look ahead.</summary>
    public int Years { get; init; } = 10;
}
