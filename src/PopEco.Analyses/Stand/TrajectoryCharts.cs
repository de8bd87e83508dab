using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

/// <summary>The charts of <see cref="TrajectoryAnalysis"/>, after Hagihara's figs 8 and 10.</summary>
internal static class TrajectoryCharts
{
    private const int BandSteps = 60;

    private static readonly ChartSpec Size = new("size", "The stand's path towards the thinning line");
    private static readonly ChartSpec Yield = new("yield", "The same for yield");
    private static readonly ChartSpec Residuals = new("residuals", "Residuals");

    public static ChartSpec[] All => [Size, Yield, Residuals];

    public static void AddFitted(
        ResultBuilder result,
        Trajectory trajectory,
        TrajectoryFit fit,
        StandColumns stand,
        double[] at)
    {
        var (low, high) = (stand.Densities.Concat(at).Min(), stand.Densities.Max());
        var band = new Lazy<SizePrediction[]>(() => fit.Band([.. Densities(low, high, BandSteps)]));
        Line CurveOf(View view, TrajectoryFit each) => Path(view, each.Curve, low, high) with
        {
            Label = TrajectoryReport.WordFor(each.Model),
            Ink = Ink.Series((int)each.Model),
            Weight = each == fit ? 2.4 : 1.1,
            IsGuide = each != fit,
        };

        foreach (var view in stand.Views())
        {
            result.Chart(view.IsYield ? Yield : Size, () => new Chart(
                view.X,
                view.Y,
                [
                    new Band(band.Value.Select(row => row.Size.Times(view.IsYield ? row.Density : 1).At(row.Density)))
                    { Ink = Ink.Series((int)fit.Model), IsGuide = true },
                    ThinningLine(view, fit.Curve, low, high),
                    .. trajectory.Fits.Select(each => CurveOf(view, each)),
                    Marks(
                        view,
                        stand.Densities.Zip(stand.Sizes, (density, size) => (density, (double?)size)),
                        "Censuses"),
                ])
            {
                Caption = $"Time runs from right to left. The thick curve is the {TrajectoryReport.WordFor(fit.Model)} "
                    + $"model, with its {result.Level} band and the thinning line that it approaches.",
            });
        }

        result.Chart(
            Residuals, () => StandReporting.ResidualChart(stand.DensityName, [StandReporting.Residuals(fit.Fitted)]));
    }

    /// <summary>A curve from given constants; its start is where it ends on the dense side, if it does.</summary>
    public static void AddKnown(
        ResultBuilder result,
        StandCurve curve,
        TrajectoryModel model,
        double[] at,
        double? start)
    {
        var high = start > 0 ? 0.99 * start.Value : 2 * at.Max();
        var low = Math.Min(at.Min(), high / 5) / 2;
        foreach (var view in View.Both())
        {
            result.Chart(view.IsYield ? Yield : Size, () => new Chart(
                view.X,
                view.Y,
                ThinningLine(view, curve, low, high),
                Path(view, curve, low, high) with { Label = TrajectoryReport.WordFor(model) },
                Marks(view, at.Select(density => (density, curve.SizeAt(density))), "Predictions"))
            { Caption = "Time runs from right to left." });
        }
    }

    /// <summary>Closer together at the dense end, where the path is nearly vertical.</summary>
    private static IEnumerable<double> Densities(double low, double high, int steps) =>
        Line.Steps(0, 1, steps: steps).Select(share => high * Math.Pow(low / high, share * share));

    private static Line Path(View view, StandCurve curve, double low, double high) =>
        new(Densities(low, high, 160).Select(density => view.Point(density, curve.SizeAt(density))));

    private static Line ThinningLine(View view, StandCurve curve, double low, double high) =>
        view.Curve(curve.SizeOnLine, low, high) with { Label = "Thinning line", Ink = Ink.Black, Weight = 1.1 };

    private static Dots Marks(View view, IEnumerable<(double Density, double? Size)> points, string label) =>
        new(points.Select(point => view.Point(point.Density, point.Size))) { Label = label, Ink = Ink.Black };
}
