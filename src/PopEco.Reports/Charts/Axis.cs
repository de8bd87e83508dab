namespace PopEco.Reports.Charts;

/// <summary>An axis. Ends that are left null are fitted to the marks.</summary>
internal sealed record Axis(string Label)
{
    /// <summary>On a log axis, points at or below 0 are left out, and the panel says so.</summary>
    public bool IsLog { get; init; }

    public double? Minimum { get; init; }

    public double? Maximum { get; init; }

    /// <summary>Names for the positions 0, 1, 2, …; a vertical axis lists them from the top.</summary>
    public IReadOnlyList<string>? Categories { get; init; }

    /// <summary>Whether the categories are the groups of a joined chart, each of which adds its own name.</summary>
    public bool ListsGroups { get; init; }

    /// <summary>Whether ticks fall on whole numbers only.</summary>
    public bool IsWhole { get; init; }

    /// <summary>Whether values run from the top or the right.</summary>
    public bool IsReversed { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>Whether faint lines cross the panel at the ticks, for a chart that values are read from.</summary>
    public bool HasGrid { get; init; }

    /// <summary>The label of a tick, where it is not the number itself.</summary>
    public Func<double, string>? TickLabel { get; init; }

    public static Axis Log(string label) => new(label) { IsLog = true };

    public static Axis FromZero(string label) => new(label) { Minimum = 0 };

    public static Axis Whole(string label) => new(label) { IsWhole = true };

    public static Axis Of(string label, IEnumerable<string> categories) => new(label) { Categories = [.. categories] };

    /// <summary>The axis on which each group takes the position <see cref="ChartSlot.Index"/>.</summary>
    public static Axis OfGroups(ChartSlot slot, string nameWhenAlone = "") =>
        new("") { Categories = [slot.Name ?? nameWhenAlone], ListsGroups = true };
}
