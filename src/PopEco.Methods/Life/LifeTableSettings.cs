namespace PopEco.Methods.Life;

/// <summary>The settings of a <see cref="LifeTable"/>. Each says which sources it applies to.</summary>
public sealed record LifeTableSettings
{
    /// <summary>The lx of the first row.</summary>
    public double Radix { get; init; } = 1;

    /// <summary>The first age to use. Null is 0 for deaths, and otherwise the youngest age listed.</summary>
    public double? FirstAge { get; init; }

    /// <summary>The width of an age class, for deaths and standing ages.</summary>
    public double Width { get; init; } = 1;

    /// <summary>The rate r at which a stable population grows, for deaths and standing ages.</summary>
    public double GrowthRate { get; init; }

    /// <summary>The births that go before standing ages as a row of age 0.</summary>
    public double? Births { get; init; }

    /// <summary>The breeding from which those births follow, in place of <see cref="Births"/>.</summary>
    public Litters? Litters { get; init; }

    /// <summary>Added to standing ages. Null is one width when births precede a class of age 0, or else 0.</summary>
    public double? Offset { get; init; }

    /// <summary>The level of the intervals.</summary>
    public double Level { get; init; } = 0.95;

    /// <summary>The bootstrap that gives the intervals under a growth rate; 2000 resamples by default.</summary>
    public Resampling? Resampling { get; init; }
}
