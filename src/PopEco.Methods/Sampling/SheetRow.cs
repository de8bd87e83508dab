namespace PopEco.Methods.Sampling;

/// <summary>A run of totals, both ends included.</summary>
public readonly record struct TotalRange
{
    internal TotalRange(double from, double? to) => (From, To) = (from, to);

    /// <summary>The lowest total.</summary>
    public double From { get; }

    /// <summary>The highest; null when there is none.</summary>
    public double? To { get; }

    /// <summary>Whether a total lies in the run.</summary>
    internal bool Holds(double total) => total >= From && !(total > To);
}

/// <summary>A row of a sequential plan's field sheet.</summary>
public sealed record SheetRow
{
    /// <summary>The units examined so far.</summary>
    public int Units { get; internal init; }

    /// <summary>For each class, lightest first, the totals that stop with it; null where none does.</summary>
    public IReadOnlyList<TotalRange?> Zones { get; internal init; } = [];

    /// <summary>The class, from 1, that a total stops with; null if sampling goes on.</summary>
    internal int? ClassOf(double total)
    {
        for (var index = 0; index < Zones.Count; index++)
        {
            if (Zones[index] is { } zone && zone.Holds(total))
            {
                return index + 1;
            }
        }

        return null;
    }
}
