using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

internal sealed class RatesAnalysis : Analysis
{
    private const int MostGroups = 500;

    private static readonly ColumnOption Age = new("age", "the ages", Holds.Numbers, ValueRange.NonNegative);

    private static readonly ColumnOption Lx = new(
        "lx", "a schedule's survivors from birth", Holds.Numbers, ValueRange.NonNegative);

    private static readonly ColumnOption Mx = new(
        "mx", "a schedule's offspring per survivor", Holds.Counts, ValueRange.NonNegative);

    private static readonly ColumnOption Id = new("id", "the individuals of the records", Holds.Labels);

    private static readonly ColumnOption Offspring = new(
        "offspring", "an individual's offspring at that age", Holds.Counts, ValueRange.NonNegative);

    private static readonly ColumnOption Compare = new("compare", "groups whose rates are compared", Holds.Labels);

    private static readonly ChoiceOption<AgePivot> Pivot = new(
        "pivot",
        "when the young of a listed age are born",
        ("start", AgePivot.Start, "at that very age"),
        ("middle", AgePivot.Middle, "half a step later, for continuous laying"),
        ("end", AgePivot.End, "a step later, as in two-sex life table programs"))
    { Default = "start" };

    private static readonly NumberOption DaughterShare = new(
        "daughter-share", "the share of the offspring that count, such as 0.5 for females alone", ValueRange.Share)
    { Default = "1" };

    private static readonly NumberOption ImmatureSurvival = new(
        "immature-survival", "for data of adults only, the share that reach adulthood", ValueRange.Positive.To(1))
    { Default = "1" };

    private static readonly NumberOption ImmatureTime = new(
        "immature-time", "for data of adults only, the time from birth to adulthood", ValueRange.NonNegative)
    { Default = "0" };

    public override string Name => "life rates";

    public override string Question => "How fast can this population increase?";

    public override string Guidance =>
        "Only records of individuals give intervals. Each individual counts as alive up to its last row, so a male, or "
        + "one that died young, needs a row with 0 offspring at its last age. If the file follows females only but "
        + "counts sons too, give --daughter-share. Programs differ in the age at which they put births: see --pivot.";

    public override IReadOnlyList<string> Keywords =>
    [
        "intrinsic rate of increase", "Euler-Lotka", "net reproductive rate", "generation time", "doubling time",
        "two-sex life table", "fertility life table", "Birch", "reproductive value", "bootstrap",
    ];

    public override IReadOnlyList<TableForm> Forms =>
    [
        new("records: a row for each individual and age", Id, Age, Offspring),
        new("a schedule: a row for each age", Age, Lx, Mx),
    ];

    public override IReadOnlyList<Option> Options =>
        [Age, Id, Offspring, Lx, Mx, Compare, Pivot, DaughterShare, ImmatureSurvival, ImmatureTime];

    public override IReadOnlyList<TableSpec> Tables => [.. RatesReport.Tables, .. RatesComparison.Tables];

    public override IReadOnlyList<ChartSpec> Charts => RatesCharts.All;

    public override Example Example => new("mite-rearing-simulated.csv", (Pivot, "end"), (Compare, "host"));

    public override IReadOnlyList<string> References =>
    [
        "Birch, L. C. (1948) The intrinsic rate of natural increase of an insect population. Journal of Animal "
        + "Ecology 17: 15-26.",
        "Efron, B. (1987) Better bootstrap confidence intervals. Journal of the American Statistical Association 82: "
        + "171-185.",
        Sources.MorisitaEcology,
        "Zou, G. Y. and Donner, A. (2008) Construction of confidence limits about effect measures: a general "
        + "approach. Statistics in Medicine 27: 1693-1702.",
    ];

    public override void Check(Arguments arguments)
    {
        if (arguments.Has(Lx) || arguments.Has(Mx))
        {
            arguments.Forbid($"belongs to records of individuals, but {Lx} and {Mx} to a schedule", Id, Offspring);
        }
    }

