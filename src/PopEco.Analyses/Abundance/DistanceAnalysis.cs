using PopEco.Methods.Abundance;
using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Abundance;

internal sealed class DistanceAnalysis : Analysis
{
    private static readonly TableSpec Points = new("points", "Density around each point", TableUse.Detail);
    private static readonly ChartSpec Estimators = new("estimators", "The estimators side by side");
    private static readonly ChartSpec Patches = new("points", "Density around each point");

    public override string Name => "abundance distance";

    public override string Question => "What is the density, from distances to the nearest individuals?";

    public override string Guidance =>
        "Place points at random and measure from each. The design that stands up best to clumping is the third nearest "
        + "individual in each of four quarters (--order 3). Ordinary point-centred quarter data need no option. Where "
        + "a sector holds nothing within reach, leave its distance empty and give the reach as --radius.";

    public override IReadOnlyList<string> Keywords =>
        ["Morisita", "plotless", "point-centred quarter", "PCQM", "angle-order", "Cottam", "Curtis", "nearest tree"];

    public override IReadOnlyList<TableForm> Forms => [DistanceColumns.Form];

    public override IReadOnlyList<Option> Options =>
    [
        DistanceColumns.Point, DistanceColumns.Sector, DistanceColumns.Distance, DistanceColumns.Order,
        DistanceColumns.Radius, AreaOptions.TotalArea, AreaOptions.Per,
    ];

    public override IReadOnlyList<TableSpec> Tables => [AbundanceOutputs.Summary, Points];

    public override IReadOnlyList<ChartSpec> Charts =>
        [DistanceChart.Spec, Estimators, Patches, AbundanceOutputs.Groups];

    public override Example Example =>
        new("bei-third-nearest-quarters.csv", (DistanceColumns.Order, "3"), (AreaOptions.Per, "10000"));

    public override IReadOnlyList<string> References =>
    [
        "Bartlett, M. S. (1937) Properties of sufficiency and statistical tests. Proceedings of the Royal Society of "
            + "London, Series A 160: 268-282.",
        "Cottam, G. and Curtis, J. T. (1956) The use of distance measures in phytosociological sampling. Ecology 37: "
            + "451-460.",
        "Morisita, M. (1957) A new method for the estimation of density by the spacing method applicable to "
            + "non-randomly distributed populations. Physiology and Ecology 7: 134-144. In Japanese.",
        Sources.MorisitaEcology,
    ];

    public override void Run(Input input, ResultBuilder result)
    {
        var table = DistanceColumns.Read(input, result);
        var fit = DistanceDensity.Of(table.Distances, input.Level);
        var per = input.Get(AreaOptions.Per);

        result.Answer = Answer(result, input, table, fit);
        result.Finding("method", "Estimator", fit.Method.ToString().ToLowerInvariant());
        AddEstimates(result, input, fit);
        result.Test("randomness", "One density at all points (Bartlett's χ²)", fit.Randomness);
        DistanceWarnings.Add(result, table, fit);
        AbundanceOutputs.AddSummary(result);
        result.Table(Points, [.. fit.Points.Index()])
            .Add(new TableColumn("point", "Point", table.Point) { Style = ColumnStyle.Text })
            .Exact("vacant", "Vacant sectors", point => point.Item.Vacant)
            .Number("m1", "Density by m1", point => per * point.Item.M1)
            .Number("m2", "Density by m2", point => per * point.Item.M2);
        AddCharts(result, input, table, fit);
        result.Note(
            "m1 and m2 hold where the stand is a mosaic of random patches. If spacing within the patches is even, the "
            + "truth lies above m1 and below m2, and m1/m2 falls below 1.");
        result.Note(
            "The intervals cover chance, not bias. In strongly clumped test stands, quarters to the nearest tree left "
            + "the random-pattern estimate 34 to 82% low and m2 8 to 18% low; quarters to the third nearest kept the "
            + "density within 15%. In simulated tight clumps of ten, the nearest gave 24% too few and the third nearest "
            + "20% too many.");
        result.Methods = MethodsText(table, result.Level);
    }

