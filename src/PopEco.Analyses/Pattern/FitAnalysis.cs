using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

internal sealed class FitAnalysis : Analysis
{
    private static readonly NumberOption MinExpected = new(
        "min-expected", "the fewest units that a class of the χ² test may expect", ValueRange.Positive)
    { Default = "5", IsRare = true };

    private static readonly ChartSpec Histogram = new("histogram", "Counts with the fitted distributions");
    private static readonly ChartSpec Rootogram = new("rootogram", "Hanging rootogram of the best distribution");

    public override string Name => "pattern fit";

    public override string Question => "Which distribution describes these counts?";

    public override string Guidance =>
        "The units must be of one size and from one population, and the empty ones must be in the table too. Telling "
        + "the clumped distributions apart takes hundreds of units.";

    public override IReadOnlyList<string> Keywords =>
    [
        "negative binomial", "k", "Poisson", "Neyman type A", "Thomas", "Pólya-Eggenberger", "mixture",
        "goodness of fit",
    ];

    public override IReadOnlyList<TableForm> Forms => [CountColumns.Form];

    public override IReadOnlyList<Option> Options => [CountColumns.Count, CountColumns.Frequency, MinExpected];

    public override IReadOnlyList<TableSpec> Tables =>
        [FitReport.Models, FitReport.Frequencies, FitReport.Classes, ReadyOptions.Table];

    public override IReadOnlyList<ChartSpec> Charts => [Histogram, Rootogram];

    public override Example Example => new("apple-red-mites.csv");

    public override IReadOnlyList<string> References =>
    [
        "Bliss, C. I. and Fisher, R. A. (1953) Fitting the negative binomial distribution to biological data. "
        + "Biometrics 9: 176-200.",
        Sources.MorisitaEcology,
        "Neyman, J. (1939) On a new class of \"contagious\" distributions, applicable in entomology and bacteriology. "
            + "Annals of Mathematical Statistics 10: 35-57.",
        "Thomas, M. (1949) A generalization of Poisson's binomial limit for use in ecology. Biometrika 36: 18-25.",
    ];

    public override void Run(Input input, ResultBuilder result)
    {
        var minExpected = input.Get(MinExpected);
        var fit = CountModels.Of(CountColumns.Read(input.Rows), input.Level, minExpected);
        var across = Axis.Whole($"{CountColumns.Subject(input.Rows)} in a unit");
        new FitReport(result, fit, input.Level).Write();
        result.Chart(Histogram, () => HistogramOf(fit, across));
        result.Chart(Rootogram, () => RootogramOf(fit, across));
        Offer(result, fit);
        result.Methods =
            "The Poisson, negative binomial (Bliss and Fisher 1953), two-part Poisson mixture, Neyman (1939) type A "
            + "and Thomas (1949) distributions were fitted by maximum likelihood and compared by AIC. The "
            + $"{result.Level} limits are from the profile likelihood. Fit was tested by χ², with counts pooled so "
            + $"that each class expected at least {Show.Exact(minExpected)} units under the model tested.";
    }

    private static void Offer(ResultBuilder result, CountModels fit) => new ReadyOptions()
        .Iwao("poisson", 0, 1)
        .K("negative-binomial", fit.K.Value)
        .Iwao("neyman-a", fit.NeymanSize.Value, 1)
        .Iwao("thomas", fit.ThomasAlpha, 1)
        .Offer(
            result,
            fit.Models.Where(row => row.Aic is not null).OrderBy(row => row.Aic).Select(row => Kebab.Of(row.Model)),
            "Each row has its distribution's variance; the plans take no mixture. One sample cannot show how the "
            + "variance changes with density: for that, give several to pattern variance.");

    private static double BarWidth(CountModels fit) =>
        ListsEveryCount(fit) ? 0.8 : Math.Max(0.8, (fit.Observed[^1].Count - fit.Observed[0].Count) / 200);

    private static bool ListsEveryCount(CountModels fit) => fit.Observed[^1].Count == fit.Observed.Count - 1;

    private static Line Expected(CountModels fit, CountModelFit model, Func<double, double> scale) =>
        new(fit.Observed.Select((row, i) => new ChartPoint(row.Count, scale(model.Expected[i]))))
        {
            Label = FitReport.NameOf(model.Model),
            Ink = model.Model == CountModel.Poisson ? Ink.Black : Ink.Series((int)model.Model - 1),
            HasMarkers = true,
            Weight = 1.4,
        };

    private static Chart HistogramOf(CountModels fit, Axis across) => new(
        across,
        Axis.FromZero("Units"),
        [
            new Bars(fit.Observed.Bars(row => row.Count, row => row.Units))
            { Label = "Observed", Ink = Ink.Grey with { Dash = Dash.Dashed }, Width = BarWidth(fit) },
            .. fit.Models
                .Where(model => model is { Aic: not null, HasCollapsed: false })
                .Select(model => Expected(fit, model, units => units)),
        ])
    { Caption = "Lines join the numbers of units that each distribution expects." };

    private static Chart RootogramOf(CountModels fit, Axis across)
    {
        var tops = fit.Best.Expected.Select(Math.Sqrt).ToList();
        var bars = fit.Observed.Select((row, i) => new ChartBar(row.Count, tops[i], tops[i] - Math.Sqrt(row.Units)));
        return new Chart(
            across,
            new Axis("Square root of units"),
            new Bars(bars) { Label = "Observed", Ink = Ink.Grey with { Dash = Dash.Dashed }, Width = BarWidth(fit) },
            new Rule(0),
            Expected(fit, fit.Best, Math.Sqrt))
        {
            Caption = "The bars hang from the fitted curve. One that ends below 0 holds more units than expected, "
                + "and one above 0 fewer.",
        };
    }
}
