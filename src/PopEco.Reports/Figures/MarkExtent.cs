using PopEco.Reports.Charts;

namespace PopEco.Reports.Figures;

/// <summary>The places that a panel's axes must reach to show its marks.</summary>
internal static class MarkExtent
{
    public static (AxisRange X, AxisRange Y) Ranges(Panel panel)
    {
        var points = panel.Marks.Where(mark => !mark.IsGuide).SelectMany(Points).ToList();
        var fillsPanel = panel.Marks.Any(mark => mark is HeatMap);
        var hasEndLabels = panel.Marks.Any(mark => mark is Line { EndLabel: not null });
        var margin = fillsPanel ? 0 : hasEndLabels ? 0.07 : 0.04;
        return (AxisRange.Fit(panel.X, points.Select(point => point.X), margin),
            AxisRange.Fit(panel.Y, points.Select(point => point.Y), margin));
    }

    private static IEnumerable<ChartPoint> Points(Mark mark) => mark switch
    {
        Line line => line.Points,
        Dots dots => dots.Points,
        Region region => region.Corners,
        Words words => [words.At],
        Arrows arrows => arrows.Items.SelectMany(arrow => new[] { arrow.From, arrow.To }),
        Band band => band.Intervals.SelectMany(Ends),
        Whiskers whiskers => Turn(whiskers.Intervals.SelectMany(Ends), whiskers.IsHorizontal),
        Bars bars => Turn(bars.Items.SelectMany(bar => Corners(bar, bars.Width)), bars.IsHorizontal),
        Rule rule => Turn([new ChartPoint(null, rule.Value)], rule.IsVertical),
        HeatMap map =>
        [
            new(map.X.First - map.X.Step / 2, map.Y.First - map.Y.Step / 2),
            new(map.X.First + map.X.Step * (map.Columns - 0.5), map.Y.First + map.Y.Step * (map.Rows - 0.5)),
        ],
        _ => [],
    };

    private static ChartPoint[] Ends(ChartInterval interval) =>
    [
        new(interval.Position, interval.Value),
        new(interval.Position, interval.Lower),
        new(interval.Position, interval.Upper),
    ];

    private static ChartPoint[] Corners(ChartBar bar, double width) =>
        [new(bar.Position - width / 2, bar.Base), new(bar.Position + width / 2, bar.Value)];

    private static IEnumerable<ChartPoint> Turn(IEnumerable<ChartPoint> points, bool isTurned) =>
        isTurned ? points.Select(point => new ChartPoint(point.Y, point.X)) : points;
}