    private static string Answer(ResultBuilder result, Input input, DistanceTable table, DistanceDensity fit)
    {
        var (density, unit) = (AreaOptions.Scaled(fit.Density, input), AreaOptions.Unit(input));
        var points = Show.Count(table.Distances.Points, "point");
        var estimator = fit.Method switch
        {
            DistanceEstimator.M1 => "by Morisita's m1, which allows for patchiness",
            DistanceEstimator.M2 => "by Morisita's m2, which allows for patchiness",
            DistanceEstimator.M0 => "by the mean of Morisita's m1 and m2, which allow for patchiness",
            _ => "if the pattern is random",
        };
        var total = AreaOptions.TotalOf(fit.Density, input) is { } whole
            ? $" The whole area holds about {result.Describe(whole)}."
            : "";
        var caution = (fit.Method, fit.Pattern) switch
        {
            (DistanceEstimator.Random, SpatialPattern.Aggregated) => " The pattern is patchy, so it is likely too low.",
            (DistanceEstimator.Random, SpatialPattern.Uniform) => " The pattern is even, so it is likely too high.",
            _ => "",
        };
        return density.Value switch
        {
            null => $"The density cannot be told from these {points}: every distance is 0.",
            0 => $"Every sector of the {points} is vacant. The density may still be up to "
                + $"{Show.Number(density.Upper)} {unit} ({result.Level} interval).",
            _ => $"From {points}, the density is {result.Describe(density, unit)} {estimator}.{total}{caution}",
        };
    }

    private static void AddEstimates(ResultBuilder result, Input input, DistanceDensity fit)
    {
        var per = input.Get(AreaOptions.Per);
        void Add(string key, string label, Estimate estimate) =>
            result.Estimate(key, label, estimate.Times(per), ShownIfKnown(estimate.Value));

        result.Headline("density", $"Density {AreaOptions.Unit(input)}", fit.Density.Times(per));
        AreaOptions.AddTotal(result, fit.Density, input);
        result.Headline("random_density", "Density if the pattern were random", fit.RandomDensity.Times(per));
        Add("m1", "m1, from each sector alone", fit.M1);
        Add("m2", "m2, from each point's sectors together", fit.M2);
        Add("m0", "m0, the mean of m1 and m2", fit.M0);
        result.Estimate("m0_geometric", "Their geometric mean", per * fit.M0Geometric, ShownIfKnown(fit.M0Geometric));
        result.Estimate("m1_m2_ratio", "m1/m2", fit.M1M2Ratio, ShownIfKnown(fit.M1M2Ratio));
        result.Estimate(
            "cottam_curtis", "Cottam and Curtis's formula", per * fit.CottamCurtis, ShownIfKnown(fit.CottamCurtis));
    }

    private static Prominence ShownIfKnown(double? value) =>
        value is null ? Prominence.ProgramsOnly : Prominence.Ordinary;

    private static void AddCharts(ResultBuilder result, Input input, DistanceTable table, DistanceDensity fit)
    {
        var (per, label) = (input.Get(AreaOptions.Per), $"Density {AreaOptions.Unit(input)}");
        AbundanceOutputs.AddGroupChart(result, input, label, fit.Density.Times(per));
        if (fit.RandomDensity.Value is not { } random)
        {
            return;
        }

        result.Chart(DistanceChart.Spec, () => DistanceChart.Of(table, random));
        result.Chart(Estimators, () => EstimatorsChart(fit, per, label, result.Level));
        if (fit.Points.Any(point => point.M2 is not null))
        {
            result.Chart(Patches, () => new Chart(
                Axis.Whole("Point, in the order of the table"),
                Axis.Log(label),
                new Dots(fit.Points.Index().Points(point => point.Index + 1, point => per * point.Item.M2)),
                fit.M2.Value is { } mean ? new Rule(per * mean, "m2") : null)
            { Caption = "m2 is the mean of these. Runs of high or low points are patches." });
        }
    }

    private static Chart EstimatorsChart(DistanceDensity fit, double per, string label, string level)
    {
        (string Name, Estimate Density)[] all =
        [
            ("m1", fit.M1), ("m2", fit.M2), ("m0", fit.M0), ("If random", fit.RandomDensity),
            ("Cottam and Curtis", new Estimate(fit.CottamCurtis)),
        ];
        var known = all.Where(row => row.Density.Value is not null).Select(row => (row.Name, row.Density.Times(per)));
        return new Chart(ChartData.SideBySide(Axis.FromZero(label), [.. known]))
        { Caption = $"Lines are {level} intervals. The estimators agree when the pattern is random." };
    }

    private static string MethodsText(DistanceTable table, string level) =>
        $"Density was estimated from the distances between sample points and {table.Design}. Morisita's (1957) "
        + "estimators for patchy patterns were used where the design allowed: m1 if it exceeded m2, otherwise their "
        + $"mean, or m2 alone below the third nearest. Their {level} limits are skewed gamma limits from the variance "
        + "among points. The estimator for a random pattern has exact gamma limits, and randomness was checked by "
        + "Bartlett's (1937) test. Any vacant sector was treated as a distance censored at the radius of search, with "
        + "likelihood limits. Cottam and Curtis's (1956) formula was computed, where it applies, only for comparison.";
}
