using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>What the counts of a life table are.</summary>
internal enum LifeTableSource
{
    Deaths,
    Survivors,
    Standing,
}

internal sealed class LifeTableAnalysis : Analysis
{
    private static readonly ChoiceOption<LifeTableSource> From = new(
        "from",
        "what the counts are",
        ("deaths", LifeTableSource.Deaths, "ages at death"),
        ("survivors", LifeTableSource.Survivors, "a cohort's numbers still alive"),
        ("standing", LifeTableSource.Standing, "ages of the animals alive at one time"))
    { IsRequired = true };

    private static readonly ColumnOption Age = new("age", "the ages", Holds.Numbers, ValueRange.NonNegative)
    { TakesOnlyNumberColumn = true };

    private static readonly ColumnOption Count = new(
        "count", "the animals of the row's age or stage", Holds.Counts, ValueRange.NonNegative)
    { Otherwise = "for deaths and standing, each row is one animal" };

    private static readonly ColumnOption Stage = new(
        "stage", "for survivors, stages in order in place of ages", Holds.Labels);

    private static readonly NumberOption Radix = new(
        "radix", "the survivors with which the table starts, such as 1000", ValueRange.Positive)
    { Default = "1" };

    private static readonly NumberOption Width = new("width", "the width of an age class", ValueRange.Positive)
    { Default = "1" };

    private static readonly NumberOption FirstAge = new(
        "first-age", "the youngest age to use", ValueRange.NonNegative)
    { Otherwise = "0 for deaths, else the youngest age listed", IsRare = true };

    private static readonly NumberOption GrowthRate = new(
        "growth-rate", "the rate r of a steadily growing population", ValueRange.Any)
    { Default = "0", IsRare = true };

    private static readonly NumberOption Births = new(
        "births", "for standing ages, the births that head the table at age 0", ValueRange.Positive);

    private static readonly NumberOption Offset = new(
        "offset", "for standing ages, added to each", ValueRange.NonNegative)
    { Otherwise = "one width when births precede a class 0, else 0", IsRare = true };

    public override string Name => "life table";

    public override string Question => "At what ages do they die, and what is their life expectancy?";

    public override string Guidance =>
        "Deaths, survivors and standing ages look alike in a file, so --from must say which these are. Give real "
        + "numbers of animals: survivors scaled up to 1000 get intervals that are too narrow. Write an open oldest "
        + "class as 10+.";

    public override IReadOnlyList<string> Keywords =>
        ["survivorship curve", "life expectancy", "mortality", "Deevey", "Shibata", "cohort", "static", "k value"];

    public override IReadOnlyList<TableForm> Forms =>
    [
        new("a row for each animal, or for each age with its count", Age),
        new("a row for each stage, in order, with the number entering it", Stage, Count),
    ];

    public override IReadOnlyList<Option> Options =>
        [Age, Count, Stage, From, Radix, Width, FirstAge, GrowthRate, Births, .. LitterOptions.All, Offset];

    public override IReadOnlyList<TableSpec> Tables => [LifeTableReport.Life];

    public override IReadOnlyList<ChartSpec> Charts => LifeTableCharts.All;

    public override Example Example => new(
        "hare-ages.csv", (From, "standing"), (LitterOptions.PerYear, "3"), (LitterOptions.Size, "2"), (Radix, "1000"));

    public override IReadOnlyList<string> References =>
    [
        Sources.ClopperPearson,
        "Deevey, E. S. (1947) Life tables for natural populations of animals. Quarterly Review of Biology 22: "
        + "283-314.",
        Sources.ShibataYamamoto,
    ];

    public override void Check(Arguments arguments)
    {
        var source = arguments.Get(From);
        if (source != LifeTableSource.Standing)
        {
            arguments.Forbid("applies only with --from standing", [Births, Offset, .. LitterOptions.All]);
        }

        if (source != LifeTableSource.Survivors)
        {
            arguments.Forbid("applies only with --from survivors", Stage);
        }
        else if (arguments.Get(GrowthRate) != 0 || arguments.Get(Width) != 1)
        {
            arguments.Forbid("does not apply to survivors, which are counted at the ages given", GrowthRate, Width);
        }

        arguments.AtMostOneOf(Age, Stage);
        arguments.AtMostOneOf(FirstAge, Stage);
        arguments.AtMostOneOf(Births, LitterOptions.Size);
        arguments.NeedFor(LitterOptions.Size, LitterOptions.PerYear, LitterOptions.FemaleShare);
    }

    public override void Run(Input input, ResultBuilder result)
    {
        var source = input.Get(From);
        var settings = new LifeTableSettings
        {
            Radix = input.Get(Radix),
            FirstAge = input.Find(FirstAge),
            Width = input.Get(Width),
            GrowthRate = input.Get(GrowthRate),
            Births = input.Find(Births),
            Litters = LitterOptions.Read(input),
            Offset = input.Find(Offset),
            Level = input.Level,
            Resampling = input.Resampling,
        };
        var byStage = source == LifeTableSource.Survivors && StageColumns.ReplacesAge(input, Stage, Age);
        var rows = input.Rows.Complete(byStage ? Stage : Age, Count);
        var stages = byStage ? StageColumns.Names(rows, Stage) : null;
        var table = byStage
            ? rows.Blame(() => LifeTable.FromStages(rows.Numbers(Count), settings))
            : ByAge(input, rows, settings, result);

        new LifeTableReport(table, source, settings, stages).AddTo(result);
        LifeTableCharts.Add(result, table, stages, rows.Header(byStage ? Stage : Age));
    }

    private static LifeTable ByAge(Input input, Rows rows, LifeTableSettings settings, ResultBuilder result)
    {
        var source = input.Get(From);
        if (source == LifeTableSource.Survivors)
        {
            rows.Field(Count); // Survivors cannot be single animals, so the column must be there.
        }

        var animals = AgeColumns.Read(input, rows, Age, Count);
        UnnamedCounts.Warn(result, rows, Age, Count);
        if (Array.FindIndex(animals, entry => entry is { AndOlder: true, Count: > 0 }) is >= 0 and var open)
        {
            var effect = source == LifeTableSource.Standing
                ? "They count towards life expectancy but have no row, and the deaths in the class before are unknown."
                : "When they died is unknown.";
            var name = AgeColumns.Text(animals[open].Age, andOlder: true);
            result.Warn("open-last-class", $"The class {name} holds all older animals. {effect}");
        }

        return rows.Blame(() => source switch
        {
            LifeTableSource.Deaths => LifeTable.FromDeaths(animals, settings),
            LifeTableSource.Survivors => LifeTable.FromSurvivors(animals, settings),
            _ => LifeTable.FromStanding(animals, settings),
        });
    }
}
