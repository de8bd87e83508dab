namespace PopEco.Reports.Charts;

/// <summary>A chart of a report. It is described, and then drawn, only when an output needs it.</summary>
/// <param name="Key">Its name for <c>--chart</c>.</param>
/// <param name="Title">What it shows.</param>
/// <param name="Describe">Describes it for its place among the groups.</param>
/// <param name="JoinsGroups">Whether the groups' charts are laid over one another, panel by panel.</param>
internal sealed record ReportChart(string Key, string Title, Func<ChartSlot, Chart> Describe, bool JoinsGroups);

/// <summary>A group's place in a chart that joins the groups.</summary>
/// <param name="Index">The position among them, from 0.</param>
/// <param name="Name">The group's name; null when the chart shows one result alone.</param>
internal readonly record struct ChartSlot(int Index, string? Name)
{
    public static ChartSlot Alone => default;

    public bool IsAlone => Name is null;

    public Ink Ink => Ink.Series(Index);
}

/// <summary>A figure as data: panels laid out in rows.</summary>
internal sealed record Chart(params IReadOnlyList<Panel> Panels)
{
    /// <summary>A figure of one panel.</summary>
    public Chart(Axis x, Axis y, params IEnumerable<Mark?> marks)
        : this(new Panel(x, y, marks))
    {
    }

    /// <summary>The panels in a row; null for two, or three when there are many.</summary>
    public int? Columns { get; init; }

    /// <summary>Says what the marks are.</summary>
    public string? Caption { get; init; }
}

/// <summary>A pair of axes and what is drawn on them, the first mark lowest.</summary>
internal sealed record Panel
{
    /// <summary>Null marks are skipped, so that one can be made conditional in place.</summary>
    public Panel(Axis x, Axis y, params IEnumerable<Mark?> marks) => (X, Y, Marks) = (x, y, [.. marks.OfType<Mark>()]);

    public Axis X { get; init; }

    public Axis Y { get; init; }

    public IReadOnlyList<Mark> Marks { get; init; }

    public string? Title { get; init; }

    /// <summary>Whether a unit is as long on one axis as on the other, as on a map.</summary>
    public bool HasEqualScales { get; init; }

    /// <summary>Whether the panel is half as high again as usual, to keep many lines and labels apart.</summary>
    public bool IsTall { get; init; }
}
