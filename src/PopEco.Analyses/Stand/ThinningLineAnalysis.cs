using PopEco.Methods.Stand;
using static PopEco.Analyses.Stand.StandReporting;

namespace PopEco.Analyses.Stand;

internal sealed class ThinningLineAnalysis : Analysis
{
    private static readonly NumberOption Alpha = new("alpha", "the exponent to test", ValueRange.Positive)
    { Default = "1.5" };

    private static readonly NumberOption Quantile = new(
        "quantile", "the share of stands that lie below the boundary", ValueRange.From(0.5).Below(1))
    { Default = "0.95" };

    private static readonly TableSpec Lines = new("lines", "Size = K × density^−α, fitted three ways");
    private static readonly TableSpec Stands = new("stands", "The relative density of each stand", TableUse.Detail);
    private static readonly ChartSpec SizeChart = new("size", "Mean size against density");
    private static readonly ChartSpec YieldChart = new("yield", "Yield against density");

    public override string Name => "stand thinning-line";

    public override string Question =>
        "What is the largest mean size that a stand can carry at a given density, and is the slope 3/2?";

    public override string Guidance =>
        "If some stands are still open, read the upper boundary and not the headline. With quadratic mean diameter as "
        + "the size this is the density-diameter limit of forestry, whose exponent is not 3/2: set --alpha.";

    public override IReadOnlyList<string> Keywords =>
        ["self-thinning", "3/2 power law", "Yoda", "Reineke", "quantile regression", "relative density", "stocking"];

    public override IReadOnlyList<TableForm> Forms => StandColumns.Forms("each plot");

    public override IReadOnlyList<Option> Options => [.. StandColumns.Options, Alpha, Quantile];

    public override IReadOnlyList<TableSpec> Tables => [Lines, Stands];

    public override IReadOnlyList<ChartSpec> Charts => [SizeChart, YieldChart];

    public override Example Example => new("self-thinning-plots-simulated.csv");

    public override IReadOnlyList<string> References =>
    [
        "Koenker, R. and Bassett, G. (1978) Regression quantiles. Econometrica 46: 33-50.",
        Warton,
        Yoda,
    ];

    public override void Check(Arguments arguments) => StandColumns.Check(arguments);

    public override void Run(Input input, ResultBuilder result)
    {
        var stands = StandColumns.Read(input);
        var (alpha, quantile) = (input.Get(Alpha), input.Get(Quantile));
        var line = ThinningLine.Of(stands.Densities, stands.Sizes, alpha, quantile, input.Level);
        Fit[] fits =
        [
            new("rma", "Reduced major axis", line.ReducedMajorAxis),
            new("ols", "Least squares", line.LeastSquares),
            new("quantile", "Upper boundary", line.Boundary),
        ];

        result.Answer = Answer(result, line, alpha);
        result.Finding("slope", $"Exponent against {Show.Exact(alpha)}", line.Verdict);
        result.Headline("alpha", "Exponent α", line.ReducedMajorAxis.Alpha);
        result.Headline("constant", "Constant K", line.ReducedMajorAxis.Constant);
        result.Estimate("r_squared", "r² of the logarithms", line.RSquared);
        result.Test("alpha", $"α = {Show.Exact(alpha)} (F)", line.ReducedMajorAxis.Test);
        result.Test("yield", "Yield is unrelated to density (F)", line.YieldTest);
        AddTables(result, fits, stands, alpha);
        AddWarnings(result, line, stands);
        foreach (var view in stands.Views())
        {
            result.Chart(view.IsYield ? YieldChart : SizeChart, () => Draw(view, fits, stands, alpha));
        }

        result.Note("The intervals take the rows as independent, which repeated censuses of one plot are not.");
        result.Note(
            "Mean size is yield over density, so r² is high even when yield is constant. The evidence for a thinning "
            + "line is the test of yield.");
        result.Methods =
            "The thinning law w = K ρ^−α (Yoda et al. 1963) was fitted to the logarithms of mean size and density by "
            + $"the reduced major axis and by least squares, with {result.Level} intervals and tests of α = "
            + $"{Show.Exact(alpha)} after Warton et al. (2006). The upper boundary is the {Show.Exact(quantile)} "
            + "regression quantile (Koenker and Bassett 1978), with limits from inverting the rank-score test.";
    }

