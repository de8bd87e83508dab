namespace PopEco.Methods.Sampling;

/// <summary>The line on which a running total gives the wanted precision.</summary>
public enum StopLine
{
    /// <summary>There is none: under Taylor's law with b of 2 or more, a larger total is no more precise.</summary>
    None,

    /// <summary>Kuno's, for Iwao's law, the negative binomial and the Poisson.</summary>
    Kuno,

    /// <summary>Green's, for Taylor's law.</summary>
    Green,
}

/// <summary>A row of the field sheet of a stop line.</summary>
public readonly record struct StopRow
{
    internal StopRow(int units, double? line) => (Units, Line) = (units, line);

    /// <summary>The units examined so far.</summary>
    public int Units { get; }

    /// <summary>The line's height; null where it does not exist or passes 1e15.</summary>
    public double? Line { get; }

    /// <summary>The lowest total at which to stop.</summary>
    public double? StopFrom => Line is { } height ? Math.Max(1, PlanRules.Up(height)) : null;
}
