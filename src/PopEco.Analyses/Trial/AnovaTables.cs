using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

/// <summary>The tables of <see cref="AnovaAnalysis"/>.</summary>
internal static class AnovaTables
{
    public static readonly TableSpec Differences = new("differences", "Differences between levels");

    private static readonly TableSpec Variance = new("anova", "Analysis of variance");
    private static readonly TableSpec Slopes = new("parallel_slopes", "Are the lines parallel?");
    private static readonly TableSpec Lines = new("lines", "Fitted lines");

    public static TableSpec[] All => [Variance, LevelTables.Means, Differences, Slopes, Lines];

    public static void Add(ResultBuilder result, Anova anova, Transformation transformation, string scale)
    {
        result.Table(Variance, [.. anova.Terms, anova.Residual, anova.Total])
            .Text("term", "Term", term => term.Name)
            .Exact("df", "df", term => term.Df)
            .Number("ss", "Sum of squares", term => term.SumOfSquares)
            .Number("ms", "Mean square", term => ReferenceEquals(term, anova.Total) ? null : term.MeanSquare)
            .Number("f", "F", term => term.Test?.Statistic, decimals: 2)
            .Probability("p", "p", term => term.Test?.P)
            .Footnote($"Of {scale}. Each term is tested after all the others, so the sums need not make the total.");

        LevelTables.AddMeans(result, anova.Means, scale, transformation != Transformation.None);
        AddDifferences(result, anova, transformation == Transformation.Log10);
        if (anova.Design.Terms.Any(term => !term.HasOnlyFactors))
        {
            AddCovariates(result, anova);
        }
    }

    private static void AddDifferences(ResultBuilder result, Anova anova, bool hasRatios)
    {
        var pairs = result.Table(Differences, anova.Differences)
            .Levels()
            .Number("difference", "Difference", pair => pair.Difference.Value)
            .Number("se", "SE", pair => pair.Difference.StandardError).Hidden()
            .Limits("", pair => pair.Difference)
            .Tests()
            .Footnote(LevelTables.PairsFootnote);
        if (hasRatios)
        {
            pairs.Estimate("ratio", "Ratio", pair => pair.Ratio);
            pairs.ForPeople(anova.Differences)
                .Levels()
                .Estimate("ratio", "Ratio", pair => pair.Ratio)
                .Tests()
                .Footnote($"The ratio is that of the geometric means. {LevelTables.PairsFootnote}");
        }
    }

    private static void AddCovariates(ResultBuilder result, Anova anova)
    {
        result.Table(Slopes, anova.ParallelSlopes)
            .Text("factor", "Factor", slopes => slopes.Factor)
            .Text("added", "Term added", slopes => slopes.Added)
            .Exact("df", "df", slopes => slopes.Df)
            .Exact("df2", "Error df", slopes => slopes.Df2)
            .Number("f", "F", slopes => slopes.Test?.Statistic, decimals: 2)
            .Probability("p", "p", slopes => slopes.Test?.P)
            .Footnote("A small p means that the factor's levels need slopes of their own.");
        if (anova.Lines.Count > 0)
        {
            result.Table(Lines, anova.Lines)
                .Text("level", "Level", line => line.Level)
                .Number("intercept", "Intercept", line => line.Intercept)
                .Number("slope", "Slope", line => line.Slope.Value)
                .Number("slope_se", "SE", line => line.Slope.StandardError)
                .Limits("slope_", line => line.Slope);
        }
    }
}
