using PopEco.Methods.Growth;

namespace PopEco.Analyses.Growth;

/// <summary>The charts of <see cref="ReproductionAnalysis"/>.</summary>
internal sealed class ReproductionCharts(ShownCurve curve)
{
    private const int Cells = 40, MostSlices = 5;

    private static readonly ChartSpec Output = new("output", "Total output, and the effect of aggregation");
    private static readonly ChartSpec Rate = new("rate", "Output per head");
    private static readonly ChartSpec Surface = new("surface", "Output among both species");
    private static readonly ChartSpec Slices = new("slices", "Output along each species' density");

    public static ChartSpec[] All => [Output, Rate, Surface, Slices, CurveFitting.Residuals];

    private CrowdingCurve Own => curve.Surface.Own;

    private IReadOnlyList<FittedPatch> Patches => curve.Fit?.Patches ?? [];

    private IEnumerable<FittedPatch> Alone => Patches.Where(patch => patch.Rivals == 0);

    private double Highest => curve.Densities.Concat(Patches.Select(patch => patch.Density)).Max();

    private double MostRivals =>
        curve.Rivals.Concat(Patches.Select(patch => patch.Rivals)).Max() is > 0 and var most ? most : 1;

    private string WithoutRivals => curve.Surface.Rival is null ? "" : " Only patches without the rival are shown.";

    public void AddTo(ResultBuilder result)
    {
        result.Chart(Output, OutputOf);
        result.Chart(Rate, RateOf);
        if (curve.Surface.Rival is not null)
        {
            result.Chart(Surface, SurfaceOf);
            result.Chart(Slices, SlicesOf);
        }

        if (curve.Fit is { } fit)
        {
            var residuals = fit.Patches.Points(patch => patch.Fitted, patch => patch.Residual);
            CurveFitting.AddResiduals(result, fit.Quality.Error, "value", residuals);
        }
    }

    /// <summary>A few of the values, evenly through their order.</summary>
    private static double[] Some(IEnumerable<double> values)
    {
        double[] all = [.. values.Distinct().Order()];
        var chosen = Enumerable.Range(0, MostSlices).Select(i => all[i * (all.Length - 1) / (MostSlices - 1)]);
        return [.. chosen.Distinct()];
    }

    /// <summary>Yamamura's fig. 2.2.</summary>
    private Chart OutputOf()
    {
        var density = Axis.FromZero(curve.Names.Density) with { Maximum = 1.03 * Highest };
        var (peak, threshold) =
            (CurveMarks.Landmark(curve.Peak.Value, "x_max"), CurveMarks.Landmark(curve.Threshold.Value, "x_thr"));
        var most = Line.Steps(0, Highest).Select(Own.Offspring).Concat(Alone.Select(patch => patch.Offspring)).Max();
        var output = new Panel(
            density,
            Axis.FromZero(curve.Names.Offspring) with { Maximum = 1.3 * most },
            peak,
            threshold,
            Line.Curve(x => Own.Offspring(x), 0, Highest),
            new Dots(Alone.Points(patch => patch.Density, patch => patch.Offspring)) { Ink = Ink.Black });

        // Below b = 2 the effect is infinite at 0, which would flatten the part that matters.
        var effect = Line.Curve(x => Own.AggregationEffect(x), Highest / 200, Highest);
        var top = effect.Points.Max(point => point.Y);
        var depth = top > 0 ? -8 * top : Own.AggregationEffect(Highest / 8);
        var floor = effect.Points.Min(point => point.Y) < depth && depth < 0 ? depth : null;
        var ceiling = floor is null ? null : top > 0 ? 3 * top : -0.1 * floor;
        var scale = new Axis("Effect of aggregation") { Minimum = floor, Maximum = ceiling };
        return new Chart(output, new Panel(density, scale, new Rule(0), threshold, effect))
        {
            Columns = 1,
            Caption =
                "The effect is the change in the rate per head for each unit of variance between patches."
                + (curve.IsScramble ? " Output peaks at x_max, and the effect turns positive at x_thr." : "")
                + WithoutRivals,
        };
    }

    private Chart RateOf()
    {
        var lowest = Patches.Select(patch => patch.Density).Append(Highest / 100).Min();
        return new Chart(
            Axis.Log(curve.Names.Density),
            Axis.Log("Output per head"),
            Line.Curve(x => Own.Rate(x), lowest, Highest, inLogSteps: true),
            new Dots(Alone.Points(patch => patch.Density, patch => patch.Offspring / patch.Density))
            { Ink = Ink.Black })
        { Caption = $"The curve starts at c and ends with slope −b; steeper than −1 is scramble.{WithoutRivals}" };
    }

    /// <summary>Yamamura's fig. 6.2, seen from above.</summary>
    private Chart SurfaceOf()
    {
        var (across, up) = (Highest / (Cells - 1), MostRivals / (Cells - 1));
        var most = Enumerable.Range(0, Cells).Max(column => Own.Offspring(column * across));
        var map =
            new HeatMap(Cells, Cells, (column, row) => curve.Surface.Offspring(column * across, row * up), 0, most)
            {
                X = (0, across),
                Y = (0, up),
                Label = curve.Names.Offspring,
            };
        var tried = new Dots(Patches.Points(patch => patch.Density, patch => patch.Rivals))
        { Ink = Ink.Black, IsHollow = true };
        return new Chart(new Axis(curve.Names.Density), new Axis(curve.Names.Rival), map, tried)
        { Caption = curve.Fit is null ? null : "Shading is the fitted output, and circles are the mixtures tried." };
    }

    private Chart SlicesOf()
    {
        IEnumerable<Mark> Slice(int index, string label, Line line, IEnumerable<ChartPoint> points) =>
            [line with { Ink = Ink.Series(index), Label = label }, new Dots(points) { Ink = Ink.Series(index) }];

        var alongOwn = Some(curve.Rivals).SelectMany((z, i) => Slice(
            i,
            $"{curve.Names.Rival} {Show.Number(z)}",
            Line.Curve(x => curve.Surface.Offspring(x, z), 0, Highest),
            Patches.Where(patch => patch.Rivals == z).Points(patch => patch.Density, patch => patch.Offspring)));
        var densities = curve.Fit is null ? curve.Densities : Patches.Select(patch => patch.Density);
        var alongRival = Some(densities).SelectMany((x, i) => Slice(
            i,
            $"{curve.Names.Density} {Show.Number(x)}",
            Line.Curve(z => curve.Surface.Offspring(x, z), 0, MostRivals),
            Patches.Where(patch => patch.Density == x).Points(patch => patch.Rivals, patch => patch.Offspring)));
        var offspring = Axis.FromZero(curve.Names.Offspring);
        return new Chart(
            new Panel(Axis.FromZero(curve.Names.Density), offspring, alongOwn),
            new Panel(Axis.FromZero(curve.Names.Rival), offspring, alongRival))
        { Caption = "Clumping raises the mean output where a curve is hollow, and lowers it where it is domed." };
    }
}
