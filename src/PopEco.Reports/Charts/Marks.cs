namespace PopEco.Reports.Charts;

/// <summary>A place on a panel. One with an undefined coordinate is not drawn, and breaks a line.</summary>
internal readonly record struct ChartPoint(double? X, double? Y);

/// <summary>
/// A value and its limits at a position on the other axis. One null limit runs to the edge of the panel.
/// </summary>
internal readonly record struct ChartInterval(double Position, double? Value, double? Lower, double? Upper)
{
    public bool HasLimit => Lower is not null || Upper is not null;
}

/// <summary>A bar from a base to a value, centred on a position.</summary>
internal readonly record struct ChartBar(double Position, double? Value, double Base = 0);

/// <summary>Something drawn on a panel.</summary>
internal abstract record Mark
{
    /// <summary>Its name in the legend; null keeps it out.</summary>
    public string? Label { get; init; }

    public Ink Ink { get; init; } = Ink.Series(0);

    /// <summary>Whether the mark is a guide, which is cut off at the axes' ends instead of widening them.</summary>
    public bool IsGuide { get; init; }
}

internal sealed record Line(IEnumerable<ChartPoint> Points) : Mark
{
    /// <summary>Null for the ink's own dash.</summary>
    public Dash? Dash { get; init; }

    public double Weight { get; init; } = 1.8;

    public bool HasMarkers { get; init; }

    /// <summary>Whether each value holds until the next x, as a running total does.</summary>
    public bool IsSteps { get; init; }

    /// <summary>Written at the line's last point inside the panel.</summary>
    public string? EndLabel { get; init; }

    /// <summary>A function sampled in equal steps of x, or of its logarithm.</summary>
    public static Line Curve(Func<double, double?> function, double from, double to, bool inLogSteps = false) =>
        new(Steps(from, to, inLogSteps).Select(x => new ChartPoint(x, function(x))));

    public static IEnumerable<double> Steps(double from, double to, bool inLogSteps = false, int steps = 160) =>
        Enumerable.Range(0, steps + 1)
            .Select(step => (double)step / steps)
            .Select(share => inLogSteps ? from * Math.Pow(to / from, share) : from + share * (to - from));
}

/// <summary>Markers. Of a very large number an even sample is drawn, and the panel says so.</summary>
internal sealed record Dots(IEnumerable<ChartPoint> Points) : Mark
{
    public bool IsHollow { get; init; }

    /// <summary>The radius; null to suit the number of points.</summary>
    public double? Size { get; init; }
}

/// <summary>A pale ribbon between limits along x.</summary>
internal sealed record Band(IEnumerable<ChartInterval> Intervals) : Mark;

/// <summary>Values as markers, with their limits as whiskers.</summary>
internal sealed record Whiskers(IEnumerable<ChartInterval> Intervals) : Mark
{
    public bool IsHorizontal { get; init; }
}

internal sealed record Bars(IEnumerable<ChartBar> Items) : Mark
{
    /// <summary>The thickness, in units of the axis of positions.</summary>
    public double Width { get; init; } = 0.8;

    public bool IsHorizontal { get; init; }
}

/// <summary>
/// A thin line across the panel, at a value of y or, if vertical, of x. Its label is written along it.
/// </summary>
internal sealed record Rule : Mark
{
    public Rule(double value, string? label = null) =>
        (Value, Label, Ink) = (value, label, Ink.Grey with { Dash = Dash.Dashed });

    public double Value { get; }

    public bool IsVertical { get; init; }
}

/// <summary>A pale polygon. An infinite coordinate lies on the edge of the panel.</summary>
internal sealed record Region(IEnumerable<ChartPoint> Corners) : Mark
{
    public static Region Box(double left, double right, double bottom, double top) =>
        new([new(left, bottom), new(right, bottom), new(right, top), new(left, top)]);
}

internal sealed record Arrows(IEnumerable<(ChartPoint From, ChartPoint To)> Items) : Mark;

/// <summary>Words at a place on the panel.</summary>
internal sealed record Words : Mark
{
    public Words(string text, double x, double y) => (Text, At, Ink) = (text, new ChartPoint(x, y), Ink.Black);

    public string Text { get; }

    public ChartPoint At { get; }

    /// <summary>Which side of the place the words lie on.</summary>
    public Side Side { get; init; }
}

internal enum Side
{
    Centre,
    Above,
    Below,
    Left,
    Right,
}

/// <summary>
/// Coloured cells, by default centred on x = 0, 1, … and y = 0, 1, …. The label names the colour scale. Undefined cells
/// are grey, and those above the maximum have a colour of their own.
/// </summary>
internal sealed record HeatMap(
    int Columns, int Rows, Func<int, int, double?> Value, double Minimum, double Maximum) : Mark
{
    /// <summary>Whether the scale runs through white at its middle, for values of either sign.</summary>
    public bool IsDiverging { get; init; }

    /// <summary>The centre of the first cell, and the distance between centres.</summary>
    public (double First, double Step) X { get; init; } = (0, 1);

    /// <inheritdoc cref="X"/>
    public (double First, double Step) Y { get; init; } = (0, 1);
}
