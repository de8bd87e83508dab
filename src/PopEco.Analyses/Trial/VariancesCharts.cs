using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

/// <summary>The charts of <see cref="VariancesAnalysis"/>.</summary>
internal static class VariancesCharts
{
    private const int MostNamedPlots = 30;
    private const int MostInLegend = 16;

    private static readonly ChartSpec Variances = new("variances", "Variances within and between plots");
    private static readonly ChartSpec Plots = new("plots", "Every plant, by plot");

    public static ChartSpec[] All => [Variances, Plots];

    public static void Add(
        ResultBuilder result,
        VarianceComponents components,
        string scale,
        string treatment,
        string plot)
    {
        var treatments = components.Treatments;
        var across = Axis.Of(treatment, treatments.Select(item => item.Name));
        result.Chart(Variances, () => new Chart(
            Compare(across, "Variance within plots", [.. treatments.Select(item => item.Within)], result.Level),
            Compare(across, "Variance between plots", [.. treatments.Select(item => item.Between)], result.Level))
        { Columns = 1, Caption = $"Maximum-likelihood estimates for {scale}." });
        result.Chart(Plots, () => ByPlot(treatments, scale, plot));
    }

    private static Panel Compare(Axis across, string label, Estimate[] variances, string level)
    {
        var errors = variances.Select(
            (variance, index) => ModelCharts.ErrorBar(index + 0.06, variance.Value, variance.StandardError));
        return new Panel(
            across,
            new Axis(label),
            new Rule(0),
            new Whiskers(variances.Select((variance, index) => variance.At(index - 0.06)))
            { Label = $"{level} interval" },
            new Whiskers(errors) { Label = "± standard error", Ink = Ink.Series(1) });
    }

    private static Chart ByPlot(IReadOnlyList<TreatmentVariances> treatments, string scale, string header)
    {
        var labels = new List<string>();
        var marks = new List<Mark>();
        foreach (var (index, treatment) in treatments.Index())
        {
            var plots = treatment.Plots.Select((plot, i) => (X: labels.Count + i, Plot: plot)).ToList();
            labels.AddRange(treatment.Plots.Select(plot => plot.Label));
            var plants = plots.SelectMany(item => item.Plot.Values.Select(
                (value, i) => new ChartPoint(item.X + 0.3 * ModelCharts.Scatter(i), value)));
            var means = plots.SelectMany(item => (ChartPoint[])
                [new(item.X - 0.35, item.Plot.Moments.Mean), new(item.X + 0.35, item.Plot.Moments.Mean), default]);
            var label = treatments.Count is > 1 and <= MostInLegend ? treatment.Name : null;
            marks.Add(new Dots(plants)
            { Ink = Ink.Series(index), Label = label, Size = treatment.PlantCount < 200 ? 2.6 : null });
            marks.Add(new Line(means) { Ink = Ink.Black });
        }

        var across = labels.Count <= MostNamedPlots
            ? Axis.Of(header, labels)
            : new Axis(header) { TickLabel = _ => "" };
        return new Chart(across, new Axis(scale), marks)
        { Caption = "Dots are plants, and short lines the plots' means." };
    }
}
