using PopEco.Methods.Abundance;

namespace PopEco.Analyses.Abundance;

internal sealed class ClosedAnalysis : Analysis
{
    private static readonly ColumnOption Recaptured = new(
        "recaptured", "the animals of the catch that bore a mark already", Holds.Counts);

    private static readonly NumberOption First = new(
        "first", "without a file: the number marked and released", ValueRange.Count);

    private static readonly NumberOption Second = new(
        "second", "without a file: the number caught later", ValueRange.Count);

    private static readonly NumberOption Both = new(
        "both", "without a file: the marked animals in the later catch", ValueRange.Count);

    private static readonly Option[] OfTable = [RecaptureColumns.Caught, Recaptured, RecaptureColumns.Released];

    public override string Name => "abundance closed";

    public override string Question => "How many are there, from marking and recapture over a short time?";

    public override string Guidance =>
        "The study must be too short for births, deaths or migration; otherwise use abundance open. For two catches no "
        + "file is needed: give --first, --second and --both. Histories tell most, as they show whether some animals "
        + "are easier to catch. If your sheet lists the newly marked, add the recaptures put back to get the number "
        + "released.";

    public override IReadOnlyList<string> Keywords =>
    [
        "mark-recapture", "capture-recapture", "Lincoln", "Petersen", "Chapman", "Bailey", "Schnabel", "Schumacher",
        "Eschmeyer", "Darroch", "Chao", "heterogeneity",
    ];

    public override IReadOnlyList<TableForm> Forms =>
    [
        .. RecaptureColumns.HistoryForms,
        new("a row for each occasion, in order", RecaptureColumns.Caught, Recaptured),
    ];

    public override bool IsFileOptional => true;

    public override IReadOnlyList<Option> Options =>
    [
        RecaptureColumns.Ch, RecaptureColumns.Occasions, RecaptureColumns.Frequency, .. OfTable,
        First, Second, Both, AreaOptions.TotalArea, AreaOptions.Per,
    ];

    public override IReadOnlyList<TableSpec> Tables =>
        [AbundanceOutputs.Summary, ClosedReport.Occasions, ClosedReport.Frequencies];

    public override IReadOnlyList<ChartSpec> Charts => [.. ClosedCharts.All, AbundanceOutputs.Groups];

    public override Example Example => new("deer-mice-histories.csv", (RecaptureColumns.Occasions, "night1..night6"));

    public override IReadOnlyList<string> References =>
    [
        "Chao, A. (1987) Estimating the population size for capture-recapture data with unequal catchability. "
            + "Biometrics 43: 783-791.",
        "Chao, A., Lee, S.-M. and Jeng, S.-L. (1992) Estimating population size for capture-recapture data when "
            + "capture probabilities vary by time and individual animal. Biometrics 48: 201-216.",
        "Chapman, D. G. (1951) Some properties of the hypergeometric distribution with applications to zoological "
            + "sample censuses. University of California Publications in Statistics 1: 131-160.",
        "Darroch, J. N. (1958) The multiple-recapture census. I. Estimation of a closed population. "
            + "Biometrika 45: 343-359.",
        "Schnabel, Z. E. (1938) The estimation of the total fish population of a lake. "
            + "American Mathematical Monthly 45: 348-352.",
    ];

    public override void Check(Arguments arguments)
    {
        RecaptureColumns.Check(arguments, OfTable);
        if (arguments.HasFile)
        {
            arguments.Forbid("is for two catches given without a file", First, Second, Both);
        }
        else if (!arguments.Has(First) && !arguments.Has(Second) && !arguments.Has(Both))
        {
            throw new CommandException($"Give a table, or else {First}, {Second} and {Both}. Or try --example.", First);
        }
        else
        {
            arguments.Need(First, Second, Both);
        }
    }

    public override void Run(Input input, ResultBuilder result)
    {
        var population = !input.HasFile ? FromValues(input)
            : RecaptureColumns.HoldsHistories(input, OfTable)
                ? ClosedPopulation.FromHistories(
                    RecaptureColumns.Histories(input, result), input.Level, input.Resampling)
                : FromTable(input.Rows, input.Level);
        new ClosedReport(population, input, result).Add();
        AbundanceOutputs.AddGroupChart(result, input, "Population", population.Abundance);
        ClosedCharts.Add(result, population);
    }

    private static ClosedPopulation FromValues(Input input)
    {
        var (first, second, both) = (input.Get(First), input.Get(Second), input.Get(Both));
        try
        {
            return ClosedPopulation.FromTwoSamples(first, second, both, input.Level);
        }
        catch (UnsuitableDataException refusal)
        {
            throw new CommandException($"{First} {first} {Second} {second} {Both} {both}: {refusal.Message}", Both);
        }
    }

    private static ClosedPopulation FromTable(Rows rows, double level)
    {
        var (caught, released) = (rows.Numbers(RecaptureColumns.Caught), RecaptureColumns.Releases(rows));
        var later = rows.Where(position => position > 0).Numbers(Recaptured);

        // No marks are at large on the first occasion, so field sheets leave that cell blank.
        MarkedCatch[] catches = [.. caught.Select((count, i) =>
            new MarkedCatch(count, i > 0 ? later[i - 1] : rows.Number(rows.Field(Recaptured), 0) ?? 0, released[i]))];
        return rows.Blame(() => ClosedPopulation.FromCatches(catches, level));
    }
}
