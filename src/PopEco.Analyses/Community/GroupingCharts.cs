using PopEco.Methods.Community;

namespace PopEco.Analyses.Community;

/// <summary>The charts of points joined into groups.</summary>
internal static class GroupingCharts
{
    private const int Colours = 6;
    private const int MostLinks = 20_000;

    public static Chart Map(PointGroups map, (string X, string Y) axes)
    {
        ChartPoint At(int point) => new(map.X[point], map.Y[point]);
        int? ColourOf(int point) => map.Sizes[map.GroupOf[point]] > 1 ? map.GroupOf[point] % Colours : null;
        Ink InkOf(int? colour) =>
            colour is { } index ? Ink.Series(index) with { Marker = Marker.Circle, Dash = Dash.Solid } : Ink.Grey;

        var drawsLinks = map.Links.Count <= MostLinks;
        var size = map.X.Count switch { < 200 => 3.2, < 2000 => 2.0, _ => 0.9 };
        var links = (drawsLinks ? map.Links : []).GroupBy(link => ColourOf(link.From)).Select(ofColour =>
            new Line(ofColour.SelectMany(link => new[] { At(link.From), At(link.To), default }))
            { Ink = InkOf(ofColour.Key), Weight = 1.2 });
        var points = Enumerable.Range(0, map.X.Count).GroupBy(ColourOf).Select(ofColour =>
            new Dots(ofColour.Select(At)) { Ink = InkOf(ofColour.Key), IsHollow = ofColour.Key is null, Size = size });
        return new Chart(new Panel(new Axis(axes.X), new Axis(axes.Y), [.. links, .. points]) { HasEqualScales = true })
        {
            Caption =
                $"The points of a group share a colour{(drawsLinks ? " and are joined by lines" : "")}; colours are "
                + "reused. Hollow grey points stand alone.",
        };
    }

    public static Chart Simulation(RandomGroups simulation, string level)
    {
        var sizes = simulation.Sizes;
        var isLong = sizes.Count > 40;

        // A giant group leaves most sizes unseen, and those need no marks of their own.
        var shown = sizes.Where(row => row.Size <= 200 || row.Groups.Value > 0).ToList();
        return new Chart(
            Axis.Whole("Points in a group") with { IsLog = isLong },
            Axis.FromZero("Groups in a draw"),
            new Band(shown.Intervals(row => row.Size, row => row.Groups)) { Label = $"{level} of draws" },
            new Dots(shown.Points(row => row.Size, row => row.Groups.Value)) { Label = "Mean" },
            new Line(shown.Points(row => row.Size, row => row.LogSeries)) { Ink = Ink.Black, Label = "Log-series" });
    }
}