    private static string Answer(ResultBuilder result, ThinningLine line, double alpha)
    {
        var axis = line.ReducedMajorAxis;
        var tested = $"{Show.Exact(alpha)} ({Show.P(axis.Test?.P)})";
        var verdict = line.Verdict switch
        {
            SlopeVerdict.Consistent => $", consistent with {tested}",
            SlopeVerdict.Steeper => $", steeper than {tested}",
            SlopeVerdict.Shallower => $", shallower than {tested}",
            _ => "",
        };
        var headline = axis.Alpha.Value is null
            ? "Size and density are quite uncorrelated."
            : $"The exponent α is {result.Describe(axis.Alpha)}{verdict}. That line runs through the middle of the "
                + "points, so it suits fully crowded stands only.";
        var doubt = line.YieldRises
            ? ""
            : " But yield is not shown to rise as density falls, so self-thinning is not shown.";
        return $"{headline} The upper boundary is size = {Show.Number(line.Boundary.Constant.Value)} × "
            + $"density^{Signed(-line.Boundary.Alpha.Value, 4)}.{doubt}";
    }

    private static void AddTables(ResultBuilder result, Fit[] fits, StandColumns stands, double alpha)
    {
        result.Table(Lines, fits)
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
                "relative_density", "Relative density", i => fits[^1].Law.RelativeDensity(densities[i], sizes[i]), 2)
            .Footnote(
                "1 is full stocking for plants of that size, on the upper boundary. Empty unless the boundary falls.");
    }

    private static void AddWarnings(ResultBuilder result, ThinningLine line, StandColumns stands)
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
            + $"{Quantile}.");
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

    private static Chart Draw(View view, Fit[] fits, StandColumns stands, double alpha)
    {
        var (low, high, boundary) = (stands.Densities.Min(), stands.Densities.Max(), fits[^1].Law);
        Line Parallel(double share) => view.Curve(density => boundary.SizeAt(density / share), low, high) with
        {
            Ink = Ink.Grey,
            Weight = 0.7,
            Label = "Relative density 0.8, 0.6, 0.4, 0.2",
            IsGuide = true,
        };

        // The guide is set a little above the boundary, so that neither hides the other.
        var middle = Math.Sqrt(low) * Math.Sqrt(high);
        var guide = view.Curve(
            density => 1.5 * boundary.SizeAt(middle) * Math.Pow(density / middle, -alpha), low, high);
        double[] shares = boundary.Alpha.Value > 0 ? [0.8, 0.6, 0.4, 0.2] : [];
        return new Chart(new Panel(
            view.X,
            view.Y,
            [
                new Dots(stands.Densities.Zip(stands.Sizes, (density, size) => view.Point(density, size)))
                {
                    Ink = Ink.Grey,
                    Size = 2.4,
                },
                .. fits.Select(
                    (fit, i) =>
                        view.Curve(fit.Law.SizeAt, low, high) with { Label = fit.Name, Ink = Ink.Series(2 - i) }),
                guide with
                {
                    Label = $"Slope for α = {Show.Exact(alpha)}",
                    Ink = Ink.Black,
                    Dash = Dash.DashDot,
                    Weight = 1,
                    IsGuide = true,
                },
                .. shares.Select(Parallel),
            ])
        { IsTall = true })
        {
            Caption = "The thin parallels count down from the upper boundary. The tested slope is drawn at an "
                + "arbitrary height.",
        };
    }

    private sealed record Fit(string Key, string Name, ThinningLaw Law);
}
