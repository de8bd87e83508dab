using PopEco.Methods.Stand;
using static PopEco.Analyses.Stand.StandReporting;

namespace PopEco.Analyses.Stand;

/// <summary>The words and tables of <see cref="ThinningLineAnalysis"/>.</summary>
internal sealed class ThinningLineReport(
    ThinningLine line, NamedLaw[] laws, StandColumns stands, double alpha, double quantile)
{
    private static readonly TableSpec Lines = new("lines", "Size = K × density^−α, fitted three ways");
    private static readonly TableSpec Stands = new("stands", "The relative density of each stand", TableUse.Detail);

    public static TableSpec[] Tables => [Lines, Stands];

    public void AddTo(ResultBuilder result)
    {
        result.Answer = Answer(result);
        result.Finding("slope", $"Exponent against {Show.Exact(alpha)}", line.Verdict);
        result.Headline("alpha", "Exponent α", line.ReducedMajorAxis.Alpha);
        result.Headline("constant", "Constant K", line.ReducedMajorAxis.Constant);
        result.Estimate("r_squared", "r² of the logarithms", line.RSquared);
        result.Test("alpha", $"α = {Show.Exact(alpha)} (F)", line.ReducedMajorAxis.Test);
        result.Test("yield", "Yield is unrelated to density (F)", line.YieldTest);
        AddTables(result);
        AddWarnings(result);
        result.Note("Each row counts as a separate stand. If plots were remeasured, the intervals are too narrow.");
        result.Note(
            "Mean size is yield over density, so r² is high even when yield is constant. The evidence for a thinning "
            + "line is the test of yield.");
        result.Methods =
            "The thinning law w = K ρ^−α (Yoda et al. 1963) was fitted to the logarithms of mean size and density by "
            + $"the reduced major axis and by least squares, with {result.Level} intervals and tests of α = "
            + $"{Show.Exact(alpha)} after Warton et al. (2006). The upper boundary is the {Show.Exact(quantile)} "
            + "regression quantile (Koenker and Bassett 1978), with limits from inverting the rank-score test.";
    }

    private string Answer(ResultBuilder result)
    {
        var exponent = line.ReducedMajorAxis.Alpha;
        var headline = exponent.Value is null
            ? "Size and density are quite uncorrelated."
            : $"The exponent α is {result.Describe(exponent)}{VerdictOn(line.Middle, alpha)}. That line runs through "
                + "the middle of the points, so it suits fully crowded stands only.";
        var doubt = line.YieldRises ? "" : ", but self-thinning is not shown: yield may not rise as density falls";
        return $"{headline} The upper boundary is size = {Show.Number(line.Boundary.Constant.Value)} × "
            + $"density^{Signed(-line.Boundary.Alpha.Value, 4)}{doubt}.";
    }

    private void AddTables(ResultBuilder result)
    {
        result.Table(Lines, laws)
            .Text("method", "Method", fit => fit.Key).ShownAs(fit => fit.Name)
            .Number("alpha", "α", fit => fit.Law.Alpha.Value, decimals: 3).Limits("", fit => fit.Law.Alpha)
            .Estimate("constant", "K", fit => fit.Law.Constant)
            .Probability("p", "p", fit => fit.Law.Test?.P)
            .Footnote($"p tests α against {Show.Exact(alpha)}. The boundary's K has no interval.");

        var (densities, sizes) = (stands.Densities, stands.Sizes);
        result.Table<int>(Stands, [.. Enumerable.Range(0, sizes.Length)])
            .Exact("row", "Row", i => stands.Rows.RowNumber(i))
            .Exact("density", "Density", i => densities[i])
            .Number("size", "Mean size", i => sizes[i])
            .Number("yield", "Yield", i => sizes[i] * densities[i])
            .Number(
                "relative_density", "Relative density", i => line.Boundary.RelativeDensity(densities[i], sizes[i]), 2)
            .Footnote(
                "A stand on the upper boundary is fully stocked, and has 1. Empty unless the boundary falls.");
    }

    private void AddWarnings(ResultBuilder result)
    {
        result.WarnOfLine(line.Middle);
        result.WarnIf(
            !line.YieldRises,
            "yield-unrelated",
            "Yield does not clearly rise as density falls. Size can fall with density merely because yield is shared "
            + "among more plants, and that is no thinning line.");
        result.WarnIf(
            line.ExpectedAbove < 3,
            "few-above-boundary",
            "Fewer than 3 stands lie above the boundary, so it rests on the outermost. Add stands, or lower "
            + $"{ThinningLineAnalysis.Quantile}.");
        result.WarnIf(
            stands.Densities.Max() < 3 * stands.Densities.Min(),
            "narrow-range",
            "The densities differ less than threefold, which is too little to fix a slope well.");
        result.WarnIf(
            line.Boundary.Alpha is { Lower: null } or { Upper: null },
            "open-interval",
            "These stands do not bound the exponent of the upper boundary on both sides.");
        result.WarnIf(
            line.LeastSquares.Constant.Upper is null || line.Boundary.Constant.Value is null
                || line.ReducedMajorAxis is { Alpha.Value: not null, Constant.Upper: null },
            "open-interval",
            "A K, or its upper limit, is too large to be written, and is left empty.");
        result.WarnIf(
            line.Boundary.Alpha.Value <= 0,
            "boundary-not-falling",
            "The upper boundary does not fall with density, so the stands have no relative density.");
    }
}
