using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

internal sealed class IndicesAnalysis : Analysis
{
    private const int FewUnits = 20;

    private static readonly TableSpec Frequencies = new("frequencies", "Counts against the Poisson");
    private static readonly ChartSpec Histogram = new("histogram", "Counts against the Poisson");
    private static readonly ChartSpec Index = new("morisita", "Morisita's Iδ against its range at random", JoinsGroups: true);

    public override string Name => "pattern indices";

    public override string Question => "Are the counts clumped, random or even, and how strongly?";

    public override string Guidance => "The units must be of one size, and the empty ones must be in the table too.";

    public override IReadOnlyList<string> Keywords =>
        ["Morisita", "I-delta", "dispersion", "aggregation", "Lloyd", "mean crowding", "patchiness", "Kuno", "variance to mean ratio"];

    public override IReadOnlyList<TableForm> Forms => [CountColumns.Form];

    public override IReadOnlyList<Option> Options => [CountColumns.Count, CountColumns.Frequency];

    public override IReadOnlyList<TableSpec> Tables => [Frequencies];

    public override IReadOnlyList<ChartSpec> Charts => [Histogram, Index];

    public override Example Example => new("apple-red-mites.csv");

    public override IReadOnlyList<string> References =>
    [
        "Lloyd, M. (1967) Mean crowding. Journal of Animal Ecology 36: 1-30.",
        Sources.MorisitaDispersion,
    ];

    public override void Run(Input input, ResultBuilder result)
    {
        var dispersion = Dispersion.Of(CountColumns.Read(input.Rows), input.Level, input.Resampling);
        var subject = CountColumns.Subject(input.Rows);

        result.Answer = Answer(result, dispersion);
        result.Finding("pattern", "Pattern", dispersion.Pattern);
        AddEstimates(result, dispersion);
        AddTests(result, dispersion);
        AddWarnings(result, dispersion);
        result.Table(Frequencies, dispersion.Frequencies)
            .Exact("count", "Count", row => row.Count)
            .Number("observed", "Units", row => row.Observed)
            .Number("expected", "Expected at random", row => row.Expected, decimals: 1);
        result.Chart(Histogram, () => HistogramOf(dispersion, subject));
        result.Chart(Index, slot => IndexOf(dispersion, slot, result.Level));
        result.Note(
            "Iδ is how many times likelier two individuals are to share a unit than at random. It does not move with density "
            + "as the variance/mean ratio does, but it does depend on the size of the unit: see pattern scale.");
        result.Methods =
            "Aggregation was measured by Morisita's (1959) Iδ and Lloyd's (1967) mean crowding. Randomness was tested by the "
            + "two-sided χ² test of the index of dispersion, or by simulation where fewer than five pairs were expected to share "
            + $"a unit. The {result.Level} limits treat the variance/mean ratio as a scaled χ² with degrees of freedom matched to "
            + "negative binomial counts.";
    }

    private static string Answer(ResultBuilder result, Dispersion dispersion)
    {
        var p = Show.P((dispersion.SimulatedTest ?? dispersion.DispersionTest)?.P);
        var sample = $"{Show.Count(dispersion.Total, "individual")} in {Show.Number(dispersion.Units)} units";
        var index = $"Iδ = {result.Describe(dispersion.Morisita)}, against 1 at random ({p}; {sample}).";
        return dispersion.Pattern switch
        {
            SpatialPattern.Aggregated => $"The counts are aggregated: {index}",
            SpatialPattern.Uniform => $"The counts are more even than random: {index}",
            SpatialPattern.Random => $"There is no departure from random detected: {index}",
            _ => $"The pattern cannot be told from {sample}.",
        };
    }

