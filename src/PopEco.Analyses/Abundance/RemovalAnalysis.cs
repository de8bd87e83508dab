using PopEco.Methods.Abundance;

namespace PopEco.Analyses.Abundance;

internal sealed class RemovalAnalysis : Analysis
{
    private static readonly ColumnOption Catch = new(
        "catch", "the animals, or the weight, taken on the occasion", Holds.Counts, ValueRange.NonNegative)
    { TakesOnlyNumberColumn = true };

    private static readonly ColumnOption Effort = new(
        "effort", "the effort of the occasion, such as trap-nights or minutes", Holds.Numbers, ValueRange.Positive)
    { Otherwise = "1 each" };

    private static readonly ColumnOption Occasions = new(
        "occasions", "the catches of a site, a column for each occasion in order", Holds.Counts, ValueRange.NonNegative)
    { TakesSeveral = true, IsNeverGuessed = true };

    private static readonly NumberOption Traps = new(
        "traps", "the number of traps, if each holds only one animal", ValueRange.From(1).Whole())
    { IsRare = true };

    public override string Name => "abundance removal";

    public override string Question => "How many were there, judging by how the catch falls as animals are taken out?";

    public override string Guidance =>
        "Nothing but the catching may add or remove animals. Aim to take half of them or more, over three or more "
        + "occasions. If animals were marked and put back, give only the unmarked ones of each catch.";

    public override IReadOnlyList<string> Keywords =>
    [
        "depletion", "Zippin", "Moran", "Hayne", "Leslie", "Carle-Strub", "catch per unit effort", "CPUE",
        "electrofishing", "difference diagram", "trap saturation",
    ];

    public override IReadOnlyList<TableForm> Forms =>
    [
        new("a row for each occasion, in order", Catch),
        new("a row for each site, with equal efforts; the rows of a group are added up", Occasions),
    ];

    public override IReadOnlyList<Option> Options =>
        [Catch, Effort, Occasions, Traps, AreaOptions.TotalArea, AreaOptions.Per];

    public override IReadOnlyList<TableSpec> Tables => [AbundanceOutputs.Summary, RemovalReport.Catches];

    public override IReadOnlyList<ChartSpec> Charts => [.. RemovalCharts.All, AbundanceOutputs.Groups];

    public override Example Example => new("grasshopper-timed-catches-simulated.csv", (Effort, "minutes"));

    public override IReadOnlyList<string> References =>
    [
        "Carle, F. L. and Strub, M. R. (1978) A new method for estimating population size from removal data. "
            + "Biometrics 34: 621-630.",
        "Hayne, D. W. (1949) Two methods for estimating population from trapping records. "
            + "Journal of Mammalogy 30: 399-411.",
        "Leslie, P. H. and Davis, D. H. S. (1939) An attempt to determine the absolute number of rats on a given area. "
            + "Journal of Animal Ecology 8: 94-113.",
        "Mahon, R. (1980) Accuracy of catch-effort methods for estimating fish density and biomass in streams. "
            + "Environmental Biology of Fishes 5: 343-360.",
        "Moran, P. A. P. (1951) A mathematical theory of animal trapping. Biometrika 38: 307-311.",
        Sources.MorisitaEcology,
        "Zippin, C. (1956) An evaluation of the removal method of estimating animal populations. "
            + "Biometrics 12: 163-189.",
    ];

    public override void Check(Arguments arguments)
    {
        arguments.AtMostOneOf(Occasions, Catch);
        arguments.AtMostOneOf(Occasions, Effort);
    }

    public override void Run(Input input, ResultBuilder result)
    {
        var (rows, isWide) = (input.Rows, input.Has(Occasions));
        var removal = isWide ? FromSites(input, result) : FromOccasions(input);
        new RemovalReport(removal, input, result).Add();
        AbundanceOutputs.AddGroupChart(result, input, "Population before the first catch", removal.Abundance);
        var effort = !isWide && rows.Has(Effort) ? rows.Header(Effort) : null;
        new RemovalCharts(removal, isWide ? "catch" : rows.Header(Catch), effort).AddTo(result);
    }

    private static Removal FromOccasions(Input input)
    {
        var rows = input.Rows;
        var (catches, efforts) = (rows.Numbers(Catch), rows.NumbersIfAny(Effort));
        return rows.Blame(() => Removal.Of(catches, efforts, input.Find(Traps), input.Level));
    }

    private static Removal FromSites(Input input, ResultBuilder result)
    {
        var (rows, fields) = (input.Rows, input.Rows.Fields(Occasions).ToList());
        int Length(int position) => 1 + fields.FindLastIndex(field => rows.Number(field, position) is not null);

        var length = rows.Count > 0 ? Length(0) : 0;
        int[] positions = [.. Enumerable.Range(0, rows.Count)];
        if (Array.FindIndex(positions, position => Length(position) != length) is >= 0 and var odd)
        {
            throw new UnsuitableDataException(
                $"The series in {rows.Name([0, odd])} have {length} and {Length(odd)} catches, so they cannot be "
                + "added. Analyse the sites apart with --by, or add --empty-as-zero if empty cells mean that none was "
                + "caught.");
        }

        if (rows.Count > 1)
        {
            result.Note($"The catches of {rows.Count} rows were added up. For an estimate of each site, use --by.");
        }

        double[] catches = [.. fields.Take(length).Select(field => rows.Numbers(field).Sum())];
        try
        {
            return Removal.Of(catches, null, input.Find(Traps), input.Level);
        }
        catch (UnsuitableDataException refusal) when (refusal.Index is { } occasion)
        {
            throw Refusals.Prefixed($"Column \"{fields[occasion].Header}\", {rows.Name(positions)}: ", refusal);
        }
    }
}
