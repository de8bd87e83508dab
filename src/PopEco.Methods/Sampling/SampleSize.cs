namespace PopEco.Methods.Sampling;

/// <summary>
/// The units that give the wanted precision at one density. A size is null if undefined or over 1e15.
/// </summary>
public sealed record SampleSize
{
    /// <summary>The mean count.</summary>
    public double Density { get; internal init; }

    /// <summary>The law's variance at that mean.</summary>
    public double? Variance { get; internal init; }

    /// <summary>V/(D m)²: the units to count, before rounding.</summary>
    public double? ExactUnits { get; internal init; }

    /// <summary>The units to count.</summary>
    public double? Units => Whole(ExactUnits);

    /// <summary>The share of occupied units; null without a law of occupancy.</summary>
    public double? Proportion { get; internal init; }

    /// <summary>(eᵘ − 1)/(D m u′)²: the units to score as occupied or empty, before rounding.</summary>
    public double? ExactPresenceUnits { get; internal init; }

    /// <summary>The units to score.</summary>
    public double? PresenceUnits => Whole(ExactPresenceUnits);

    private static double? Whole(double? units) => units is { } exact ? Math.Max(1, PlanRules.Up(exact)) : null;
}
