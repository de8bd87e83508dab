namespace PopEco.Analyses.Growth;

/// <summary>Guides that charts of reproduction curves share.</summary>
internal static class CurveMarks
{
    /// <summary>The line on which a generation just replaces itself.</summary>
    public static Line OneToOne(double to) =>
        new([new(0, 0), new(to, to)]) { Label = "1:1", Ink = Ink.Grey, Dash = Dash.Dotted, IsGuide = true };

    /// <summary>Shading of the panel's whole height.</summary>
    public static Region Stretch(double from, double to) =>
        Region.Box(from, to, double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>A named upright line at a density, if there is one and the panel reaches it.</summary>
    public static Rule? Landmark(double? density, string name) =>
        density is { } x ? new Rule(x, name) { IsVertical = true, IsGuide = true } : null;
}
