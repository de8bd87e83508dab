using PopEco.Analyses.Growth;
using PopEco.Methods.Model;

namespace PopEco.Analyses.Model;

internal sealed class ResourceAnalysis : Analysis
{
    private static readonly CurveOptions Curve = new("the resource of an undamaged plant", areRequired: true);
    private static readonly NumberTupleOption Dense = Within("dense");
    private static readonly NumberTupleOption Sparse = Within("sparse");

    private static readonly NumberOption Mean = new(
        "mean", "the mean feeding pressure over all plots", ValueRange.Positive)
    { Otherwise = "the threshold of the curve" };

    private static readonly NumberOption Variance = new(
        "variance", "the variance of the plots' mean pressures", ValueRange.Positive)
    { IsRequired = true };

    public override string Name => "model resource";

    public override string Question =>
        "Does wide spacing, which keeps larvae on their own plant, even out the food left between plots?";

    public override string Guidance =>
        "With x larvae feeding, a plant is left with c/(1 + (ax)^b), which growth reproduction fits with --rate. "
        + "Larvae that move even out the pressure, so a dense plot has the smaller variance among its plants.";

    public override IReadOnlyList<string> Keywords =>
    [
        "resource", "discontinuity", "planting density", "herbivory", "defoliation", "stability", "cabbage", "Yamamura",
    ];

    public override IReadOnlyList<Option> Options => [.. Curve.All, Dense, Sparse, Mean, Variance];

    public override IReadOnlyList<TableSpec> Tables => ResourceReport.Tables;

    public override IReadOnlyList<ChartSpec> Charts => ResourceCharts.All;

    public override Example Example => new(
        null, (Curve.A, "0.1"), (Curve.B, "4"), (Curve.C, "100"), (Dense, "0.5"), (Sparse, "3"), (Variance, "1"))
    { About = "made-up plants that lose half their leaf to ten larvae" };

    public override IReadOnlyList<string> References => [CurveOptions.Reference, Sources.Yamamura];

    public override void Check(Arguments arguments) => MeanOf(arguments);

    public override void Run(Input input, ResultBuilder result)
    {
        WithinPlotVariance Law(NumberTupleOption option) => new(
            input.Get(option)[0], input.Get(option).ElementAtOrDefault(1));

        var (curve, mean, variance) = (Curve.Read(input), MeanOf(input), input.Get(Variance));
        var stability = ModelRefusals.AsWrongCommand(
            this, () => ResourceStability.Of(curve, Law(Dense), Law(Sparse), mean, variance));
        var scenario = new ResourceScenario(stability, curve, mean, variance);
        new ResourceReport(scenario, result).Add();
        ResourceCharts.Add(result, scenario);
    }

    private static NumberTupleOption Within(string planting) => new(
        planting,
        $"the variance of pressure among the plants of a {planting} plot with mean m: A m^B, or just A",
        ("A", ValueRange.NonNegative),
        ("B", ValueRange.From(0).To(10)))
    { IsLastOptional = true, IsRequired = true };

    private static double MeanOf(Arguments arguments) =>
        arguments.Find(Mean) ?? Curve.Read(arguments).RateInflection ?? throw new CommandException(
            $"{Mean} is needed: with {Curve.B} at 1 or less, the curve has no threshold to take its place.", Mean);
}
