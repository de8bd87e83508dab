namespace PopEco.Methods.Pattern;

/// <summary>
/// Where a <see cref="ColonyGrowth"/> starts, and how far it runs. By default the founders lie at random.
/// </summary>
public sealed record ColonySettings
{
    /// <summary>The mean count m0 at step 0.</summary>
    public double StartMean { get; init; } = 0.1;

    /// <summary>The variance at step 0; null for m0.</summary>
    public double? StartVariance { get; init; }

    /// <summary>The share of quadrats occupied at step 0; null for 1 − exp(−m0).</summary>
    public double? StartOccupancy { get; init; }

    /// <summary>The steps of growth, from 1 to 100.</summary>
    public int Steps { get; init; } = 12;

    /// <summary>The quadrats along a side of the cone's grid, from 3 to 2000.</summary>
    public int Grid { get; init; } = 1000;
}
