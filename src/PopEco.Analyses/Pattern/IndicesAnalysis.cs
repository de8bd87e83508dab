using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

internal sealed class IndicesAnalysis : Analysis
{
    public override string Name => "pattern indices";

    public override string Question => "How far from random are the counts: clumped, or even?";

    public override string Guidance => "The units must be of one size, and the empty ones must be in the table too.";

    public override IReadOnlyList<string> Keywords =>
    [
        "Morisita", "I-delta", "dispersion", "aggregation", "Lloyd", "mean crowding", "patchiness", "Kuno",
        "variance to mean ratio",
    ];

    public override IReadOnlyList<TableForm> Forms => [CountColumns.Form];

    public override IReadOnlyList<Option> Options => [CountColumns.Count, CountColumns.Frequency];

    public override IReadOnlyList<TableSpec> Tables => [IndicesReport.Frequencies];

    public override IReadOnlyList<ChartSpec> Charts => [CountCharts.AgainstPoisson, CountCharts.Index];

    public override Example Example => new("apple-red-mites.csv");

    public override IReadOnlyList<string> References =>
    [
        "Lloyd, M. (1967) Mean crowding. Journal of Animal Ecology 36: 1-30.",
        Sources.MorisitaDispersion,
    ];

    public override void Run(Input input, ResultBuilder result)
    {
        var dispersion = Dispersion.Of(CountColumns.Read(input.Rows), input.Level, input.Resampling);
        new IndicesReport(result, dispersion).Write();
        new CountCharts(CountColumns.Subject(input.Rows)).Add(result, dispersion);
    }
}
