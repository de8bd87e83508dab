using PopEco.Analyses.Growth;
using PopEco.Methods.Model;

namespace PopEco.Analyses.Model;

/// <summary>The charts of <see cref="ResourceAnalysis"/>.</summary>
internal static class ResourceCharts
{
    private static readonly ChartSpec Resource = new("resource", "Resource left against feeding pressure");
    private static readonly ChartSpec Variances = new("variances", "Variance within and between plots");

    public static ChartSpec[] All => [Variances, Resource];

    public static void Add(ResultBuilder result, ResourceScenario scenario)
    {
        result.Chart(Variances, () => VariancesOf(scenario));
        result.Chart(Resource, () => ResourceOf(scenario));
    }

    /// <summary>Yamamura's fig. 6.1.</summary>
    private static Chart ResourceOf(ResourceScenario scenario)
    {
        Line Of(string label, Ink ink, Func<double, double> resource) =>
            new([new(0, scenario.Curve.C), .. scenario.Pressures.Points(m => m, m => resource(m))])
            { Label = label, Ink = ink };

        var (mean, spread) = (scenario.Mean, Math.Sqrt(scenario.Variance));
        var usual = CurveMarks.Stretch(Math.Max(0, mean - spread), Math.Min(3 * mean, mean + spread));
        return new Chart(
            Axis.FromZero("Mean feeding pressure in the plot"),
            Axis.FromZero("Resource left per plant"),
            usual with { Ink = Ink.Grey, Label = "Mean ± SD of plots" },
            CurveMarks.Landmark(scenario.Curve.RateInflection, "x_thr"),
            Of("Even pressure", Ink.Black with { Dash = Dash.Dotted }, scenario.Curve.Rate),
            Of("Dense", Ink.Series(0), scenario.Stability.Dense.ResourceAt),
            Of("Sparse", Ink.Series(1), scenario.Stability.Sparse.ResourceAt))
        { Caption = "The flatter a planting's curve across the shaded pressures, the less its plots differ." };
    }

    /// <summary>Laid out as fig. 5.16.</summary>
    private static Chart VariancesOf(ResourceScenario scenario)
    {
        Panel Of(string title, Func<PlantingResource, double> value) => new(
            Axis.Of("Planting", ["Dense", "Sparse"]),
            Axis.FromZero("Variance of the resource"),
            scenario.Plantings.Select(
                (row, i) => new Bars([new ChartBar(i, value(row.Plots))]) { Ink = Ink.Series(i), Width = 0.5 }))
        { Title = title };

        return new Chart(
            Of("Within plots", plots => plots.ResourceVarianceWithin(scenario.Mean)),
            Of("Between plots", plots => plots.Variance))
        { Caption = "Left: among the plants of a plot at the mean pressure. Right: among the means of plots." };
    }
}
