using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using PopEco.Reports.Charts;

namespace PopEco.Reports.Figures;

/// <summary>Adds a heat map and its colour scale to a plot.</summary>
internal static class HeatMapPainter
{
    private const int MostVectorCells = 100 * 100;
    private const int MostPixelsASide = 600;

    public static void Paint(PlotModel plot, HeatMap map)
    {
        var scale = new LinearColorAxis
        {
            Key = "colour",
            Position = AxisPosition.Right,
            Title = FigureText.Clean(map.Label ?? ""),
            Minimum = map.Minimum,
            Maximum = map.Maximum > map.Minimum ? map.Maximum : map.Minimum + 1,
            Palette = Palette(map.IsDiverging),
            InvalidNumberColor = OxyColor.Parse("#BBBBBB"),
            AxisTitleDistance = 8,
            MinorTickSize = 0,
        };
        plot.Axes.Add(scale);

        // A single row or column has no spacing for OxyPlot to measure, so it is drawn as two halves.
        var (columns, rows) = (Math.Clamp(map.Columns, 2, MostPixelsASide), Math.Clamp(map.Rows, 2, MostPixelsASide));
        var data = new double[columns, rows];
        for (var column = 0; column < columns; column++)
        {
            for (var row = 0; row < rows; row++)
            {
                var value = map.Value((int)((long)column * map.Columns / columns), (int)((long)row * map.Rows / rows));
                data[column, row] = value is { } number && double.IsFinite(number) ? number : double.NaN;
                scale.HighColor = value > map.Maximum ? OxyColor.Parse("#E69F00") : scale.HighColor;
            }
        }

        plot.Series.Add(new HeatMapSeries
        {
            ColorAxisKey = scale.Key,
            Data = data,
            CoordinateDefinition = HeatMapCoordinateDefinition.Center,
            X0 = Centre(map.X, map.Columns, columns, 0),
            X1 = Centre(map.X, map.Columns, columns, columns - 1),
            Y0 = Centre(map.Y, map.Rows, rows, 0),
            Y1 = Centre(map.Y, map.Rows, rows, rows - 1),
            Interpolate = false,
            RenderMethod = columns * rows > MostVectorCells
                ? HeatMapRenderMethod.Bitmap
                : HeatMapRenderMethod.Rectangles,
        });
    }

    private static double Centre((double First, double Step) axis, int cells, int drawn, int index) =>
        axis.First + axis.Step * ((index + 0.5) * cells / drawn - 0.5);

    private static OxyPalette Palette(bool isDiverging)
    {
        string[] stops = isDiverging
            ? ["#B35806", "#F1A340", "#FFFFFF", "#67A9CF", "#08467D"]
            : ["#FFFFFF", "#9ECAE1", "#3182BD", "#08306B"];
        return OxyPalette.Interpolate(65, Array.ConvertAll(stops, OxyColor.Parse));
    }
}
