using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

internal sealed class AgesAnalysis : Analysis
{
    private static readonly ValueRange Month = ValueRange.From(1).To(12).Whole();

    private static readonly ColumnOption Age = new(
        "age", "the ages, in whole steps such as annual layers", Holds.Numbers, ValueRange.NonNegative)
    { TakesOnlyNumberColumn = true };

    private static readonly ColumnOption Count = new("count", "the animals of the row's age", Holds.Counts)
    { Otherwise = "each row is one animal" };

    private static readonly ColumnOption Compare = new(
        "compare", "groups to test against one another, such as localities", Holds.Labels);

    private static readonly NumberOption Offset = new("offset", "added to every age", ValueRange.NonNegative)
    { Default = "0" };

    private static readonly NumberTupleOption BreedingMonths = new(
        "breeding-months",
        "the first and last months of birth, which give the offset",
        ("FIRST", Month), ("LAST", Month));

    private static readonly IntegerOption CaptureMonth = new(
        "capture-month", "the month in which the animals were taken", 1, 12);

    private static readonly NumberOption FirstAge = new("first-age", "the youngest age to use", ValueRange.NonNegative)
    { Otherwise = "the youngest age listed" };

    private static readonly TableSpec AgesTable = new("ages", "Age distribution");
    private static readonly TableSpec FitTable = new("fit", "The test of constant survival", TableUse.Detail);
    private static readonly TableSpec GroupsTable = new("groups", "Groups");

    public override string Name => "life ages";

    public override string Question => "How old are the animals, and what annual survival does that imply?";

    public override string Guidance =>
        "Write an open oldest class as 10+. If the youngest animals are caught less readily than the rest, start at "
        + "the most numerous age with --first-age.";

    public override IReadOnlyList<string> Keywords =>
        ["age distribution", "age structure", "catch curve", "Chapman-Robson", "Hayashi", "Shibata", "annual survival"];

    public override IReadOnlyList<TableForm> Forms =>
        [new("a row for each animal, or for each age with its count", Age)];

    public override IReadOnlyList<Option> Options =>
        [Age, Count, Compare, Offset, BreedingMonths, CaptureMonth, FirstAge, .. LitterOptions.All];

    public override IReadOnlyList<TableSpec> Tables => [AgesTable, FitTable, GroupsTable];

    public override IReadOnlyList<ChartSpec> Charts => AgesCharts.All;

    public override Example Example => new(
        "hare-ages.csv",
        (BreedingMonths, "4,8"),
        (CaptureMonth, "3"),
        (LitterOptions.PerYear, "3"),
        (LitterOptions.Size, "2"),
        (Compare, "locality"));

    public override IReadOnlyList<string> References =>
    [
        "Chapman, D. G. and Robson, D. S. (1960) The analysis of a catch curve. Biometrics 16: 354-368.",
        Sources.ShibataYamamoto,
    ];

    public override void Check(Arguments arguments)
    {
        arguments.AtMostOneOf(Offset, BreedingMonths);
        arguments.AtMostOneOf(Offset, CaptureMonth);
        arguments.NeedFor(BreedingMonths, CaptureMonth);
        arguments.NeedFor(CaptureMonth, BreedingMonths);
        arguments.NeedFor(LitterOptions.Size, LitterOptions.PerYear);
    }

    public override void Run(Input input, ResultBuilder result)
    {
        var rows = input.Rows.Complete(Age, Count, Compare);
        var animals = AgeColumns.Read(input, rows, Age, Count);
        UnnamedCounts.Warn(result, rows, Age, Count);
        var settings = new AgeSettings
        {
            Offset = ReadOffset(input, result),
            FirstAge = input.Find(FirstAge),
            Litters = LitterOptions.Read(input),
            FemaleShare = input.Get(LitterOptions.FemaleShare),
            Level = input.Level,
        };
        var ages = rows.Blame(() => AgeDistribution.Of(animals, settings));
        var comparison = rows.Has(Compare) ? AgeComparison.Of(animals, rows.Labels(Compare), settings) : null;

        AgesReport.Add(result, ages, comparison, settings);
        AddTables(result, ages, comparison);
        AgesCharts.Add(result, ages, comparison, rows.Header(Age));
    }

    private static double ReadOffset(Input input, ResultBuilder result)
    {
        if (input.Find(BreedingMonths) is not [var first, var last])
        {
            return input.Get(Offset);
        }

        var season = new BreedingSeason((int)first, (int)last);
        var captureMonth = input.Get(CaptureMonth);
        result.WarnIf(
            season.Includes(captureMonth),
            "capture-in-breeding-season",
            "The animals were taken during the breeding season, when the first class is still being born. Its size "
            + "and the offset are then unreliable; --first-age can leave it out.");
        return season.AgeOfYoung(captureMonth);
    }

    private static void AddTables(ResultBuilder result, AgeDistribution ages, AgeComparison? comparison)
    {
        result.Table(AgesTable, ages.Classes)
            .Exact("age", "Age", row => row.Age).ShownAs(row => AgeColumns.Text(row.Age, row.AndOlder))
            .Number("count", "Animals", row => row.Count)
            .Number("share", "Share", row => row.Share, decimals: 3)
            .Number("expected", "Expected", row => row.Expected, decimals: 1)
            .Footnote("Expected: under constant survival r, in which each class is r times the one before.");
        result.Table(FitTable, ages.TestedClasses)
            .Exact("age", "Age", row => row.Age).ShownAs(row => AgeColumns.Text(row.Age, row.AndOlder))
            .Number("observed", "Observed", row => row.Count)
            .Number("expected", "Expected", row => row.Expected, decimals: 1);
        if (comparison is null)
        {
            return;
        }

        var groups = result.Table(GroupsTable, comparison.Groups)
            .Text("group", "Group", group => group.Name)
            .Number("n", "Animals", group => group.Animals)
            .Number("mean_age", "Mean age", group => group.MeanAge.Value, decimals: 2)
            .Number("sd_age", "SD", group => group.AgeStandardDeviation, decimals: 2)
            .Number("two_se", "2 SE", group => group.TwoStandardErrors, decimals: 2)
            .Number("survival", "Survival", group => group.Survival.Value, decimals: 2)
            .Limits("", group => group.Survival)
            .Footnote("SD, 2 SE: standard deviation of age, and twice the standard error of its mean. The last "
                + "columns count the animals of each age.");
        foreach (var (index, row) in ages.Classes.Index())
        {
            groups.Number($"count_{index}", AgeColumns.Text(row.Age, row.AndOlder), group => group.Counts[index]);
        }
    }
}
