using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

/// <summary>The charts of <see cref="AnovaAnalysis"/>.</summary>
internal static class AnovaCharts
{
    private const int MostInLegend = 16;

    private static readonly ChartSpec Lines = new("lines", "The response against the covariate");
    private static readonly ChartSpec Normal = new("normal", "Residuals against normal quantiles");

    public static ChartSpec[] All => [ModelCharts.Means, Lines, ModelCharts.Residuals, Normal];

    public static void Add(ResultBuilder result, Anova anova, string scale, Transformation ofCovariates)
    {
        ModelCharts.AddMeans(result, anova.Means, anova.Response, new Axis(scale));
        if (anova.Lines.Count > 0)
        {
            result.Chart(Lines, () => LinesOf(anova, scale, ofCovariates));
        }

        var residual = new Axis("Residual");
        result.Chart(ModelCharts.Residuals, () =>
            ModelCharts.OfResiduals(anova.Fitted, anova.Residuals, new Axis($"Fitted {scale}"), residual) with
            { Caption = "An even band suits the model. A fan calls for another transformation." });
        result.Chart(Normal, () => new Chart(
            new Axis("Normal quantile"),
            residual,
            Line.Curve(quantile => quantile * anova.RootMeanSquareResidual, -5, 5) with
            { Ink = Ink.Grey, IsGuide = true },
            new Dots(anova.NormalScores().Points(score => score.Quantile, score => score.Residual)))
        { Caption = "Normal residuals lie near the line." });
    }

    private static Chart LinesOf(Anova anova, string scale, Transformation ofCovariates)
    {
        var covariate = anova.Design.Predictors.Single(predictor => !predictor.IsFactor);
        var x = covariate.Values;
        var marks = new List<Mark>();
        foreach (var (index, line) in anova.Lines.Where(line => line.Cell.Rows.Count > 0).Index())
        {
            var (rows, ink) = (line.Cell.Rows, Ink.Series(index));
            double[] ends = [rows.Min(row => x[row]), rows.Max(row => x[row])];
            marks.Add(new Line(ends.Points(end => end, end => line.Intercept + line.Slope.Value * end)) { Ink = ink });
            marks.Add(new Dots(rows.Points(row => x[row], row => anova.Response[row]))
            { Ink = ink, Label = anova.Lines.Count is > 1 and <= MostInLegend ? line.Level : null });
        }

        var factors = anova.Lines[0].Cell.Factors.Select(factor => factor.Name).ToList();
        return new Chart(new Axis(ResponseColumn.Label(covariate.Name, ofCovariates)), new Axis(scale), marks)
        { Caption = factors.Count == 0 ? "The least-squares line." : $"A line for each {Show.List(factors)}." };
    }
}
