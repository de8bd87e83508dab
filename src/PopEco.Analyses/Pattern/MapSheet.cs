using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

/// <summary>A map of individuals, with the user's names for its axes.</summary>
/// <param name="Map">The map.</param>
/// <param name="Points">The individuals in the order of the table, so that thinning them adds no pattern.</param>
/// <param name="XHeader">The header of the first coordinate.</param>
/// <param name="YHeader">The header of the second.</param>
internal sealed record MapSheet(PointMap Map, IEnumerable<ChartPoint> Points, string XHeader, string YHeader)
{
    public static readonly ColumnOption X = new("x", "the position along the map's x axis", Holds.Numbers);

    public static readonly ColumnOption Y = new("y", "the position along the map's y axis", Holds.Numbers);

    public static readonly NumberTupleOption Bounds = new(
        "bounds",
        "the edges of a mapped plot",
        ("XMIN", ValueRange.Any),
        ("XMAX", ValueRange.Any),
        ("YMIN", ValueRange.Any),
        ("YMAX", ValueRange.Any))
    { Otherwise = "the least rectangle around the individuals" };

    public static readonly TableForm Form = new("a map: a row for each individual", X, Y);

    public static void Check(Arguments arguments)
    {
        if (BoundsOf(arguments) is { Width: <= 0 } or { Height: <= 0 })
        {
            throw new CommandException(
                $"{Bounds} encloses no area. The order is {Bounds.Placeholder}, each minimum below its maximum.",
                Bounds);
        }
    }

    public static MapSheet Read(Input input, ResultBuilder result)
    {
        var rows = input.Rows.Complete(input.Rows.Field(X), input.Rows.Field(Y));
        var (x, y) = (rows.Numbers(X), rows.Numbers(Y));
        var map = rows.Blame(() => PointMap.Of(x, y, BoundsOf(input)));
        var plot = map.Bounds;
        result.WarnIf(
            !input.Has(Bounds),
            "bounds-guessed",
            $"The plot is taken to be the least rectangle around the individuals, x from {Show.Exact(plot.XMin)} to "
            + $"{Show.Exact(plot.XMax)} and y from {Show.Exact(plot.YMin)} to {Show.Exact(plot.YMax)}. That overstates "
            + $"density and hides empty margins. Give the true edges with {Bounds}.");
        result.Note(
            "The whole rectangle is taken as fit to live in. A pond, a path or a corner that was not searched shows as "
            + "clumping.");
        result.WarnIf(
            map.Duplicates > 0,
            "duplicate-points",
            $"{Show.Count(map.Duplicates, "individual stands", "individuals stand")} exactly where another does. All "
            + "are kept, and count as clumping: check for rows entered twice and for coarse rounding.");
        result.WarnIf(
            map.LooksLikeGrid,
            "looks-like-grid",
            "The positions form a grid, yet each row was read as one individual. If the rows are cells with counts, "
            + "this result is false, and leans to uniform: use pattern scale with --count.");
        return new MapSheet(map, x.Zip(y).Points(at => at.First, at => at.Second), rows.Header(X), rows.Header(Y));
    }

    /// <summary>The plot with its individuals, and any marks over them.</summary>
    public Panel Draw(Mark? over = null)
    {
        var plot = Map.Bounds;
        return new Panel(
            new Axis(XHeader) { Minimum = plot.XMin, Maximum = plot.XMax },
            new Axis(YHeader) { Minimum = plot.YMin, Maximum = plot.YMax },
            new Dots(Points) { Label = over is null ? null : "Individual" },
            over)
        { HasEqualScales = true };
    }

    private static PlotBounds? BoundsOf(Arguments arguments) =>
        arguments.Find(Bounds) is [var left, var right, var bottom, var top]
            ? new PlotBounds(left, right, bottom, top)
            : null;
}
