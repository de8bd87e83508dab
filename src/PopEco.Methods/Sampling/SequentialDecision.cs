namespace PopEco.Methods.Sampling;

/// <summary>One unit of a field's record.</summary>
public readonly record struct PathStep
{
    internal PathStep(int units, double count, double total) => (Units, Count, Total) = (units, count, total);

    /// <summary>Its place in the order, from 1.</summary>
    public int Units { get; }

    /// <summary>What it adds to the total: its count or, in a binomial plan, 1 if it is occupied.</summary>
    public double Count { get; }

    /// <summary>The running total.</summary>
    public double Total { get; }
}

/// <summary>What a sequential plan makes of one field's counts.</summary>
public sealed record SequentialDecision
{
    /// <summary>The class, 1 being the lightest; null when the counts ran out first.</summary>
    public int? Class { get; internal init; }

    /// <summary>Whether the total was still between the lines at the last unit allowed.</summary>
    public bool IsForced { get; internal init; }

    /// <summary>The units up to the stop.</summary>
    public IReadOnlyList<PathStep> Path { get; internal init; } = [];

    /// <summary>The number of those units.</summary>
    public int Units => Path.Count;

    /// <summary>The total at the stop.</summary>
    public double Total => Path.Count > 0 ? Path[^1].Total : 0;

    /// <summary>The units after the stop, which play no part.</summary>
    internal int ExtraUnits { get; init; }
}
