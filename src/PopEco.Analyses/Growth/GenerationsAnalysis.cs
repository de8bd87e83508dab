using PopEco.Methods.Growth;

namespace PopEco.Analyses.Growth;

internal sealed class GenerationsAnalysis : Analysis
{
    private static readonly ColumnOption Parents = new(
        "parents", "the parents put into a jar, of both sexes", Holds.Counts, ValueRange.NonNegative);

    private static readonly ColumnOption Offspring = new(
        "offspring", "their offspring of both sexes, without the parents", Holds.Counts, ValueRange.NonNegative);

    private static readonly NumberOption SexRatio = new(
        "sex-ratio", "the males for each female among the parents", ValueRange.From(0).To(1e6))
    { Default = "1" };

    private static readonly NumberOption GenerationTime = new(
        "generation-time", "the length of a generation, in the unit of time wanted for r", ValueRange.Positive)
    { Default = "1" };

    private static readonly NumberOption Sigma = new("sigma", "the σ of the Fujita-Utida line", ValueRange.Share)
    { Otherwise = "its estimate", IsRare = true };

    private static readonly ChoiceOption<ErrorModel> Error =
        CurveFitting.ErrorOption(ErrorModel.Poisson, ErrorModel.Lognormal, ErrorModel.Normal);

    public override string Name => "growth generations";

    public override string Question =>
        "What r and K do the offspring of different numbers of parents imply, and is crowding logistic?";

    public override string Guidance =>
        "Give a row for each jar or culture, with three or more different numbers of parents. The capacity K counts "
        + "parents and offspring together.";

    public override IReadOnlyList<string> Keywords =>
    [
        "density dependence", "parents", "offspring", "logistic", "Beverton-Holt", "Morisita", "Fujita", "Utida",
        "weevil",
    ];

    public override IReadOnlyList<TableForm> Forms => [new("a row for each jar", Parents, Offspring)];

    public override IReadOnlyList<Option> Options => [Parents, Offspring, SexRatio, GenerationTime, Error, Sigma];

    public override IReadOnlyList<TableSpec> Tables => [GenerationsReport.Jars];

    public override IReadOnlyList<ChartSpec> Charts => GenerationsCharts.All;

    public override Example Example =>
        new("weevil-generations-simulated.csv", (CommonOptions.By, "humidity"), (GenerationTime, "25"));

    public override IReadOnlyList<string> References =>
    [
        CurveFitting.Reference,
        "Fujita, H. and Utida, S. (1953) The effect of population density on the growth of an animal population. "
        + "Ecology 34: 488-498.",
        Sources.Morisita1965,
    ];

    public override void Run(Input input, ResultBuilder result)
    {
        var design = new GenerationDesign
        {
            SexRatio = input.Get(SexRatio),
            GenerationTime = input.Get(GenerationTime),
            Sigma = input.Find(Sigma),
        };
        var rows = input.Rows.Complete(Parents, Offspring);
        var (parents, offspring) = (rows.Numbers(Parents), rows.Numbers(Offspring));
        var growth =
            rows.Blame(() => GenerationGrowth.Fit(parents, offspring, design, CurveFitting.Settings(input, Error)));

        CurveFitting.WarnOfQuality(result, rows, growth.Quality, growth.SigmaQuality);
        new GenerationsReport(growth, design, result).Add();
        new GenerationsCharts(growth, rows.Header(Parents), rows.Header(Offspring)).AddTo(result);
    }
}
