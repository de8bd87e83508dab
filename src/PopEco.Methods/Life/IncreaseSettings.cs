namespace PopEco.Methods.Life;

/// <summary>The moment, within the step that starts at a listed age, to which its lx and mx belong.</summary>
public enum AgePivot
{
    /// <summary>The age as listed: birth pulses, or ages that are mid-points already.</summary>
    Start,

    /// <summary>Half a step later: Birch's pivotal age, for continuous laying.</summary>
    Middle,

    /// <summary>A whole step later, as in two-sex life tables whose ages count from 0.</summary>
    End,
}

/// <summary>The settings of <see cref="IncreaseRates"/>.</summary>
public sealed record IncreaseSettings
{
    /// <summary>The age convention.</summary>
    public AgePivot Pivot { get; init; }

    /// <summary>The share of the offspring that count; it multiplies mx.</summary>
    public double DaughterShare { get; init; } = 1;

    /// <summary>For data of adults only, the share that reach adulthood; it multiplies lx.</summary>
    public double ImmatureSurvival { get; init; } = 1;

    /// <summary>For data of adults only, the time from birth to adulthood; it is added to the ages.</summary>
    public double ImmatureTime { get; init; }

    /// <summary>The level of the intervals.</summary>
    public double Level { get; init; } = 0.95;

    /// <summary>The bootstrap over individuals; 2000 resamples by default.</summary>
    public Resampling? Resampling { get; init; }

    internal void Check()
    {
        Require.That(Enum.IsDefined(Pivot), (int)Pivot, "be Start, Middle or End", nameof(Pivot));
        Require.Share(DaughterShare);
        Require.That(ImmatureSurvival is > 0 and <= 1, ImmatureSurvival, "be above 0 and at most 1");
        Require.NonNegative(ImmatureTime);
        Require.Level(Level);
    }
}
