using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>The tables of <see cref="KeyFactorAnalysis"/>.</summary>
internal static class KeyFactorTables
{
    private const string Total = "total";

    private static readonly TableSpec Contributions = new("contributions", "Contributions to the variance of K");
    private static readonly TableSpec Stages = new("stages", "Stages");
    private static readonly TableSpec Factors = new("factors", "Factors and covariates");
    private static readonly TableSpec Density = new("density", "Density dependence");
    private static readonly TableSpec Parts = new("k_values", "Each life table's parts and K", TableUse.Detail);

    public static TableSpec[] All => [Contributions, Stages, Factors, Density, Parts];

    public static void Add(ResultBuilder result, KeyFactors split, Cohorts cohorts)
    {
        var stages = split.Stages.Select((stage, index) => (cohorts.Stages[index].Name, Stage: stage)).ToList();
        AddContributions(result, split, [.. stages.Select(item => item.Name), Total]);
        result.Table(Stages, stages)
            .Text("stage", "Stage", item => item.Name)
            .Number("mean", "Mean", item => item.Stage.Mean)
            .Number("variance", "Variance", item => item.Stage.Variance)
            .Number("contribution", "Contribution", item => item.Stage.Contribution).Hidden()
            .Number("slope", "Slope on K", item => item.Stage.Slope.Value, decimals: 2)
            .Limits("", item => item.Stage.Slope)
            .Number("correlation", "Correlation with K", item => item.Stage.Correlation, decimals: 2)
            .Footnote("Of each stage's part of K, in log₁₀ units. The slopes are shares of V(K), and add up to 1.");
        result.Table(Factors, split.Factors)
            .Text("factor", "Factor", factor => factor.Name)
            .Exact("df", "df", factor => factor.Df)
            .Number("contribution", "Contribution", factor => factor.Contribution).Hidden()
            .Number("share", "Share of V(K)", factor => factor.Contribution / split.Variance, decimals: 2)
            .Number("f", "F", factor => factor.Test?.Statistic, decimals: 2)
            .Probability("p", "p", factor => factor.Test?.P);
        if (split.Stages[0].Density is not null)
        {
            AddDensity(result, stages);
        }

        var parts = result.Table(Parts, [.. Enumerable.Range(0, split.Totals.Count)])
            .Text("label", cohorts.LabelHeader, cohorts.Label);
        stages.ForEach(item => parts.Number(item.Name, item.Name, table => item.Stage.Parts[table], decimals: 3));
        parts.Number(Total, "K", table => split.Totals[table], decimals: 3);
    }

    private static void AddContributions(ResultBuilder result, KeyFactors split, string[] columns)
    {
        List<(string Factor, double[] Cells)> rows =
        [
            .. split.Factors.Append(split.Residual)
                .Select(factor => (factor.Name, factor.ByStage.Append(factor.Contribution).ToArray())),
            (Total, [.. split.Stages.Select(stage => stage.Contribution), split.Variance]),
        ];
        var cells = rows.SelectMany(
            row => columns.Select((stage, i) => (row.Factor, Stage: stage, Value: row.Cells[i])));
        var grid = result.Table(Contributions, [.. cells])
            .Text("factor", "Factor", cell => cell.Factor)
            .Text("stage", "Stage", cell => cell.Stage)
            .Number("contribution", "Contribution", cell => cell.Value)
            .Number("share", "Share", cell => cell.Value / split.Variance)
            .ForPeople(split.Factors.Count > 0 ? rows : rows[^1..])
            .Text("factor", "Factor", row => row.Factor);

        // Scaled so that V(K) has three digits before the point, as in table 5.5 of Yamamura's thesis.
        var scale = Math.Pow(10, Math.Clamp(2 - Math.Floor(Math.Log10(split.Variance)), 0, 9));
        foreach (var (index, stage) in columns.Index())
        {
            grid.Number(stage, stage, row => Math.Round(scale * row.Cells[index], 1), decimals: 1);
        }

        var scaling = scale == 1 ? "" : $", multiplied by {Show.Number(scale)}";
        grid.Footnote($"Covariances with K{scaling}. A negative one damps the variation.");
    }

    private static void AddDensity(ResultBuilder result, List<(string Name, StageContribution Stage)> stages) =>
        result.Table(Density, stages)
            .Text("stage", "Stage", item => item.Name)
            .Number("slope", "Slope of k", item => item.Stage.Density?.Slope.Value, decimals: 2)
            .Limits("", item => item.Stage.Density?.Slope ?? default)
            .Probability("p", "p", item => item.Stage.Density?.Test?.P)
            .Number("reverse_slope", "Reverse slope", item => item.Stage.Density?.ReverseSlope.Value, decimals: 2)
            .Flag("confirmed", "Confirmed", item => item.Stage.Density?.IsConfirmed)
            .Footnote(
                "The slope is that of k on log₁₀ of the number entering. Counting error alone makes it positive, so "
                + "it is confirmed only if the reverse slope, of log N on log next N, is clearly above 1 or below 0.");
}
