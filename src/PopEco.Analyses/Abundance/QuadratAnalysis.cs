using PopEco.Methods.Abundance;

namespace PopEco.Analyses.Abundance;

internal sealed class QuadratAnalysis : Analysis
{
    private static readonly TableSpec Units = new("units", "The sampling units", TableUse.Detail);

    public override string Name => "abundance quadrat";

    public override string Question => "What is the density, and how many are there in all, from counts in quadrats?";

    public override string Guidance =>
        "For quadrats, grabs, sweeps or strips placed at random; the empty ones must be in the table too. Give their "
        + "size by --unit-area, by a column --area, or by a column --length with --width. Without a size, density is "
        + "for one unit, such as a plant, and --total-area is the number of such units in the field.";

    public override IReadOnlyList<string> Keywords =>
        ["density", "quadrat", "strip transect", "belt", "sweep net", "grab", "ratio estimator", "population total"];

    public override IReadOnlyList<TableForm> Forms => [CountColumns.Form];

    public override IReadOnlyList<Option> Options =>
    [
        CountColumns.Count, CountColumns.Frequency, QuadratSheet.UnitArea, QuadratSheet.Area, QuadratSheet.Length,
        QuadratSheet.Width, AreaOptions.TotalArea, AreaOptions.Per,
    ];

    public override IReadOnlyList<TableSpec> Tables => [AbundanceOutputs.Summary, Units];

    public override IReadOnlyList<ChartSpec> Charts => [.. QuadratCharts.Specs, AbundanceOutputs.Groups];

    public override Example Example => new(
        "bei-quadrat-sample.csv",
        (QuadratSheet.UnitArea, "400"),
        (AreaOptions.TotalArea, "500000"),
        (AreaOptions.Per, "10000"));

    public override IReadOnlyList<string> References =>
    [
        "Cochran, W. G. (1977) Sampling Techniques, 3rd edition. Wiley, New York.",
        CountRateWarnings.Garwood,
        Sources.MorisitaEcology,
    ];

    public override void Check(Arguments arguments) => QuadratSheet.Check(arguments);

    public override void Run(Input input, ResultBuilder result)
    {
        var sheet = QuadratSheet.Read(input);
        var sample = QuadratDensity.Of(sheet.Units, input.Find(AreaOptions.TotalArea), input.Level);
        var per = input.Get(AreaOptions.Per);
        var unit = sheet.SizeName is not null ? AreaOptions.Unit(input)
            : per == 1 ? "per sampling unit"
            : $"per {Show.Number(per, 6)} sampling units";
        var density = AreaOptions.Scaled(sample.Density, input);

        result.Answer = Answer(result, sample, density, unit);
        AddEstimates(result, sample, density, unit);
        CountRateWarnings.Add(result, "sampling units", sample.Density, sample.HasPoissonLimits);
        AbundanceOutputs.AddSummary(result);
        AddUnits(result, sheet, per, unit);
        AbundanceOutputs.AddGroupChart(result, input, $"Density {unit}", density);
        new QuadratCharts(sheet, sample, input, unit, result.Level).AddTo(result);
        AddNotes(result, input, sheet);
        result.Methods =
            "Density was estimated as the summed counts over the summed sizes of the sampling units (Morisita), with "
            + "the standard error of a ratio estimator (Cochran 1977)"
            + (sample.Total is null ? "" : ", reduced for the share of the area that was sampled")
            + $". Its {result.Level} {CountRateWarnings.SkewedLimits}. Where the units showed no variance, exact "
            + "Poisson limits (Garwood 1936) were used.";
    }

    private static string Answer(ResultBuilder result, QuadratDensity sample, Estimate density, string unit)
    {
        var units = Show.Count(sample.Units, "sampling unit");
        var found = $"{Show.Count(sample.Individuals, "individual")} in {units}";
        if (sample.IsCensus)
        {
            return $"The whole area was counted: {found}, a density of {Show.Number(density.Value)} {unit}.";
        }

        if (sample.Individuals == 0)
        {
            return $"Nothing was found in {units}. The density may still be up to "
                + $"{Show.Number(density.Upper)} {unit} ({result.Level} interval)"
                + (sample.Total is { } most ? $", or {Show.Number(most.Upper)} in the whole area." : ".");
        }

        return $"The density is {result.Describe(density, unit)}, from {found}."
            + (sample.Total is { } total ? $" The whole area holds about {result.Describe(total)}." : "");
    }

    private static void AddEstimates(ResultBuilder result, QuadratDensity sample, Estimate density, string unit)
    {
        result.Headline("density", $"Density {unit}", density);
        if (sample.Total is { } total)
        {
            result.Headline("total", "Number in the whole area", total);
        }

        result.Headline("mean_count", "Mean count per sampling unit", sample.MeanCount);
        if (sample.SampledFraction is { } fraction)
        {
            result.Estimate("sampled_fraction", "Share of the area sampled", fraction);
        }
    }

    private static void AddUnits(ResultBuilder result, QuadratSheet sheet, double per, string unit)
    {
        var table = result.Table(Units, [.. Enumerable.Range(0, sheet.Units.Count)])
            .Exact("row", "Row", index => sheet.RowNumber(index))
            .Exact("count", "Count", index => sheet.Units[index].Count)
            .Exact("area", "Size", index => sheet.Units[index].Area)
            .Number("density", $"Density {unit}", index => per * sheet.Units[index].Density);
        if (sheet.HasFrequencies)
        {
            table.Exact("frequency", "Units", index => sheet.Units[index].Units);
        }
    }

    private static void AddNotes(ResultBuilder result, Input input, QuadratSheet sheet)
    {
        if (sheet.SizeName is null)
        {
            result.Note(
                "No size is given, so each unit has size 1: density is the count in a unit, and --total-area is the "
                + "number of units in the field. "
                + (input.Rows.Has(QuadratSheet.Length)
                    ? "To use the column of lengths, give --width."
                    : "For a density by area, give --unit-area."));
        }

        result.Note(
            "The interval allows for clumping, but assumes that the units were placed at random and that everything in "
            + "them was found. Sweeps give only a relative density, unless --unit-area is the area a sweep empties.");
    }
}
