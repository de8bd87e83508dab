using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

/// <summary>The columns that the tables of anova and glm share.</summary>
internal static class LevelTables
{
    public const string PairsFootnote =
        "Each interval and p holds for its own pair; Holm's p allows for all the pairs of the factor.";

    public static readonly TableSpec Means = new("means", "Adjusted means");

    /// <summary>
    /// The means, less those of any term whose levels are all drawn to one limit by a level of another factor that had
    /// none, or all. To a reader they would say that nothing was found anywhere.
    /// </summary>
    public static List<LevelMean> Telling(IReadOnlyList<LevelMean> means)
    {
        var telling = means.GroupBy(mean => mean.Term).Where(term => !IsAtOneLimit([.. term])).ToList();
        return telling.Count == 0 ? [.. means] : [.. telling.SelectMany(term => term)];
    }

    /// <summary>People see the limits beside the mean, so that both are rounded alike.</summary>
    public static void AddMeans(ResultBuilder result, IReadOnlyList<LevelMean> means, string scale, bool isTransformed)
    {
        static TableBuilder<LevelMean> Start(TableBuilder<LevelMean> table) => table
            .Text("term", "Term", mean => mean.Term)
            .Text("level", "Level", mean => mean.Level)
            .Exact("n", "Rows", mean => mean.Count)
            .Number("mean", "Mean", mean => mean.Mean.Value);

        var table = Start(result.Table(Means, means))
            .Number("se", "SE", mean => mean.Mean.StandardError)
            .Limits("", mean => mean.Mean);
        var telling = Telling(means);
        var omission = telling.Count < means.Count
            ? $" Those of {Show.List(means.Except(telling).Select(mean => mean.Term).Distinct())} are left out, since "
                + "averaging over rows with none, or all, puts every one at the same limit."
            : "";
        var shown = Start(table.ForPeople(telling))
            .Limits("", mean => mean.Mean)
            .Number("se", "SE", mean => mean.Mean.StandardError)
            .Footnote($"Means of {scale}, with the levels of the other factors weighted equally.{omission}");
        if (isTransformed)
        {
            table.Estimate("back", "Original scale", mean => mean.BackTransformed);
            shown.Estimate("back", "Original scale", mean => mean.BackTransformed);
        }
    }

    public static TableBuilder<LevelComparison> Levels(this TableBuilder<LevelComparison> pairs) => pairs
        .Text("term", "Term", pair => pair.Term)
        .Text("level", "Level", pair => pair.Level)
        .Text("versus", "Versus", pair => pair.Versus);

    public static TableBuilder<LevelComparison> Tests(this TableBuilder<LevelComparison> pairs) =>
        pairs.Probability("p", "p", pair => pair.P).Probability("p_holm", "Holm's p", pair => pair.HolmP);

    private static bool IsAtOneLimit(List<LevelMean> means) => means.TrueForAll(level =>
        level.Mean is { StandardError: null, Lower: not null, Value: 0 or 1 }
        && level.Mean.Value == means[0].Mean.Value);
}
