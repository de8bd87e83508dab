using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

/// <summary>Reads columns as the predictors of a model.</summary>
internal static class Predictors
{
    /// <summary>A covariate if the column's role holds numbers, and otherwise a factor.</summary>
    public static Predictor Read(Rows rows, Field field)
    {
        if (field.Role.Holds != Holds.Labels)
        {
            return Predictor.Covariate(field.Header, rows.Numbers(field));
        }

        var levels = rows.Levels(field);
        double? NumberOf(int[] members) =>
            field.Column.TryNumber(rows.InTable(members[0]), out var number) ? number : null;

        return Predictor.Factor(field.Header, levels.Codes, levels.Labels, [.. levels.Members().Select(NumberOf)]);
    }
}
