namespace PopEco.Methods.Life;

/// <summary>The scale on which the errors of development times are taken to be equal.</summary>
public enum DevelopmentScale
{
    /// <summary>ln days, for scatter in proportion to the duration.</summary>
    Log,

    /// <summary>Days.</summary>
    Days,

    /// <summary>1/days, as in the classical regression of rate on temperature.</summary>
    Rate,
}

/// <summary>The settings of <see cref="DegreeDays"/>.</summary>
public sealed record DegreeDaySettings
{
    /// <summary>The scale of the least squares.</summary>
    public DevelopmentScale FitOn { get; init; }

    /// <summary>Rearings below this are left out.</summary>
    public double? MinTemperature { get; init; }

    /// <summary>Rearings above this are left out.</summary>
    public double? MaxTemperature { get; init; }

    /// <summary>The level of the intervals.</summary>
    public double Level { get; init; } = 0.95;

    internal bool Includes(double temperature) => !(temperature < MinTemperature || temperature > MaxTemperature);
}
