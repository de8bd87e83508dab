namespace PopEco.Methods.Life;

/// <summary>One age of the schedule behind <see cref="IncreaseRates"/>.</summary>
public sealed record ScheduleRow
{
    /// <summary>The pivotal age x.</summary>
    public double Age { get; internal init; }

    /// <summary>lx, the share of those born that are alive.</summary>
    public double Survivors { get; internal init; }

    /// <summary>mx, the offspring that count, of each one alive.</summary>
    public double Offspring { get; internal init; }

    /// <summary>lx mx.</summary>
    public double Maternity => Survivors * Offspring;

    /// <summary>The age's share of a population that grows steadily; null without offspring.</summary>
    public double? StableShare { get; internal init; }

    /// <summary>The offspring still to come, those at this age included, discounted at r; null without any.</summary>
    public double? ReproductiveValue { get; internal init; }
}
