using PopEco.Methods.Stand;
using static PopEco.Analyses.Stand.StandReporting;

namespace PopEco.Analyses.Stand;

internal sealed class ThinningLineAnalysis : Analysis
{
    public static readonly NumberOption Quantile = new(
        "quantile", "the share of stands that lie below the boundary", ValueRange.From(0.5).Below(1))
    { Default = "0.95" };

    private static readonly NumberOption Alpha = new("alpha", "the exponent to test", ValueRange.Positive)
    { Default = "1.5" };

    public override string Name => "stand thinning-line";

    public override string Question =>
        "How large can plants be at each density, and does that limit follow the 3/2 power law?";

    public override string Guidance =>
        "If some stands are still open, read the upper boundary and not the headline. With quadratic mean diameter as "
        + "the size this is the density-diameter limit of forestry, whose exponent is not 3/2: set --alpha.";

    public override IReadOnlyList<string> Keywords =>
        ["self-thinning", "3/2 power law", "Yoda", "Reineke", "quantile regression", "relative density", "stocking"];

    public override IReadOnlyList<TableForm> Forms => StandColumns.Forms("each plot");

    public override IReadOnlyList<Option> Options => [.. StandColumns.Options, Alpha, Quantile];

    public override IReadOnlyList<TableSpec> Tables => ThinningLineReport.Tables;

    public override IReadOnlyList<ChartSpec> Charts => ThinningLineCharts.All;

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
        NamedLaw[] laws =
        [
            new("rma", "Reduced major axis", line.ReducedMajorAxis),
            new("ols", "Least squares", line.LeastSquares),
            new("quantile", "Upper boundary", line.Boundary),
        ];

        new ThinningLineReport(line, laws, stands, alpha, quantile).AddTo(result);
        new ThinningLineCharts(line.Boundary, laws, stands, alpha).AddTo(result);
    }
}

/// <summary>A fitted line, with its key for programs and its name for people.</summary>
internal sealed record NamedLaw(string Key, string Name, ThinningLaw Law);
