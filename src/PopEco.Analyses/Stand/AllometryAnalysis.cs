using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

internal sealed class AllometryAnalysis : Analysis
{
    public static readonly ChoiceOption<LineMethod> Method = new(
        "method",
        "how the line is fitted",
        ("rma", LineMethod.ReducedMajorAxis, "reduced major axis"),
        ("ols", LineMethod.LeastSquares, "least squares"),
        ("ma", LineMethod.MajorAxis, "major axis"))
    { Default = "rma" };

    private static readonly ColumnOption X = new(
        "x", "the first measurement, not logged", Holds.Numbers, ValueRange.Positive);

    private static readonly ColumnOption Y = new(
        "y", "the second measurement, not logged", Holds.Numbers, ValueRange.Positive);

    private static readonly ColumnOption Compare = new("compare", "groups whose slopes are compared", Holds.Labels);

    private static readonly NumberOption Slope = new("slope", "the slope to test, not 0", ValueRange.Any)
    { Default = "1" };

    private static readonly NumberListOption At = new("at", "values of x to predict y for", ValueRange.Positive);

    public override string Name => "stand allometry";

    public override string Question => "By what power does one body measurement grow with another?";

    public override string Guidance =>
        "Give the raw measurements; popeco takes their base-10 logarithms. The reduced major axis is what the R "
        + "packages smatr and lmodel2 call SMA, and is not lmodel2's RMA.";

    public override IReadOnlyList<string> Keywords =>
    [
        "scaling", "power law", "reduced major axis", "standardised major axis", "SMA", "model II regression",
        "biomass",
    ];

    public override IReadOnlyList<TableForm> Forms => [new("a row for each individual or species", X, Y)];

    public override IReadOnlyList<Option> Options => [X, Y, Compare, Method, Slope, At];

    public override IReadOnlyList<TableSpec> Tables => AllometryReport.Tables;

    public override IReadOnlyList<ChartSpec> Charts => AllometryCharts.All;

    public override Example Example =>
        new("mammal-brain-body.csv", (X, "body"), (Y, "brain"), (Slope, "0.75"), (At, "100"));

    public override IReadOnlyList<string> References => [StandReporting.Warton];

    public override void Check(Arguments arguments)
    {
        if (arguments.Get(Slope) == 0)
        {
            throw new CommandException(
                $"{Slope} 0: a major axis cannot be tested against 0. Give another slope.", Slope);
        }
    }

    public override void Run(Input input, ResultBuilder result)
    {
        var rows = input.Rows.Complete(X, Y, Compare);
        var (x, y) = (rows.Numbers(X), rows.Numbers(Y));
        var settings = new AllometrySettings
        {
            Method = input.Get(Method),
            Slope = input.Get(Slope),
            Groups = rows.Has(Compare) ? rows.Labels(Compare) : null,
            At = input.Find(At) ?? [],
            Level = input.Level,
        };
        var allometry = Allometry.Of(x, y, settings);

        new AllometryReport(allometry, settings, rows.Header(X), rows.Header(Y)).AddTo(result);
        result.WarnOfExtrapolation(settings.At, x.Min(), x.Max());
        new AllometryCharts(allometry, x, y, settings.Groups).AddTo(result, rows.Header(X), rows.Header(Y));
    }
}
