namespace PopEco.Methods.Model;

/// <summary>What becomes of a population in patches.</summary>
public enum PatchFate
{
    /// <summary>There is no equilibrium, and numbers fall.</summary>
    DiesOut,

    /// <summary>There is no equilibrium within the search, and numbers rise.</summary>
    Unbounded,

    /// <summary>Numbers settle without overshooting.</summary>
    Stable,

    /// <summary>Numbers settle after swings that shrink.</summary>
    DampedOscillation,

    /// <summary>Numbers repeat within 64 generations.</summary>
    Cycle,

    /// <summary>The equilibrium is unstable, and numbers fall below 1e-100.</summary>
    Crashes,

    /// <summary>Numbers are chaotic, or repeat only after very long.</summary>
    Irregular,
}

/// <summary>The equilibrium and the fate of a population under one distribution.</summary>
public sealed record PatchEquilibrium
{
    private const int Settling = 2000, Watched = 128, LongestPeriod = 64;

    /// <summary>The distribution.</summary>
    public PatchDistribution Distribution { get; internal init; }

    /// <summary>The mean per patch that replaces itself; null if there is none.</summary>
    public double? Density { get; internal init; }

    /// <summary>The slope there of next generation's mean on this one's. It is stable above −1.</summary>
    public double? Slope { get; internal init; }

    /// <summary>The slope of the rate of increase on the mean, both as logarithms. It is stable above −2.</summary>
    internal double? LogSlope => Slope - 1;

    /// <summary>The verdict.</summary>
    public PatchFate Fate { get; internal init; }

    /// <summary>The generations in a cycle; null for any other fate.</summary>
    public int? Period { get; internal init; }

    /// <summary>Whether a small population dies out although a larger one has an equilibrium.</summary>
    public bool HasAlleeEffect { get; internal init; }

    /// <summary>The mean in each generation from 0. It ends early if it passes 1e100.</summary>
    public IReadOnlyList<double> Trajectory { get; internal init; } = [];

    internal static PatchEquilibrium Of(PatchDistribution distribution, PatchMap map, double initial, int generations)
    {
        var density = map.Equilibrium();
        double? slope = density is { } mean ? map.Slope(mean) : null;
        var (fate, period) = slope switch
        {
            null => (WithoutEquilibrium(map), null),
            >= 0 => (PatchFate.Stable, null),
            > -1 => (PatchFate.DampedOscillation, null),
            _ => InTheLongRun(map.Run(initial, Settling + Watched)),
        };
        return new PatchEquilibrium
        {
            Distribution = distribution,
            Density = density,
            Slope = slope,
            Fate = fate,
            Period = period,
            HasAlleeEffect = density is not null && map.Declines(PatchMap.Rare),
            Trajectory = map.Run(initial, generations),
        };
    }

    internal static PatchFate WithoutEquilibrium(PatchMap map) =>
        map.Declines(map.Crowded) || (map.Curve is Growth.CrowdingCurve && map.Declines(PatchMap.Rare))
            ? PatchFate.DiesOut
            : PatchFate.Unbounded;

    private static (PatchFate Fate, int? Period) InTheLongRun(List<double> run)
    {
        if (run.Min() < 1e-100)
        {
            return (PatchFate.Crashes, null);
        }

        double[] late = [.. run.Skip(Settling + 1)];
        bool Repeats(int period) =>
            late.Zip(late.Skip(period), (x, y) => Math.Abs(y - x) <= 1e-6 * x).All(same => same);
        var shortest = late.Length == Watched ? Enumerable.Range(1, LongestPeriod).FirstOrDefault(Repeats) : 0;
        return shortest > 0 ? (PatchFate.Cycle, shortest) : (PatchFate.Irregular, null);
    }
}
