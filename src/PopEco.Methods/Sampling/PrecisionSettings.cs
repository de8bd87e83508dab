using PopEco.Methods.Statistics;

namespace PopEco.Methods.Sampling;

/// <summary>The choices behind a plan that estimates density to a stated precision.</summary>
public sealed record PrecisionSettings
{
    /// <summary>The wanted standard error as a share of the mean, D, between 0 and 1.</summary>
    public double Precision { get; init; } = 0.25;

    /// <summary>If given, sizes are also worked out for scoring units as occupied or empty.</summary>
    public OccupancyLaw? Occupancy { get; init; }

    /// <summary>The fewest units after which sampling may stop, at least 2.</summary>
    public int MinUnits { get; init; } = 10;

    /// <summary>The units after which it stops regardless, at most 1000.</summary>
    public int MaxUnits { get; init; } = 200;

    /// <summary>The precision at which an interval of a level reaches a share of the mean to each side.</summary>
    public static double PrecisionForMargin(double margin, double level = 0.95)
    {
        Require.Positive(margin);
        Require.Level(level);
        return margin / Quantiles.TwoSidedNormal(level);
    }
}
