using PopEco.Methods.Abundance;
using PopEco.Tables;

namespace PopEco.Analyses.Abundance;

internal sealed class OpenAnalysis : Analysis
{
    private static readonly ColumnOption Trellis = new(
        "trellis", "the recaptures that bore the marks of occasions 1, 2, …; an empty cell is 0", Holds.Counts)
    { TakesSeveral = true, IsNeverGuessed = true, Otherwise = "the columns from1, from2, …" };

    private static readonly ChoiceOption<MarkCounting> Marks = new(
        "marks",
        "how a trellis counts an animal with several marks",
        ("last", MarkCounting.Last, "once, under its latest mark"),
        ("all", MarkCounting.All, "under each mark"));

    private static readonly NumberListOption Times = new("times", "the time of each occasion, rising", ValueRange.Any)
    { Otherwise = "1, 2, …" };

    private static readonly Option[] OfTable = [RecaptureColumns.Caught, RecaptureColumns.Released, Trellis];

    public override string Name => "abundance open";

    public override string Question => "How many are there on each occasion, and how many survive and arrive?";

    public override string Guidance =>
        "For marking and recapture on three or more occasions while the population changes. Histories give every "
        + "method. A trellis gives Jolly-Seber with --marks last, and the older methods with --marks all; the two "
        + "kinds look alike, so you must say which yours is. After a single release only Jackson's positive method "
        + "works.";

    public override IReadOnlyList<string> Keywords =>
    [
        "mark-recapture", "capture-recapture", "Jolly-Seber", "Jackson", "Fisher-Ford", "Bailey", "triple catch",
        "trellis", "survival", "recruitment", "Manly",
    ];

    public override IReadOnlyList<TableForm> Forms =>
    [
        .. RecaptureColumns.HistoryForms,
        new("a trellis: a row for each occasion, with its recaptures under from1, from2, …", RecaptureColumns.Caught),
    ];

    public override IReadOnlyList<Option> Options =>
        [RecaptureColumns.Ch, RecaptureColumns.Occasions, RecaptureColumns.Frequency, .. OfTable, Marks, Times];

    public override IReadOnlyList<TableSpec> Tables => OpenTables.All;

    public override IReadOnlyList<ChartSpec> Charts => OpenCharts.All;

    public override Example Example => new("butterfly-histories-simulated.csv", (Times, "1,2,4,5,8,9,10"));

    public override IReadOnlyList<string> References =>
    [
        "Bailey, N. T. J. (1951) On estimating the size of mobile populations from recapture data. "
            + "Biometrika 38: 293-306.",
        "Fisher, R. A. and Ford, E. B. (1947) The spread of a gene in natural conditions in a colony of the moth "
            + "Panaxia dominula L. Heredity 1: 143-174.",
        "Jackson, C. H. N. (1939) The analysis of an animal population. Journal of Animal Ecology 8: 238-246.",
        "Jolly, G. M. (1965) Explicit estimates from capture-recapture data with both death and immigration: "
            + "stochastic model. Biometrika 52: 225-247.",
        "Manly, B. F. J. (1984) Obtaining confidence limits on parameters of the Jolly-Seber model for "
            + "capture-recapture data. Biometrics 40: 749-758.",
        "Pollock, K. H., Nichols, J. D., Brownie, C. and Hines, J. E. (1990) Statistical inference for "
            + "capture-recapture experiments. Wildlife Monographs 107: 1-97.",
        "Seber, G. A. F. (1965) A note on the multiple-recapture census. Biometrika 52: 249-259.",
    ];

    public override void Check(Arguments arguments)
    {
        RecaptureColumns.Check(arguments, OfTable);
        if (arguments.Find(Times) is { } times && times.Zip(times.Skip(1)).Any(pair => pair.Second <= pair.First))
        {
            throw new CommandException($"{Times} must rise from each occasion to the next.", Times);
        }
    }

