using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

/// <summary>The columns that the tables of anova and glm share.</summary>
internal static class LevelTables
{
    public const string PairsFootnote =
        "Each interval and p holds for its own pair; Holm's p allows for all the pairs of the factor.";

    public static readonly TableSpec Means = new("means", "Adjusted means");

    /// <summary>People see the limits beside the mean, so that both are rounded alike.</summary>
    public static void AddMeans(ResultBuilder result, IReadOnlyList<LevelMean> means, string scale, bool isTransformed)
    {
        static TableBuilder<LevelMean> Start(TableBuilder<LevelMean> table) => table
            .Text("term", "Term", mean => mean.Term)
            .Text("level", "Level", mean => mean.Level)
            .Exact("n", "Rows", mean => mean.Count)
            .Number("mean", "Mean", mean => mean.Mean.Value);

        var table = Start(result.TableIfAny(Means, means))
            .Number("se", "SE", mean => mean.Mean.StandardError)
            .Limits("", mean => mean.Mean);
        var shown = Start(table.ForPeople(means))
            .Limits("", mean => mean.Mean)
            .Number("se", "SE", mean => mean.Mean.StandardError)
            .Footnote($"Means of {scale}, with the levels of the other factors weighted equally.");
        if (isTransformed)
        {
            table.Estimate("back", "Original scale", mean => mean.BackTransformed);
            shown.Estimate("back", "Original scale", mean => mean.BackTransformed);
        }
    }

    public static TableBuilder<LevelComparison> StartPairs(
        ResultBuilder result,
        TableSpec spec,
        IReadOnlyList<LevelComparison> pairs) => result.TableIfAny(spec, pairs)
            .Text("term", "Term", pair => pair.Term)
            .Text("level", "Level", pair => pair.Level)
            .Text("versus", "Versus", pair => pair.Versus);

    public static TableBuilder<LevelComparison> Tests(this TableBuilder<LevelComparison> pairs) =>
        pairs.Probability("p", "p", pair => pair.P).Probability("p_holm", "Holm's p", pair => pair.HolmP);
}
