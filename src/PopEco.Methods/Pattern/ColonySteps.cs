namespace PopEco.Methods.Pattern;

/// <summary>The counts in quadrats after some steps of colony growth.</summary>
public sealed record ColonyStep
{
    /// <summary>The step, from 0.</summary>
    public int Step { get; internal init; }

    /// <summary>The mean count (eq. 1.17).</summary>
    public double Mean { get; internal init; }

    /// <summary>The variance of the counts (eq. 1.18).</summary>
    public double Variance { get; internal init; }

    /// <summary>The share of quadrats occupied (eq. 1.32).</summary>
    public double Occupancy { get; internal init; }
}

/// <summary>One cone-shaped colony on a grid, after some steps of growth.</summary>
public sealed record ConeStep
{
    /// <summary>The step, from 0.</summary>
    public int Step { get; internal init; }

    /// <summary>The mean count (eq. 1.10).</summary>
    public double Mean { get; internal init; }

    /// <summary>The variance of the counts (eq. 1.11).</summary>
    public double Variance { get; internal init; }

    /// <summary>The mean squared count, which the variance nears as the grid grows (eq. 1.12).</summary>
    public double VarianceLimit { get; internal init; }

    /// <summary>The quadrats that the colony reaches.</summary>
    public int Occupied { get; internal init; }

    /// <summary>The slope of that limit against the mean, on log axes, since the step before; null at step 0.</summary>
    public double? Slope { get; internal init; }
}
