namespace PopEco.Reports.Charts;

/// <summary>
/// A colour of Okabe and Ito's set for colour-blind readers, with the dash and the marker that tell it apart in grey.
/// </summary>
internal sealed record Ink(string Colour, Dash Dash, Marker Marker)
{
    private static readonly string[] Colours =
        ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"];

    /// <summary>For a reference that matters, such as a fitted line among coloured data.</summary>
    public static Ink Black { get; } = new("#222222", Dash.Solid, Marker.Circle);

    /// <summary>For guides and backgrounds.</summary>
    public static Ink Grey { get; } = new("#8A8F92", Dash.Solid, Marker.Circle);

    /// <summary>The ink of the first, second, … series.</summary>
    public static Ink Series(int index) => new(Colours[index % Colours.Length], (Dash)(index % 4), (Marker)(index % 5));
}

internal enum Dash
{
    Solid,
    Dashed,
    Dotted,
    DashDot,
}

internal enum Marker
{
    Circle,
    Triangle,
    Square,
    Diamond,
    Cross,
}