    private static void AddEstimates(ResultBuilder result, Dispersion dispersion)
    {
        result.Headline("morisita", "Morisita's Iδ", dispersion.Morisita);
        result.Headline("mean", "Mean count", dispersion.Mean);
        result.Headline("units", "Units", dispersion.Units);
        result.Estimate("total", "Individuals", dispersion.Total);
        result.Estimate("variance", "Variance", dispersion.Variance);
        result.Estimate("variance_mean_ratio", "Variance/mean ratio", dispersion.VarianceMeanRatio);
        result.Estimate("mean_crowding", "Lloyd's mean crowding m*", dispersion.MeanCrowding);
        result.Estimate("patchiness", "Patchiness m*/m", dispersion.Patchiness);
        result.Estimate("kuno_ca", "Kuno's CA, patchiness − 1", dispersion.KunoIndex);
        result.Estimate("k_moment", "Negative binomial k, by moments", dispersion.MomentK);
        result.Estimate("morisita_standardised", "Iδ standardised (random: −0.5 to 0.5)", dispersion.MorisitaStandardised);
        result.Estimate("morisita_random_lower", "Iδ at random, lower end", dispersion.MorisitaRandomLower);
        result.Estimate("morisita_random_upper", "Iδ at random, upper end", dispersion.MorisitaRandomUpper);
        result.Estimate("morisita_minimum", "Iδ if as even as possible", dispersion.MorisitaMinimum);
        if (dispersion.Uniformity is not null || dispersion.Pattern == SpatialPattern.Undetermined)
        {
            result.Estimate("uniformity", "Uniformity Hδ′ (0 perfectly even, 1 random)", dispersion.Uniformity);
        }
    }

    private static void AddTests(ResultBuilder result, Dispersion dispersion)
    {
        result.Test("dispersion", "Random, against clumped or even (χ²)", dispersion.DispersionTest);
        result.Test("morisita", "Random, against clumped only (χ²)", dispersion.MorisitaTest);
        if (dispersion.SimulatedTest is { } simulated)
        {
            result.Test("dispersion_exact", "Random, against clumped or even (simulated)", simulated);
            result.Warn("sparse-counts", "So few individuals could share a unit that χ² is unreliable. The verdict rests on the simulated test.");
        }
    }

    private static void AddWarnings(ResultBuilder result, Dispersion dispersion)
    {
        result.WarnIf(
            dispersion.Units < FewUnits,
            "few-units",
            $"With fewer than {FewUnits} units the tests miss all but strong patterns, and the intervals are rough.");
        if (dispersion.Pattern == SpatialPattern.Undetermined)
        {
            result.Warn("too-few-individuals", "Every index needs at least 2 individuals. Take more units, or larger ones.");
            return;
        }

        result.WarnIf(dispersion.Variance == 0, "no-variation", "Every unit holds the same count, so the indices have no intervals.");
        result.WarnIf(
            dispersion.MomentK.Value is null,
            "not-overdispersed",
            "The variance does not exceed the mean, so the negative binomial's k is undefined.");
        result.WarnIf(
            dispersion.MomentK is { Value: not null, Upper: null },
            "open-interval",
            "k has no upper limit: these counts could be random, and k is then infinite.");
    }

    private static Chart HistogramOf(Dispersion dispersion, string subject)
    {
        var rows = dispersion.Frequencies;
        var span = rows[^1].Count - rows[0].Count;
        var listsEveryCount = rows.Count == span + 1;
        var expected = rows.Points(row => row.Count, row => row.Expected);
        return new Chart(
            Axis.Whole($"{subject} in a unit"),
            Axis.FromZero("Units"),
            new Bars(rows.Bars(row => row.Count, row => row.Observed)) { Label = "Observed", Width = listsEveryCount ? 0.8 : Math.Max(0.8, span / 200) },
            listsEveryCount
                ? new Line(expected) { Label = "At random (Poisson)", Ink = Ink.Black, HasMarkers = true }
                : new Dots(expected) { Label = "At random (Poisson)", Ink = Ink.Black })
        { Caption = "Clumping shows as too many empty units and too many crowded ones." };
    }

    private static Chart IndexOf(Dispersion dispersion, ChartSlot slot, string level)
    {
        var band = dispersion is { MorisitaRandomLower: { } lower, MorisitaRandomUpper: { } upper }
            ? Region.Box(Math.Max(0, lower), upper, slot.Index - 0.35, slot.Index + 0.35) with { Ink = Ink.Grey, Label = "Range at random" }
            : null;
        return new Chart(ChartData.GroupRow(slot, new Axis("Morisita's Iδ"), dispersion.Morisita, band, new Rule(1) { IsVertical = true }))
        { Caption = $"Lines are {level} intervals. A point right of its band is aggregated, and one left of it is even." };
    }
}
