using PopEco.Methods.Community;
using PopEco.Tables;

namespace PopEco.Analyses.Community;

internal sealed class PyramidAnalysis : Analysis
{
    public static readonly TableSpec Tiers = new("tiers", "Tiers, from the bottom");
    public static readonly TableSpec Within = new("within", "Tiers within each life form", TableUse.Detail);
    public static readonly TableSpec Groups = new("groups", "Life forms, from the bottom");

    private static readonly ColumnOption Count = new(
        "count", "the numbers or density, all on one area or volume", Holds.Counts, ValueRange.NonNegative)
    { TakesOnlyNumberColumn = true };

    private static readonly ColumnOption TrophicLevel = new(
        "trophic-level", "the place in the food chain: a number, or words listed from the bottom up", Holds.Labels);

    private static readonly ColumnOption Mass =
        new("mass", "the mass of one individual", Holds.Numbers, ValueRange.Positive);
    private static readonly ColumnOption Group = new("group", "the life form, for a pyramid within each", Holds.Labels);

    private static readonly ChoiceOption<TierKind> Kind = new(
        "tiers",
        "what makes a tier",
        ("trophic", TierKind.Trophic, "a trophic level"),
        ("size", TierKind.Size, "a class of mass"))
    { Otherwise = "trophic if there is such a column, and size if not" };

    private static readonly NumberOption ClassRatio = new(
        "class-ratio", "the factor in mass from one size class to the next", ValueRange.Above(1))
    { Default = "10" };

    private static readonly ChartSpec WholeChart = new("pyramid", "Pyramids of numbers and biomass");
    private static readonly ChartSpec WithinChart = new("within", "The pyramid within each life form");
    private static readonly ChartSpec GroupsChart = new("groups", "The pyramid of life forms");

    private enum TierKind
    {
        Trophic,
        Size,
    }

    public override string Name => "community pyramid";

    public override string Question =>
        "What pyramids do the numbers and biomass of a community form?";

    public override string Guidance =>
        "A row is a species or a batch of like organisms. All counts must be for the same area or volume, and all "
        + "masses in one unit.";

    public override IReadOnlyList<string> Keywords =>
        ["Elton", "pyramid of numbers", "biomass", "trophic level", "food chain", "size classes", "life form"];

    public override IReadOnlyList<TableForm> Forms =>
    [
        new("a row for each species, with its trophic level", Count, TrophicLevel),
        new("a row for each species, with its body mass", Count, Mass),
    ];

    public override IReadOnlyList<Option> Options => [Count, TrophicLevel, Mass, Group, Kind, ClassRatio];

    public override IReadOnlyList<TableSpec> Tables => [Tiers, Within, Groups];

    public override IReadOnlyList<ChartSpec> Charts => [WholeChart, WithinChart, GroupsChart];

    public override Example Example => new("woodland-animals-simulated.csv");

    public override IReadOnlyList<string> References =>
        ["Elton, C. (1927) Animal Ecology. Sidgwick and Jackson, London.", Sources.MorisitaEcology];

    public override void Run(Input input, ResultBuilder result)
    {
        var isBySize = IsBySize(input);
        var tierColumn = input.Rows.Field(isBySize ? Mass : TrophicLevel);
        var rows = input.Rows.Complete(tierColumn, Count, Group);
        var (counts, groups) = (rows.Numbers(Count), rows.Has(Group) ? rows.Labels(Group) : null);
        var masses = rows.Has(Mass) ? ReadMasses(rows, result) : null;
        var (levels, words) = isBySize ? default : ReadLevels(rows, result);
        Organisms[] organisms =
        [
            .. counts.Select((count, row) =>
                new Organisms(count) { TrophicLevel = levels?[row], Mass = masses?[row], Group = groups?[row] }),
        ];
        double? classRatio = isBySize ? input.Get(ClassRatio) : null;
        var pyramid = classRatio is { } ratio ? Pyramid.BySize(organisms, ratio) : Pyramid.ByTrophicLevel(organisms);

        var names = new TierNames(tierColumn.Header, rows.Header(Count), words);
        new PyramidReport(result, pyramid, names).Write(classRatio);
        PyramidTables.Write(result, pyramid, names);
        result.Chart(WholeChart, () => PyramidCharts.Whole(pyramid, names));
        if (pyramid.Groups.Count > 0)
        {
            result.Chart(WithinChart, () => PyramidCharts.Within(pyramid, names));
            result.Chart(GroupsChart, () => PyramidCharts.OfGroups(pyramid, names));
        }
    }

    private static bool IsBySize(Input input)
    {
        var chosen = input.FindChoice(Kind);
        if (chosen is null && !input.Rows.Has(TrophicLevel) && !input.Rows.Has(Mass))
        {
            throw new InputException(
                "A pyramid needs a column of trophic levels or of body masses. "
                + $"Name one with {TrophicLevel} or {Mass}. {HeaderLists.Listing(input.Rows.Table)}",
                TrophicLevel);
        }

        return chosen is null ? !input.Rows.Has(TrophicLevel) : chosen == TierKind.Size;
    }

    private static double?[] ReadMasses(Rows rows, ResultBuilder result)
    {
        var gaps = rows.MissingIn(rows.Field(Mass));
        result.WarnIf(
            gaps.Count > 0,
            "missing-values",
            $"\"{rows.Header(Mass)}\" has no value in {rows.Name(gaps)}. The numbers include these, but the biomass of "
            + "their tiers and life forms is unknown.");
        return rows.NumbersWithGaps(Mass);
    }

    private static (double[]? Levels, IReadOnlyList<string>? Words) ReadLevels(Rows rows, ResultBuilder result)
    {
        if (rows.Field(TrophicLevel).Column.Kind == ColumnKind.Number)
        {
            return (rows.Numbers(TrophicLevel), null);
        }

        var words = rows.Levels(TrophicLevel);
        result.Warn(
            "tier-order-assumed",
            "The tiers are stacked as they first appear, from the bottom: "
            + $"{Show.List(words.Labels, "and then", most: 30)}. If that is not the food chain, reorder the rows or "
            + "number the levels.");
        return (Array.ConvertAll(words.Codes, code => code + 1.0), words.Labels);
    }
}

/// <summary>The user's own words for a pyramid.</summary>
/// <param name="TierHeader">The header of the column that sets the tiers.</param>
/// <param name="CountHeader">The header of the counts.</param>
/// <param name="Words">The names of tiers 1, 2, …, if they have names.</param>
internal sealed record TierNames(string TierHeader, string CountHeader, IReadOnlyList<string>? Words)
{
    public string Of(PyramidTier tier) => tier.LowerMass is null
        ? Words?[(int)tier.Tier - 1] ?? Show.Exact(tier.Tier)
        : $"{Show.Number(tier.LowerMass)} to {Show.Number(tier.UpperMass)}";
}
