using OxyPlot;
using PopEco.Reports.Charts;

namespace PopEco.Reports.Figures;

/// <summary>An ink in OxyPlot's terms.</summary>
internal static class Pens
{
    public static OxyColor ColourOf(Ink ink) => OxyColor.Parse(ink.Colour);

    public static LineStyle StyleOf(Dash dash) => dash switch
    {
        Dash.Dashed => LineStyle.Dash,
        Dash.Dotted => LineStyle.Dot,
        Dash.DashDot => LineStyle.DashDot,
        _ => LineStyle.Solid,
    };

    /// <summary>OxyPlot's own gaps are so short that its dashed lines look solid.</summary>
    public static double[]? DashesOf(Dash dash) => dash switch
    {
        Dash.Dashed => [5, 3],
        Dash.Dotted => [1, 2],
        Dash.DashDot => [6, 2, 1, 2],
        _ => null,
    };

    public static MarkerType MarkerOf(Ink ink) => ink.Marker switch
    {
        Marker.Triangle => MarkerType.Triangle,
        Marker.Square => MarkerType.Square,
        Marker.Diamond => MarkerType.Diamond,
        Marker.Cross => MarkerType.Cross,
        _ => MarkerType.Circle,
    };
}
