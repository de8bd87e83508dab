using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

/// <summary>What several analyses of stands say or draw alike.</summary>
internal static class StandReporting
{
    public const string Warton =
        "Warton, D. I., Wright, I. J., Falster, D. S. and Westoby, M. (2006) Bivariate line-fitting methods for "
        + "allometry. Biological Reviews 81: 259-291.";

    public const string Yoda =
        "Yoda, K., Kira, T., Ogawa, H. and Hozumi, K. (1963) Self-thinning in overcrowded pure stands under "
        + "cultivated and natural conditions. Journal of Biology, Osaka City University 14: 107-129.";

    /// <summary>A negative exponent or other number in a formula.</summary>
    public static string Signed(double? value, int digits = 3) => Show.Number(value, digits).Replace('-', '−');

    /// <summary>", steeper than 1.5 (p = 0.02)", to follow an estimate; nothing if there was no test.</summary>
    public static string VerdictOn(ScalingLine line, double tested)
    {
        var against = $"{Show.Exact(tested)} ({Show.P(line.Test?.P)})";
        return line.Verdict switch
        {
            SlopeVerdict.Consistent => $", consistent with {against}",
            SlopeVerdict.Steeper => $", steeper than {against}",
            SlopeVerdict.Shallower => $", shallower than {against}",
            _ => "",
        };
    }

    /// <summary>At most a given number of items, evenly spread, with the first and the last.</summary>
    public static List<T> Spread<T>(IReadOnlyList<T> items, int most) => items.Count <= most
        ? [.. items]
        : [.. Enumerable.Range(0, most).Select(i => items[(int)((long)i * (items.Count - 1) / (most - 1))])];

    public static void WarnOfExtrapolation(
        this ResultBuilder result,
        IEnumerable<double> asked,
        double low,
        double high)
    {
        var outside = asked.Where(value => value < low || value > high).Distinct().ToList();
        result.WarnIf(
            outside.Count > 0,
            "extrapolation",
            $"The data run from {Show.Number(low)} to {Show.Number(high)}, so nothing checks the prediction at "
            + $"{Show.List(outside.Select(value => Show.Exact(value)))}.");
    }

    /// <summary>The subject completes "… exactly".</summary>
    public static void WarnOfPerfectFit(this ResultBuilder result, bool isPerfect, string subject) => result.WarnIf(
        isPerfect,
        "perfect-fit",
        $"{subject} exactly, as computed values do. Without scatter, intervals have no width and nothing can be "
        + "tested.");

    public static void WarnOfLine(this ResultBuilder result, ScalingLine line)
    {
        result.WarnOfPerfectFit(line.IsPerfectFit, "The points lie on a line");
        result.WarnIf(
            line.IsWeak,
            "weak-relation",
            "No correlation is shown (p ≥ 0.05), so the slope of a major axis, reduced or not, means little. At a "
            + "correlation of exactly 0 it has none.");
        result.WarnIf(
            line.HasOppositeSign,
            "opposite-sign",
            "The points slope the other way from the tested slope. The test of a major axis, reduced or not, is blind "
            + "to sign, so it is left empty.");
    }

    public static Dots Residuals(IEnumerable<FittedSize> rows) => new(
        rows.Points(row => row.Density, row => row.Residual));

    public static Chart ResidualChart(string density, IEnumerable<Mark> marks) =>
        new(Axis.Log(density), new Axis("ln(observed / fitted size)"), [new Rule(0), .. marks])
        {
            Caption = "A residual of 0.1 is a size about 10% above the curve. A bend or a run shows a poor fit.",
        };

    public static TableBuilder<T> Predictions<T>(
        this TableBuilder<T> table,
        Func<T, SizePrediction> row,
        bool hasLimits = true) =>
        table.Exact("density", "Density", item => row(item).Density)
            .Number("size", "Mean size", item => row(item).Size.Value)
            .Limits("", item => row(item).Size).Hidden(hasLimits ? 0 : 2)
            .Number("yield", "Yield", item => row(item).Yield);

    public static TableBuilder<T> Fitted<T>(this TableBuilder<T> table, Func<T, FittedSize> row) =>
        table.Exact("density", "Density", item => row(item).Density)
            .Number("size", "Mean size", item => row(item).Size)
            .Number("fitted", "Fitted", item => row(item).Fitted)
            .Number("residual", "Residual (ln)", item => row(item).Residual, decimals: 3);
}
