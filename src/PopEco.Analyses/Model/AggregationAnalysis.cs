using PopEco.Analyses.Growth;
using PopEco.Methods.Growth;
using PopEco.Methods.Model;

namespace PopEco.Analyses.Model;

internal sealed class AggregationAnalysis : Analysis
{
    private const int Steps = 200;

    private static readonly CurveOptions Curve = new();

    private static readonly NumberListOption Rates = new(
        "rates", "the offspring per head in patches of 1, 2, 3, …, in place of a, b and c", ValueRange.NonNegative)
    { Fewest = 2 };

    private static readonly VarianceLawOptions Law = new(ValueRange.Above(0).To(10), ValueRange.Positive);

    private static readonly NumberOption Initial = new(
        "initial", "the mean per patch at the start", ValueRange.Positive)
    { Default = "5" };

    private static readonly NumberListOption Means = new(
        "means", "the means at which to list the next generation", ValueRange.Positive)
    { Otherwise = "200 equal steps", IsRare = true };

    public override string Name => "model aggregation";

    public override string Question =>
        "What does clumping do to a population's rate of increase, and to its ups and downs?";

    public override string Guidance =>
        "Give the offspring per head as --a, --b and --c, which growth reproduction fits, or as a list of --rates. "
        + "Give the clumping as one of --k, --taylor and --iwao, or as a file of counts per patch.";

    public override IReadOnlyList<string> Keywords =>
    [
        "aggregation", "clumping", "stability", "chaos", "bifurcation", "equilibrium", "total reproductive rate",
        "Yamamura",
    ];

    public override IReadOnlyList<TableForm> Forms => [CountColumns.Form];

    public override bool IsFileOptional => true;

    public override IReadOnlyList<Option> Options =>
    [
        CountColumns.Count, CountColumns.Frequency, .. Curve.All, Rates, .. Law.All, PatchOptions.Mortality, Initial,
        PatchOptions.Generations, Means,
    ];

    public override IReadOnlyList<TableSpec> Tables => AggregationReport.Tables;

    public override IReadOnlyList<ChartSpec> Charts => AggregationCharts.All;

    public override Example Example => new(null, (Curve.A, "0.1"), (Curve.B, "10"), (Curve.C, "10"), (Law.K, "1"))
    { About = "the insect of Yamamura's figs 2.4 and 2.5, whose output collapses above ten a patch" };

    public override IReadOnlyList<string> References => [CurveOptions.Reference, Sources.Yamamura];

    public override void Check(Arguments arguments)
    {
        Array.ForEach(Curve.All, option => arguments.AtMostOneOf(Rates, option));
        if (!arguments.Has(Rates))
        {
            arguments.ExactlyOneOf(Curve.All.FirstOrDefault(arguments.Has) ?? Curve.A, Rates);
            arguments.Need(Curve.All);
        }

        Law.Read(arguments);
    }

    public override void Run(Input input, ResultBuilder result)
    {
        RateCurve curve = input.Find(Rates) is { } rates ? new TabulatedCurve(rates) : Curve.Read(input);
        var observed = input.HasFile ? ObservedPatches.Of(CountColumns.Read(input.Rows), curve) : null;
        var given = Law.Read(input);
        var dynamics = PatchDynamics.Of(curve, new PatchSettings
        {
            Law = given ?? (observed?.K is { } k ? VarianceLaw.NegativeBinomial(k) : null),
            Mortality = input.Get(PatchOptions.Mortality),
            Initial = input.Get(Initial),
            Generations = input.Get(PatchOptions.Generations),
            CancellationToken = input.Resampling.CancellationToken,
        });

        var highest = 4 * dynamics.Equilibria.Max(item => item.Density)
            ?? (curve is CrowdingCurve crowding ? 4 / crowding.A : 2 * input.Get(Rates).Length);
        var means = input.Find(Means) ?? CurveOptions.StepsUpTo(highest, Steps);
        new AggregationReport(dynamics, observed, given, result).Add(means);
        new AggregationCharts(dynamics, highest).AddTo(result);
    }
}
