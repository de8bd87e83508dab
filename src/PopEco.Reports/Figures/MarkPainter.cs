using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;
using PopEco.Reports.Charts;

namespace PopEco.Reports.Figures;

/// <summary>Adds a panel's marks to its plot, and notes what could not be shown.</summary>
internal sealed class MarkPainter(PlotModel plot, AxisRange x, AxisRange y)
{
    private const int MostDots = 20_000;
    private const byte Pale = 48;

    private readonly HashSet<string> legend = [];

    public IReadOnlyCollection<string> Legend => legend;

    /// <summary>What the reader should be told is missing from the panel.</summary>
    public SortedSet<string> Omissions { get; } = [];

    public void Paint(Mark mark)
    {
        Action paint = mark switch
        {
            Line line => () => Paint(line),
            Dots dots => () => Paint(dots),
            Band band => () => Paint(band),
            Whiskers whiskers => () => Paint(whiskers),
            Bars bars => () => Paint(bars),
            Rule rule => () => Paint(rule),
            Region region => () => Shade(region, region.Corners),
            Arrows arrows => () => Paint(arrows),
            Words words => () => Write(words.Text, words.At, words.Side, words.Ink),
            HeatMap map => () => HeatMapPainter.Paint(plot, map),
            _ => throw new NotSupportedException($"There is no painter for {mark.GetType().Name}."),
        };
        paint();
    }

    private void Paint(Line line)
    {
        var points = line.Points.Select(point => Place(point, isData: line.HasMarkers)).ToList();
        var series = NewSeries(line, points.Count <= 60 && line.HasMarkers ? 3.2 : 0);
        (series.Dashes, series.StrokeThickness) = (Pens.DashesOf(line.Dash ?? line.Ink.Dash), line.Weight);
        for (var i = 0; i < points.Count; i++)
        {
            if (line.IsSteps && i > 0)
            {
                series.Points.Add(new DataPoint(points[i].X, points[i - 1].Y));
            }

            series.Points.Add(points[i]);
        }

        var last = points.FindLastIndex(IsInside);
        if (line.EndLabel is { } label && last >= 0)
        {
            Write(label, new ChartPoint(points[last].X, points[last].Y), Side.Above, line.Ink);
        }
    }

    private void Paint(Dots dots)
    {
        var points = dots.Points.Select(point => Place(point, isData: true)).Where(IsInside).ToList();
        var stride = (points.Count - 1) / MostDots + 1;
        if (stride > 1)
        {
            Omissions.Add($"One point in {stride} is drawn.");
        }

        var series = NewSeries(
            dots, dots.Size ?? points.Count switch { < 100 => 3.5, < 500 => 2.4, < 3000 => 1.5, _ => 0.9 });
        (series.LineStyle, series.Color) = (LineStyle.None, OxyColors.Transparent);
        series.MarkerFill = dots.IsHollow ? OxyColors.White : series.MarkerFill;
        var needsOutline = series.MarkerSize >= 2 || dots.IsHollow || dots.Ink.Marker == Marker.Cross;
        series.MarkerStrokeThickness = needsOutline ? 1 : 0;
        series.Points.AddRange(points.Where((_, index) => index % stride == 0));
    }

    private void Paint(Band band)
    {
        var known = band.Intervals.Where(item => item.HasLimit).ToList();
        var lower = known.Select(item => new ChartPoint(item.Position, item.Lower ?? double.NegativeInfinity));
        var upper = known.Select(item => new ChartPoint(item.Position, item.Upper ?? double.PositiveInfinity));
        Shade(band, lower.Concat(upper.Reverse()));
    }

    private void Paint(Whiskers whiskers)
    {
        var along = whiskers.IsHorizontal ? x : y;
        ChartPoint At(double position, double? value) =>
            whiskers.IsHorizontal ? new(value, position) : new(position, value);

        var stems = NewSeries(whiskers with { Label = null }, markerSize: 0);
        (stems.LineStyle, stems.StrokeThickness) = (LineStyle.Solid, 1.5);
        foreach (var (position, _, lower, upper) in whiskers.Intervals.Where(item => item.HasLimit))
        {
            stems.Points.Add(Place(At(position, along.Clamp(lower ?? along.Minimum)), isData: false));
            stems.Points.Add(Place(At(position, along.Clamp(upper ?? along.Maximum)), isData: false));
            stems.Points.Add(DataPoint.Undefined);
        }

        var values = whiskers.Intervals.Select(item => At(item.Position, item.Value));
        Paint(new Dots(values) { Label = whiskers.Label, Ink = whiskers.Ink });
    }

    private void Paint(Bars bars)
    {
        var along = bars.IsHorizontal ? x : y;
        var colour = Pens.ColourOf(bars.Ink);

        // Neighbouring inks get different depths of fill, which grey printing keeps.
        byte depth = bars.Ink.Dash switch { Dash.Solid => 175, Dash.Dashed => 80, Dash.Dotted => 235, _ => 120 };
        var series = new RectangleBarSeries
        {
            Title = LegendEntry(bars),
            FillColor = OxyColor.FromAColor(depth, colour),
            StrokeColor = colour,
        };
        foreach (var bar in bars.Items)
        {
            if (bar.Value is { } value && double.IsFinite(value))
            {
                var (near, far) = (bar.Position - bars.Width / 2, bar.Position + bars.Width / 2);
                var (foot, top) = (along.Clamp(bar.Base), along.Clamp(value));
                series.Items.Add(bars.IsHorizontal ? new(foot, near, top, far) : new(near, foot, far, top));
            }
        }

        series.StrokeThickness = series.Items.Count > 100 ? 0.3 : 0.8;
        plot.Series.Add(series);
    }

