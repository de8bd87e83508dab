using PopEco.Methods.Statistics;

namespace PopEco.Methods.Trial;

/// <summary>The scale φ by which rises in deviance are judged.</summary>
/// <param name="Value">φ; null when it was to be estimated from a perfect or failed fit.</param>
/// <param name="IsFixed">Whether it is taken as known.</param>
/// <param name="ChiSquare">Pearson's X² over the rows that are not on the boundary.</param>
/// <param name="Df">The number of those rows, less the rank of their part of the design.</param>
internal sealed record GlmScale(double? Value, bool IsFixed, double ChiSquare, int Df)
{
    public bool IsPerfectFit => Df > 0 && ChiSquare < 1e-10;

    private double ErrorDf => IsFixed ? double.PositiveInfinity : Df;

    public static GlmScale Of(GlmFit byRow, bool hasConverged, DevianceSettings settings)
    {
        var columns = byRow.Model.Columns;
        int[] inner = [.. Enumerable.Range(0, columns[0].Length).Where(row => !byRow.IsBoundary(row))];
        var rank = inner.Length == columns[0].Length
            ? columns.Count
            : new PivotedQr([.. columns.Select(column => Array.ConvertAll(inner, row => column[row]))]).Rank;
        var df = inner.Length - rank;
        var scale = new GlmScale(settings.Scale, settings.Scale is not null, byRow.PearsonChiSquare, df);
        if (scale.IsFixed)
        {
            return scale;
        }

        if (scale.Df == 0 && settings.Family == ErrorFamily.Gamma)
        {
            throw new UnsuitableDataException(
                "The model has as many coefficients as there are rows, so the scale of gamma errors cannot be "
                + "estimated. Drop the highest interaction, or fix the scale.")
            { Setting = nameof(settings.Scale) };
        }

        return scale.Df == 0 || settings.Totals?.All(total => total == 1) == true
            ? scale with { Value = 1, IsFixed = true }
            : scale with { Value = hasConverged && !scale.IsPerfectFit ? scale.ChiSquare / scale.Df : null };
    }

    /// <summary>The rise in deviance at which a profile interval ends.</summary>
    public double? Allowance(double level) => Value is { } scale ? Profile.Cutoff(0, scale, ErrorDf, level) : null;

    public HypothesisTest? Test(double? rise, int df) =>
        rise is { } known && NestedModels.FTest(known, df, Value, ErrorDf) is { } test
            ? test with { Df2 = IsFixed ? null : Df }
            : null;
}
