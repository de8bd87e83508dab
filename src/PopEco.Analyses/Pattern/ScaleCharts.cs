using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

internal static class ScaleCharts
{
    public static readonly ChartSpec Curve = new("curve", "Morisita's Iδ against quadrat size");
    public static readonly ChartSpec Ratio = new("ratio", "The fall in Iδ as quadrats double");
    public static readonly ChartSpec Map = new("map", "The individuals");

    private static readonly Axis Area = Axis.Log("Quadrat area");

    public static Chart CurveOf(ScaleCurve curve, string level) => new(
        Area,
        new Axis("Morisita's Iδ"),
        new Band(curve.Rows.Select(row => new ChartInterval(row.Area, null, row.RandomLower, row.RandomUpper)))
        { Ink = Ink.Grey, Label = $"{level} range at random" },
        new Rule(1),
        new Line(curve.Rows.Points(row => row.Area, row => row.Morisita)) { Label = "Observed", HasMarkers = true })
    { Caption = "Above the band is clumped at that size, and below it even." };

    public static Chart RatioOf(ScaleCurve curve) => new(
        Area,
        new Axis("Iδ at half the area / Iδ"),
        new Rule(1),
        curve.PeakArea is { } peak ? new Rule(peak) { IsVertical = true } : null,
        new Line(curve.Rows.Points(row => row.Area, row => row.Ratio)) { HasMarkers = true })
    { Caption = curve.PeakArea is null ? null : "The upright line marks the peak, where quadrats outgrow the clumps." };

    public static Chart GridOf(CountGrid grid, string xHeader, string? yHeader, string countHeader)
    {
        var (x, y) = (grid.X, grid.Y);
        if (yHeader is null || y.Length == 1)
        {
            var bars = grid.Counts.Bars(cell => x.First + cell.Key.Column * x.Step, cell => cell.Value);
            return new Chart(new Axis(xHeader), Axis.FromZero(countHeader), new Bars(bars) { Width = 0.9 * x.Step });
        }

        double? CountAt(int column, int row) => grid.Counts.TryGetValue((column, row), out var count) ? count : null;
        var shades = new HeatMap(x.Length, y.Length, CountAt, 0, grid.Counts.Values.Max())
        { Label = countHeader, X = (x.First, x.Step), Y = (y.First, y.Step) };
        return new Chart(new Panel(new Axis(xHeader), new Axis(yHeader), shades) { HasEqualScales = true })
        { Caption = grid.Cells < (long)x.Length * y.Length ? "Grey cells were not counted." : null };
    }
}