    private void Paint(Rule rule)
    {
        if ((rule.IsVertical ? x : y).Holds(rule.Value))
        {
            plot.Annotations.Add(new LineAnnotation
            {
                Type = rule.IsVertical ? LineAnnotationType.Vertical : LineAnnotationType.Horizontal,
                X = rule.Value,
                Y = rule.Value,
                Color = Pens.ColourOf(rule.Ink),
                LineStyle = Pens.StyleOf(rule.Ink.Dash),
                Text = rule.Label is { } label ? FigureText.Clean(label) : null,
                TextColor = OxyColor.Parse("#444444"),
                FontSize = 11,
                TextMargin = 4,
                TextVerticalAlignment = VerticalAlignment.Bottom,
                Layer = AnnotationLayer.BelowSeries,
            });
        }
    }

    private void Paint(Arrows arrows)
    {
        foreach (var (from, to) in arrows.Items)
        {
            var (start, end) = (Place(from, isData: false), Place(to, isData: false));
            if (start.IsDefined() && end.IsDefined() && !start.Equals(end))
            {
                plot.Annotations.Add(new ArrowAnnotation
                {
                    StartPoint = start,
                    EndPoint = end,
                    Color = Pens.ColourOf(arrows.Ink),
                    StrokeThickness = 1,
                    HeadLength = 6,
                    HeadWidth = 2.5,
                });
            }
        }
    }

    private void Shade(Mark mark, IEnumerable<ChartPoint> corners)
    {
        static double? Edge(double? value, AxisRange range) =>
            value is { } number && !double.IsNaN(number) && !range.CanShow(number) ? range.Clamp(number) : value;

        var fill = OxyColor.FromAColor(Pale, Pens.ColourOf(mark.Ink));
        var polygon = new PolygonAnnotation { Fill = fill, StrokeThickness = 0, Layer = AnnotationLayer.BelowSeries };
        var placed = corners.Select(
            corner => Place(new ChartPoint(Edge(corner.X, x), Edge(corner.Y, y)), isData: false));
        polygon.Points.AddRange(placed.Where(point => point.IsDefined()));
        if (polygon.Points.Count > 2)
        {
            plot.Annotations.Add(polygon);

            // Only a series has a key in the legend.
            plot.Series.Add(
                new RectangleBarSeries { Title = LegendEntry(mark), FillColor = fill, StrokeThickness = 0 });
        }
    }

    private void Write(string text, ChartPoint at, Side side, Ink ink)
    {
        if (Place(at, isData: false) is var place && place.IsDefined())
        {
            plot.Annotations.Add(new TextAnnotation
            {
                Text = FigureText.Clean(text),
                TextPosition = place,
                TextColor = Pens.ColourOf(ink == Ink.Grey ? Ink.Black : ink),
                FontSize = 11,
                StrokeThickness = 0,
                Padding = new OxyThickness(0),
                Offset = side switch
                {
                    Side.Left => new(-5, 0),
                    Side.Right => new(5, 0),
                    Side.Above => new(0, -3),
                    Side.Below => new(0, 3),
                    _ => default,
                },
                TextHorizontalAlignment = side switch
                {
                    Side.Left => HorizontalAlignment.Right,
                    Side.Right => HorizontalAlignment.Left,
                    _ => HorizontalAlignment.Center,
                },
                TextVerticalAlignment = side switch
                {
                    Side.Above => VerticalAlignment.Bottom,
                    Side.Below => VerticalAlignment.Top,
                    _ => VerticalAlignment.Middle,
                },
            });
        }
    }

    private OverhangingSeries NewSeries(Mark mark, double markerSize)
    {
        var colour = Pens.ColourOf(mark.Ink);
        var series = new OverhangingSeries(overhang: mark is Dots ? markerSize + 1 : 0)
        {
            Title = LegendEntry(mark),
            Color = colour,
            MarkerType = markerSize > 0 ? Pens.MarkerOf(mark.Ink) : MarkerType.None,
            MarkerSize = markerSize,
            MarkerFill = colour,
            MarkerStroke = colour,
            MinimumSegmentLength = 0.5,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        plot.Series.Add(series);
        return series;
    }

    private bool IsInside(DataPoint point) => x.Holds(point.X) && y.Holds(point.Y);

    private string? LegendEntry(Mark mark) =>
        mark.Label is { } label && legend.Add(FigureText.Clean(label, 48)) ? FigureText.Clean(label, 48) : null;

    /// <summary>One zero would collapse a log axis, so such a point is left out; of data, that is said.</summary>
    private DataPoint Place(ChartPoint point, bool isData)
    {
        if (point is not { X: { } across, Y: { } up } || !double.IsFinite(across) || !double.IsFinite(up))
        {
            return DataPoint.Undefined;
        }

        if (x.CanShow(across) && y.CanShow(up))
        {
            return new DataPoint(x.Tame(across), y.Tame(up));
        }

        if (isData)
        {
            Omissions.Add("Values of 0 or less do not fit the log axis.");
        }

        return DataPoint.Undefined;
    }

    /// <summary>Lets a marker on the edge of the panel be drawn whole.</summary>
    private sealed class OverhangingSeries(double overhang) : LineSeries
    {
        public override OxyRect GetClippingRect() => base.GetClippingRect().Inflate(overhang, overhang);
    }
}
