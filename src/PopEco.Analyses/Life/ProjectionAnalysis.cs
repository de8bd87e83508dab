using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

internal sealed class ProjectionAnalysis : Analysis
{
    private static readonly ColumnOption Age = new(
        "age", "the ages, one step apart", Holds.Numbers, ValueRange.NonNegative)
    { TakesOnlyNumberColumn = true };

    private static readonly ColumnOption Stage = new("stage", "stages in order, in place of ages", Holds.Labels);

    private static readonly ColumnOption Count = new(
        "count", "the animals in the class now", Holds.Counts, ValueRange.NonNegative);

    private static readonly ColumnOption Survival = new(
        "survival", "the share that survives a year and moves up a class", Holds.Numbers, ValueRange.Share)
    { Otherwise = "read off the counts" };

    private static readonly ColumnOption Stay = new(
        "stay", "the share that is still in the same stage a year later", Holds.Numbers, ValueRange.Share)
    { IsRare = true };

    private static readonly ColumnOption Fecundity = new(
        "fecundity", "the young born in a year to a female of the class", Holds.Numbers, ValueRange.NonNegative)
    { Otherwise = "from the litters" };

    private static readonly NumberOption JuvenileSurvival = new(
        "juvenile-survival", "the survival from birth to the first class", ValueRange.Share)
    { Otherwise = "read off the counts, when the other survivals are" };

    private static readonly NumberOption Offset = new("offset", "added to every age", ValueRange.NonNegative)
    { Default = "0", IsRare = true };

    private static readonly NumberOption Total = new(
        "total", "the whole population, to which the counts are scaled", ValueRange.Positive);

    private static readonly NumberListOption Harvest = new(
        "harvest", "the animals taken in each year; the last number repeats", ValueRange.NonNegative);

    private static readonly NumberOption HarvestRate = new(
        "harvest-rate", "the share taken each year", ValueRange.Share);

    private static readonly IntegerOption Years = new("years", "the years to look ahead", 1, 10_000)
    { Default = "10" };

    public override string Name => "life project";

    public override string Question => "What will a harvest do to next year's numbers, and how large a one can last?";

    public override string Guidance =>
        "Count the classes just before breeding, youngest first. If your fecundities already are daughters that reach "
        + "the first class, as in a published Leslie matrix, give --female-share 1 --juvenile-survival 1.";

    public override IReadOnlyList<string> Keywords =>
        ["Leslie matrix", "Lefkovitch", "projection", "forecast", "harvest", "cull", "quota", "lambda", "elasticity"];

    public override IReadOnlyList<TableForm> Forms =>
        [new("a row for each age class", Age, Count), new("a row for each stage, in order", Stage, Count)];

    public override IReadOnlyList<Option> Options =>
    [
        Age, Stage, Count, Survival, Stay, Fecundity,
        .. LitterOptions.All, JuvenileSurvival, Total, Harvest, HarvestRate, Years, Offset,
    ];

    public override IReadOnlyList<TableSpec> Tables => ProjectionReport.Tables;

    public override IReadOnlyList<ChartSpec> Charts => ProjectionCharts.All;

    public override Example Example => new(
        "hare-forecast.csv",
        (LitterOptions.PerYear, "3"),
        (LitterOptions.Size, "2"),
        (JuvenileSurvival, "0.227"),
        (Total, "1000"),
        (Harvest, "200,0"));

    public override IReadOnlyList<string> References =>
    [
        "Caswell, H. (2001) Matrix Population Models, 2nd edition. Sinauer.",
        "Leslie, P. H. (1945) On the use of matrices in certain population mathematics. Biometrika 33: 183-212.",
        Sources.ShibataYamamoto,
    ];

    public override void Check(Arguments arguments)
    {
        arguments.AtMostOneOf(Harvest, HarvestRate);
        arguments.AtMostOneOf(Age, Stage);
        arguments.AtMostOneOf(Offset, Stage);
    }

    public override void Run(Input input, ResultBuilder result)
    {
        var settings = new ProjectionSettings
        {
            FemaleShare = input.Get(LitterOptions.FemaleShare),
            JuvenileSurvival = input.Find(JuvenileSurvival),
            Offset = input.Get(Offset),
            Total = input.Find(Total),
            Harvest = input.Find(Harvest) ?? [],
            HarvestRate = input.Find(HarvestRate),
            Years = input.Get(Years),
        };
        var rows = input.Rows;
        var byStage = StageColumns.ReplacesAge(input, Stage, Age);
        var youngPerFemale = YoungPerFemale(input, result);
        rows.Field(Count); // Without it each row would pass for one animal.

        var stages = byStage ? StageColumns.Names(rows, Stage) : null;
        var hasRowForEachClass = byStage || rows.Has(Survival) || rows.Has(Stay) || rows.Has(Fecundity);
        var classes = hasRowForEachClass ? ReadRates(input, byStage, youngPerFemale) : ReadAges(input, youngPerFemale);
        Projection Project(ProjectionSettings chosen) => Projection.Of(classes, chosen);
        var projection = hasRowForEachClass ? rows.Blame(() => Project(settings)) : Project(settings);

        string[] names =
            [.. projection.Classes.Select((item, i) => stages?[i] ?? AgeColumns.Text(item.Age, item.AndOlder))];
        new ProjectionReport(projection, settings, names, readsSurvivalOffCounts: !rows.Has(Survival)).AddTo(result);

        Projection Unharvested() => Project(settings with { Harvest = [], HarvestRate = null });
        ProjectionCharts.Add(result, projection, Unharvested, names, rows.Header(byStage ? Stage : Age));
    }

    /// <summary>From the litters; 0 where a column of fecundity takes their place.</summary>
    private static double YoungPerFemale(Input input, ResultBuilder result)
    {
        if (!input.Rows.Has(Fecundity))
        {
            return LitterOptions.Read(input)?.YoungPerFemale ?? throw new InputException(
                $"Nothing says how many young are born. Give {LitterOptions.Size}, or a column of fecundity with "
                + $"{Fecundity}.",
                LitterOptions.Size);
        }

        if (input.Has(LitterOptions.Size) || input.Has(LitterOptions.PerYear))
        {
            result.Note($"The column \"{input.Rows.Header(Fecundity)}\" was taken as all the young of a female in a "
                + "year, so the size and number of litters were not used.");
        }

        return 0;
    }

    /// <summary>Plain ages, of which the rows of one age add up.</summary>
    private static IReadOnlyList<PopulationClass> ReadAges(Input input, double youngPerFemale)
    {
        var rows = input.Rows.Complete(Age, Count);
        var animals = AgeColumns.Read(input, rows, Age, Count);
        return rows.Blame(() => PopulationClass.FromAges(animals, youngPerFemale));
    }

    /// <summary>A class a row. A gap is refused: leaving the row out would join the classes on either side.</summary>
    private static IReadOnlyList<PopulationClass> ReadRates(Input input, bool byStage, double youngPerFemale)
    {
        var rows = input.Rows;
        var ages = byStage ? null : AgeColumns.Ages(input, rows, Age);
        var (survival, stay) = (rows.NumbersIfAny(Survival), rows.NumbersIfAny(Stay));
        var fecundity = rows.NumbersIfAny(Fecundity);
        return [.. rows.Numbers(Count).Select((count, i) => new PopulationClass(count)
        {
            Age = ages?[i].Age,
            AndOlder = ages?[i].AndOlder ?? false,
            Survival = survival?[i],
            Stay = stay?[i] ?? 0,
            Fecundity = fecundity?[i] ?? youngPerFemale,
        })];
    }
}
