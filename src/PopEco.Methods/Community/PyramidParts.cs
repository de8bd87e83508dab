namespace PopEco.Methods.Community;

/// <summary>Organisms that are counted together, usually one species.</summary>
/// <param name="Count">Its numbers or density, 0 or more, on the same area as the others.</param>
public sealed record Organisms(double Count)
{
    /// <summary>Its place in the food chain; a fraction is rounded down.</summary>
    public double? TrophicLevel { get; init; }

    /// <summary>The mass of one individual.</summary>
    public double? Mass { get; init; }

    /// <summary>Its life form.</summary>
    public string? Group { get; init; }
}

/// <summary>How a quantity changes up the occupied tiers.</summary>
public enum PyramidShape
{
    /// <summary>Each tier is smaller than the one below.</summary>
    Upright,

    /// <summary>Each tier is larger than the one below.</summary>
    Inverted,

    /// <summary>Neither.</summary>
    Irregular,
}

/// <summary>A trophic level, or a class of body mass.</summary>
public sealed record PyramidTier
{
    /// <summary>The trophic level, or the power of the class ratio at which the class starts.</summary>
    public double Tier { get; internal init; }

    /// <summary>The mass at which a size class starts.</summary>
    public double? LowerMass { get; internal init; }

    /// <summary>The mass at which the next size class starts.</summary>
    public double? UpperMass { get; internal init; }

    /// <summary>The number of batches in it.</summary>
    internal int Rows { get; init; }

    /// <summary>The sum of their counts.</summary>
    public double Count { get; internal init; }

    /// <summary>The sum of count × mass; null if a mass is unknown.</summary>
    public double? Biomass { get; internal init; }

    /// <summary>The biomass of the average individual.</summary>
    public double? MeanMass => Pyramid.Ratio(Biomass, Count);

    /// <summary>The count over that of the tier just below; null at the bottom and above an empty tier.</summary>
    public double? CountRatio { get; internal init; }

    /// <summary>The same for biomass.</summary>
    public double? BiomassRatio { get; internal init; }
}

/// <summary>A life form, as a layer in the pyramid of life forms.</summary>
public sealed record PyramidGroup
{
    /// <summary>Its name.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The pyramid within it.</summary>
    public Pyramid Within { get; internal init; } = new();

    /// <summary>Its count over that of the life form below.</summary>
    public double? CountRatio { get; internal init; }
}