    public override void Run(Input input, ResultBuilder result)
    {
        var hasHistories = RecaptureColumns.HoldsHistories(input, OfTable);
        var population = hasHistories ? FromHistories(input, result) : FromTrellis(input, result);
        new OpenReport(population, hasHistories, result).Add();
        OpenTables.Add(result, population, classicalFirst: input.FindChoice(Marks) == MarkCounting.All);
        OpenCharts.Add(result, population, input.Has(Times) ? "Time" : "Occasion");
    }

    private static OpenPopulation FromHistories(Input input, ResultBuilder result)
    {
        var histories = RecaptureColumns.Histories(input, result);
        var times = histories is [var first, ..] ? TimesOf(input, first.Captures.Length) : null;
        return OpenPopulation.FromHistories(histories, times, input.Level);
    }

    private static OpenPopulation FromTrellis(Input input, ResultBuilder result)
    {
        var counting = input.FindChoice(Marks) ?? throw new CommandException(
            $"A trellis needs {Marks}, since it can be counted in two ways that give different answers: "
            + $"{Marks.Allowed}.",
            Marks);
        var rows = input.Rows;
        var (caught, released) = (rows.Numbers(RecaptureColumns.Caught), RecaptureColumns.Releases(rows));
        var times = TimesOf(input, rows.Count);
        var columns = MarkColumns(rows);
        if (columns.Length == 0)
        {
            ExplainMissingMarks(rows, result);
        }

        double[] Recaptures(int position) =>
            Array.ConvertAll(columns, field => field is null ? 0 : rows.Number(field, position) ?? 0);

        TrellisRow[] trellis = [.. caught.Select((count, i) => new TrellisRow(count, Recaptures(i), released[i]))];
        return rows.Blame(() => OpenPopulation.FromTrellis(trellis, counting, times, input.Level));
    }

    /// <summary>The column of each occasion's mark; null where it has none.</summary>
    private static Field?[] MarkColumns(Rows rows)
    {
        if (rows.Has(Trellis))
        {
            return [.. rows.Fields(Trellis)];
        }

        var headed = rows.UnusedColumns().Where(column => OccasionOf(column) > 0).ToList();
        var fields = new Field?[headed.Select(OccasionOf).DefaultIfEmpty().Max()];
        foreach (var field in headed.Count > 0 ? rows.Take(headed, Trellis) : [])
        {
            var index = OccasionOf(field.Column) - 1;
            fields[index] = fields[index] is null ? field : throw new InputException(
                $"Two columns are headed \"{field.Header}\". Rename one of them.", Trellis);
        }

        return fields;
    }

    /// <summary>A number column that starts empty or at 0 probably holds recaptures under some other header.</summary>
    private static void ExplainMissingMarks(Rows rows, ResultBuilder result)
    {
        bool MayHoldRecaptures(Column column) =>
            column.Kind == ColumnKind.Number && !(column.TryNumber(rows.InTable(0), out var first) && first != 0);

        var advice = $"No column is headed from1, from2, …. Name the columns of recaptures with {Trellis}.";
        if (rows.UnusedColumns().Any(MayHoldRecaptures))
        {
            throw new InputException($"{advice} {HeaderLists.Listing(rows.Table)}", Trellis);
        }

        result.Note(advice);
    }

    private static int OccasionOf(Column column) =>
        column.HeaderKey is ['f', 'r', 'o', 'm', .. var digits] && short.TryParse(digits, out var occasion)
            ? occasion
            : 0;

    private static double[]? TimesOf(Input input, int occasions)
    {
        if (occasions < 3)
        {
            throw new UnsuitableDataException(
                $"Arrivals and losses take at least 3 occasions to tell apart, not {occasions}. "
                + "For 2 occasions use abundance closed.");
        }

        return input.Find(Times) is not { } times ? null
            : times.Length == occasions ? times
            : throw new CommandException(
                $"{Times} has {times.Length} values for {occasions} occasions. Give one each.", Times);
    }
}
