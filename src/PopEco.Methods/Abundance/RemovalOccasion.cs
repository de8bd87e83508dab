namespace PopEco.Methods.Abundance;

/// <summary>One catch of a removal series.</summary>
public sealed record RemovalOccasion
{
    /// <summary>Its place in the series, from 1.</summary>
    public int Occasion { get; internal init; }

    /// <summary>The animals, or the weight, taken.</summary>
    public double Catch { get; internal init; }

    /// <summary>The effort spent.</summary>
    public double Effort { get; internal init; }

    /// <summary>The catch for one unit of effort.</summary>
    public double CatchPerEffort => Catch / Effort;

    /// <summary>The same had no trap been blocked by an earlier animal; null without a number of traps.</summary>
    internal double? CorrectedCatchPerEffort { get; init; }

    /// <summary>All that was taken before.</summary>
    public double EarlierCatch { get; internal init; }

    /// <summary>All the effort spent before.</summary>
    internal double EarlierEffort { get; init; }

    /// <summary>The catch that the fitted model expects; null if none could be fitted.</summary>
    public double? Expected { get; internal init; }
}

/// <summary>How a removal series gives its population.</summary>
public enum RemovalMethod
{
    /// <summary>Maximum likelihood, for counts.</summary>
    Likelihood,

    /// <summary>The line of catches corrected for occupied traps.</summary>
    Traps,

    /// <summary>Hayne's line, for catches that are not whole numbers.</summary>
    Hayne,
}
