namespace PopEco.Methods.Sampling;

/// <summary>The choices that every sequential plan needs.</summary>
public sealed record SequentialSettings
{
    /// <summary>The variance of counts; the Poisson unless another law is given.</summary>
    public VarianceLaw Law { get; init; } = VarianceLaw.Poisson;

    /// <summary>If given, units are only scored as occupied or empty, and <see cref="Law"/> plays no part.</summary>
    public OccupancyLaw? Occupancy { get; init; }

    /// <summary>The nominal risk of a false alarm at a low limit, above 0 and below 0.5.</summary>
    public double Alpha { get; init; } = 0.05;

    /// <summary>The nominal risk of missing a field at a high limit, in the same range.</summary>
    public double Beta { get; init; } = 0.05;

    /// <summary>The fewest units after which sampling may stop.</summary>
    public int MinUnits { get; init; } = 1;

    /// <summary>The units after which a decision is forced, at most 1000.</summary>
    public int MaxUnits { get; init; } = 100;

    internal void Check()
    {
        Require.That(Alpha is > 0 and < 0.5, Alpha, "lie between 0 and 0.5");
        Require.That(Beta is > 0 and < 0.5, Beta, "lie between 0 and 0.5");
        PlanRules.RequireUnits(MinUnits, MaxUnits, 1);
    }
}
