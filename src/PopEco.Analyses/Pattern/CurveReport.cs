using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

/// <summary>What the reports on variance and on occupancy against the mean have in common.</summary>
internal static class CurveReport
{
    public const string MacKinnonWhite =
        "MacKinnon, J. G. and White, H. (1985) Some heteroskedasticity-consistent covariance matrix estimators with "
        + "improved finite sample properties. Journal of Econometrics 29: 305-325.";

    private const int FewSamples = 10;

    public static void AddModels<TModel>(
        ResultBuilder result,
        TableSpec spec,
        IReadOnlyList<FittedCurve<TModel>> models,
        Func<TModel, string> equation,
        string footnote)
        where TModel : struct, Enum
    {
        result.Table(spec, models)
            .Word("model", "Model", row => row.Model).ShownAs(row => PatternWords.NameOf(row.Model))
            .Text("equation", "Equation", row => equation(row.Model))
            .Number("rss", "RSS", row => row.Rss).ShownAs(row => IsPerfect(row) ? "0" : Show.Number(row.Rss))
            .Number("r_squared", "R²", row => row.RSquared, decimals: 3)
            .Number("aic", "AIC", row => row.Aic).Hidden()
            .Number("delta_aic", "ΔAIC", row => row.DeltaAic, decimals: 1)
            .ShownAs(row => row.DeltaAic < 0.05 ? "0.0" : null)
            .Footnote($"{footnote} Curves within about 2 of the best AIC fit equally well.");
        var failed = models.Where(row => row.Rss is null).Select(row => $"\"{PatternWords.NameOf(row.Model)}\"");
        result.WarnIf(
            failed.Any(),
            "not-fitted",
            $"No fit was found for {Show.List(failed, "or")}: these samples do not have that shape. The other curves "
            + "stand.");
    }

    public static bool IsPerfect<TModel>(FittedCurve<TModel> curve)
        where TModel : struct, Enum => curve is { Rss: not null, Aic: null };

    public static void WarnOfLimits(ResultBuilder result, int samples, bool lacksLimits)
    {
        result.WarnIf(
            samples < FewSamples,
            "few-samples",
            $"Only {samples} samples were fitted. With fewer than {FewSamples} the curves are rough and hard to tell "
            + "apart.");
        result.WarnIf(
            lacksLimits,
            "undefined-index",
            "A curve passes through every sample, or is fixed by a single one. Its scatter is then unknown, and so are "
            + "the intervals, tests and AIC that depend on it.");
    }

    /// <summary>The fitted curves over a range of means, the best drawn heaviest.</summary>
    public static IEnumerable<Mark> Lines<TModel>(
        IReadOnlyList<FittedCurve<TModel>> models,
        TModel best,
        double from,
        double to)
        where TModel : struct, Enum => models.Index().Where(row => row.Item.Rss is not null).Select(row =>
            Line.Curve(row.Item.At, from, to, inLogSteps: true) with
            {
                Label = PatternWords.NameOf(row.Item.Model),
                Ink = Ink.Series(row.Index),
                Weight = row.Item.Model.Equals(best) ? 2.6 : 1.6,
            });
}
