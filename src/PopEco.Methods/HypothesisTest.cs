using PopEco.Methods.Statistics;

namespace PopEco.Methods;

/// <summary>The outcome of a significance test.</summary>
/// <param name="Statistic">The test statistic.</param>
/// <param name="P">The probability of a statistic at least as extreme under the null hypothesis.</param>
/// <param name="Df">The degrees of freedom; the numerator's for an F test.</param>
/// <param name="Df2">The denominator's degrees of freedom of an F test.</param>
public sealed record HypothesisTest(double Statistic, double P, double? Df = null, double? Df2 = null)
{
    internal static HypothesisTest ChiSquare(double statistic, double df) =>
        new(statistic, Tails.ChiSquareUpper(statistic, df), df);

    internal static HypothesisTest TwoSidedChiSquare(double statistic, double df) =>
        new(statistic, Tails.TwoSided(Tails.ChiSquareLower(statistic, df), Tails.ChiSquareUpper(statistic, df)), df);

    internal static HypothesisTest F(double statistic, double df, double df2) =>
        new(statistic, Tails.FUpper(statistic, df, df2), df, df2);

    internal static HypothesisTest TwoSidedT(double statistic, double df) =>
        new(statistic, Tails.StudentTwoSided(statistic, df), df);

    internal static HypothesisTest TwoSidedNormal(double statistic) =>
        new(statistic, 2 * Tails.NormalUpper(Math.Abs(statistic)));
}
