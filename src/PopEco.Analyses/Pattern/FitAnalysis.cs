using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

internal sealed class FitAnalysis : Analysis
{
    private static readonly NumberOption MinExpected = new(
        "min-expected", "the fewest units that a class of the χ² test may expect", ValueRange.Positive)
    { Default = "5", IsRare = true };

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

    public override IReadOnlyList<ChartSpec> Charts => [CountCharts.AgainstModels, CountCharts.Rootogram];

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

        new FitReport(result, fit, input.Level).Write();
        new CountCharts(CountColumns.Subject(input.Rows)).Add(result, fit);
        Offer(result, fit);
        result.Methods =
            "The Poisson, negative binomial (Bliss and Fisher 1953), two-part Poisson mixture, Neyman (1939) type A "
            + "and Thomas (1949) distributions were fitted by maximum likelihood and compared by AIC. The "
            + $"{result.Level} intervals are from the profile likelihood. Fit was tested by χ², with counts pooled "
            + $"so that each class expected at least {Show.Exact(minExpected)} units under the model tested.";
    }

    private static void Offer(ResultBuilder result, CountModels fit) => new ReadyOptions()
        .Iwao(new(CountModel.Poisson), 0, 1)
        .K(new(CountModel.NegativeBinomial), fit.K.Value)
        .Iwao(new(CountModel.NeymanA), fit.NeymanSize.Value, 1)
        .Iwao(new(CountModel.Thomas), fit.ThomasAlpha, 1)
        .Offer(
            result,
            fit.Models.Where(row => row.Aic is not null).OrderBy(row => row.Aic).Select(Enum (row) => row.Model),
            "Each row has its distribution's variance; the plans take no mixture. At other densities the "
            + "variance may follow another law, which takes several samples and pattern variance to find.");
}