    public override void Run(Input input, ResultBuilder result)
    {
        var settings = new IncreaseSettings
        {
            Pivot = input.Get(Pivot),
            DaughterShare = input.Get(DaughterShare),
            ImmatureSurvival = input.Get(ImmatureSurvival),
            ImmatureTime = input.Get(ImmatureTime),
            Level = input.Level,
            Resampling = input.Resampling,
        };
        var isSchedule = IsSchedule(input);
        var rows = isSchedule
            ? input.Rows.Complete(Age, Lx, Mx, Compare)
            : input.Rows.Complete(Id, Age, Offspring, Compare);
        IncreaseRates Analyse(Rows own) =>
            isSchedule ? FromSchedule(input, own, settings) : FromRecords(input, own, settings);

        var report = new RatesReport(result, settings, isSchedule);
        if (rows.Has(Compare) && rows.Count > 0)
        {
            var groups = EachGroup(rows, Analyse);
            new RatesComparison(groups, result).Add();
            groups.ForEach(group => report.AddWarnings(group.Rates, $"{group.Name}: "));
            report.AddNotesAndMethods(groups[0].Rates, isCompared: true);
            RatesCharts.Add(result, groups, rows.Header(Age));
            return;
        }

        var rates = Analyse(rows);
        report.Add(rates);
        RatesCharts.Add(result, [new RatesGroup(null, rates)], rows.Header(Age));
    }

    /// <summary>A named column decides the form, and failing that the headers do.</summary>
    private static bool IsSchedule(Input input)
    {
        if (Array.Find([Lx, Mx, Id, Offspring], input.Has) is { } named)
        {
            return named == Lx || named == Mx;
        }

        var rows = input.Rows;
        var isRecords = rows.Has(Id) && rows.Has(Offspring);
        return isRecords && rows.Has(Lx) && rows.Has(Mx)
            ? throw new InputException(
                $"The table has the columns of both records and a schedule. Choose with {Offspring} or {Mx}.",
                Offspring)
            : !isRecords && (rows.Has(Lx) || rows.Has(Mx));
    }

    private static List<RatesGroup> EachGroup(Rows rows, Func<Rows, IncreaseRates> analyse)
    {
        var groups = rows.Split(Compare);
        if (groups.Count > MostGroups)
        {
            throw new UnsuitableDataException(
                $"{groups.Count} groups make too many pairs to compare. Use --by in place of {Compare}.");
        }

        RatesGroup Analyse((string Label, Rows Rows) group)
        {
            try
            {
                return new RatesGroup(group.Label, analyse(group.Rows));
            }
            catch (UnsuitableDataException refusal)
            {
                throw Refusals.Prefixed($"In {group.Label}: ", refusal);
            }
        }

        return [.. groups.Select(Analyse)];
    }

    private static IncreaseRates FromSchedule(Input input, Rows rows, IncreaseSettings settings)
    {
        var (ages, lx, mx) = (ClosedAges(input, rows), rows.Numbers(Lx), rows.Numbers(Mx));
        ScheduleEntry[] schedule = [.. ages.Select((entry, i) => new ScheduleEntry(entry.Age, lx[i], mx[i]))];
        return rows.Blame(() => IncreaseRates.FromSchedule(schedule, settings));
    }

    private static IncreaseRates FromRecords(Input input, Rows rows, IncreaseSettings settings)
    {
        var (ages, ids, offspring) = (ClosedAges(input, rows), rows.Labels(Id), rows.Numbers(Offspring));
        var records = new OffspringRecord[ages.Length];
        for (var i = 0; i < records.Length; i++)
        {
            records[i] = new OffspringRecord(ids[i], ages[i].Age, offspring[i]);
        }

        return rows.Blame(() => IncreaseRates.FromRecords(records, settings));
    }

    private static AgeCount[] ClosedAges(Input input, Rows rows)
    {
        var ages = AgeColumns.Ages(input, rows, Age);
        return Array.FindIndex(ages, entry => entry.AndOlder) is >= 0 and var open
            ? throw rows.Refuse(
                open, Age, "is an open class, but r depends on the age of each birth. List those ages one by one.")
            : ages;
    }
}

/// <summary>The rates of one of the groups compared, or without a name those of all the rows.</summary>
internal sealed record RatesGroup(string? Name, IncreaseRates Rates);
