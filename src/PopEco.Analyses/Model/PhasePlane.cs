namespace PopEco.Analyses.Model;

/// <summary>Marks for a plane of two densities that runs from 0 to a width and a height.</summary>
internal sealed record PhasePlane(double Width, double Height)
{
    private const int ArrowsAcross = 13, ArrowsUp = 9;

    /// <summary>A panel is this much wider than tall, which arrows of one length must allow for.</summary>
    private const double Aspect = 1.7;

    private static readonly Ink Faint = Ink.Grey with { Colour = "#B4B9BC" };

    /// <summary>Where a path begins.</summary>
    public static Dots Start(double x, double y) =>
        new([new ChartPoint(x, y)]) { Label = "Start", Ink = Ink.Black with { Marker = Marker.Square }, Size = 4 };

    /// <summary>An equilibrium: filled if it attracts, and hollow otherwise.</summary>
    public static Dots Equilibrium(double x, double y, bool attracts, string label = "Equilibrium") =>
        new([new ChartPoint(x, y)]) { Label = label, Ink = Ink.Black, IsHollow = !attracts, Size = 5 };

    /// <summary>A straight isocline, in the colour of the species that it belongs to.</summary>
    public static Line Isocline(int species, string label, ChartPoint from, ChartPoint to) =>
        new([from, to])
        {
            Label = label,
            Ink = Ink.Series(species),
            Dash = species == 0 ? Dash.Dashed : Dash.Dotted,
            Weight = 2.4,
            IsGuide = true,
        };

    public Chart Chart(string across, string up, params IEnumerable<Mark?> marks) =>
        new(Axis.FromZero(across) with { Maximum = Width }, Axis.FromZero(up) with { Maximum = Height }, marks);

    /// <summary>A grid of pale arrows of one length, each pointing the way that the densities move there.</summary>
    public Arrows Directions(Func<double, double, (double X, double Y)> rates)
    {
        var places = Enumerable.Range(0, ArrowsAcross * ArrowsUp).Select(i =>
            (X: Width * (i % ArrowsAcross + 0.5) / ArrowsAcross, Y: Height * (i / ArrowsAcross + 0.5) / ArrowsUp));
        var arrows = places.Select(place => Arrow(place, rates(place.X, place.Y)));
        return new Arrows(arrows) { Ink = Faint, IsGuide = true };
    }

    private (ChartPoint From, ChartPoint To) Arrow((double X, double Y) at, (double X, double Y) rate)
    {
        var time = 0.025 / double.Hypot(Aspect * rate.X / Width, rate.Y / Height);
        return (new(at.X - time * rate.X, at.Y - time * rate.Y), new(at.X + time * rate.X, at.Y + time * rate.Y));
    }
}
