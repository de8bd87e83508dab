using OxyPlot;
using OxyPlot.Legends;
using PopEco.Reports.Charts;

namespace PopEco.Reports.Figures;

/// <summary>A chart as OxyPlot's plots, laid out in rows and ready to render on any surface.</summary>
internal sealed class PlotSheet
{
    /// <summary>About what the ticks and titles of the axes take from a panel.</summary>
    private const double AxisRoom = 70;

    private readonly List<(PlotModel Plot, OxyRect Place)> plots = [];

    public PlotSheet(Chart chart)
    {
        var count = chart.Panels.Count;
        var columns = Math.Clamp(chart.Columns ?? (count > 4 ? 3 : 2), 1, Math.Max(1, count));
        var (width, height) = columns switch
        {
            1 => (640.0, count == 1 ? 400.0 : 270.0),
            2 => (460.0, 350.0),
            _ => (350.0, 290.0),
        };
        Width = columns * width;
        foreach (var row in chart.Panels.Chunk(columns))
        {
            var drawn = Array.ConvertAll(row, panel => Draw(panel, width, height));
            var rowHeight = drawn.Max(item => item.Height);
            plots.AddRange(
                drawn.Select((item, column) => (item.Plot, new OxyRect(column * width, Height, width, rowHeight))));
            Height += rowHeight;
        }
    }

    public double Width { get; }

    public double Height { get; }

    public void Render(IRenderContext surface, string font)
    {
        foreach (var (plot, place) in plots)
        {
            plot.DefaultFont = font;
            ((IPlotModel)plot).Update(true);
            ((IPlotModel)plot).Render(surface, place);

            // OxyPlot paints a failure into the picture instead of throwing it.
            if (plot.GetLastPlotException() is { } failure)
            {
                throw new InvalidOperationException($"A chart could not be drawn: {failure.Message}", failure);
            }
        }
    }

    private static (PlotModel Plot, double Height) Draw(Panel panel, double width, double height)
    {
        var (x, y) = MarkExtent.Ranges(panel);
        var plot = new PlotModel
        {
            Title = panel.Title is { } title ? FigureText.Clean(title, (int)(width / 8)) : null,
            TitleFontSize = 13,
            SubtitleFontSize = 10,
            DefaultFontSize = 12,
            TextColor = OxyColor.Parse("#222222"),
            PlotAreaBorderThickness = new OxyThickness(0),
            Padding = new OxyThickness(8, 10, 16, 8),
            PlotType = panel.HasEqualScales ? PlotType.Cartesian : PlotType.XY,
        };
        var across = width - AxisRoom - TickedAxis.CategoryLabelLength(panel.Y);
        var up = PlotHeight(panel, x, y, across, height - AxisRoom);
        plot.Axes.Add(TickedAxis.Of(panel.X, x, isVertical: false, across));
        plot.Axes.Add(TickedAxis.Of(panel.Y, y, isVertical: true, up));

        var painter = new MarkPainter(plot, x, y);
        foreach (var mark in panel.Marks)
        {
            painter.Paint(mark);
        }

        plot.Subtitle = painter.Omissions.Count > 0 ? string.Join(' ', painter.Omissions) : null;
        plot.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomCenter,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendSymbolLength = 26,
            LegendItemSpacing = 16,
            LegendMargin = 2,
            LegendPadding = 4,
            LegendFontSize = 11.5,
        });
        var legendRows = Math.Ceiling(painter.Legend.Sum(label => 48 + 6.2 * UserText.Width(label)) * 1.15 / across);
        var slanted = TickedAxis.IsCrowded(panel.X, across) ? 0.8 * TickedAxis.CategoryLabelLength(panel.X) : 0;
        return (plot, Math.Ceiling(up + AxisRoom + 17 * legendRows + slanted + (panel.Title is null ? 0 : 24)));
    }

    private static double PlotHeight(Panel panel, AxisRange x, AxisRange y, double across, double usual) => panel switch
    {
        { HasEqualScales: true } => Math.Clamp(across * y.Length / x.Length, 100, across),
        { Y.Categories.Count: var rows } when panel.Marks.Any(mark => mark is HeatMap) =>
            Math.Clamp(10.0 * rows, 0.8 * across, 800),
        { Y.Categories.Count: var rows } => Math.Clamp(rows > 20 ? 14.0 * rows : 26.0 * rows + 30, 80, 1400),
        { IsTall: true } => 1.5 * usual,
        _ => usual,
    };
}
