using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

/// <summary>The charts of <see cref="GlmAnalysis"/>.</summary>
internal static class GlmCharts
{
    private static readonly ChartSpec Curve = new("curve", "Numbers per plant and per area", JoinsGroups: true);

    public static ChartSpec[] All => [ModelCharts.Means, Curve, ModelCharts.Residuals];

    public static void Add(ResultBuilder result, DevianceAnalysis fit, DevianceSettings settings, string subject)
    {
        var scale = settings.Family == ErrorFamily.Binomial
            ? new Axis(subject) { Minimum = -0.03, Maximum = 1.03 }
            : Axis.FromZero(subject);
        ModelCharts.AddMeans(result, LevelTables.Telling(fit.Means), fit.Observed, scale);
        if (settings.Density is { } density)
        {
            result.Chart(Curve, slot => new Chart(
                Against(density, $"{subject} per plant", fit.Curve, point => point.PerPlant, slot),
                Against(density, $"{subject} per unit area", fit.Curve, point => point.PerArea, slot))
            { Caption = $"Adjusted means with {result.Level} intervals." });
        }

        if (fit.Fitted.Count > 0)
        {
            var (x, y) = (new Axis($"Fitted {subject}"), new Axis("Pearson residual"));
            result.Chart(ModelCharts.Residuals, () =>
                ModelCharts.OfResiduals(fit.Fitted, fit.PearsonResiduals, x, y) with
                { Caption = "An even band suits the model. A fan means more variance in large means than it allows." });
        }
    }

    private static Panel Against(
        string density,
        string label,
        IReadOnlyList<DensityResponse> curve,
        Func<DensityResponse, Estimate> estimate,
        ChartSlot slot) => new(
            new Axis(density),
            Axis.FromZero(label),
            new Line(curve.Points(point => point.Density, point => estimate(point).Value)) { Ink = slot.Ink },
            new Whiskers(curve.Intervals(point => point.Density, estimate)) { Ink = slot.Ink, Label = slot.Name });
}
