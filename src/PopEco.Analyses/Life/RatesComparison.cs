using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>The answer and tables of <see cref="RatesAnalysis"/> when groups are compared.</summary>
internal sealed class RatesComparison(IReadOnlyList<RatesGroup> groups, ResultBuilder result)
{
    private const int MostNamed = 4;

    private static readonly TableSpec Groups = new("groups", "The rates of each group");
    private static readonly TableSpec Differences = new("differences", "Differences between groups");

    private readonly List<Pair> pairs =
    [
        .. groups.SelectMany((first, i) => groups.Skip(i + 1).Select(second =>
            new Pair(first.Name, second.Name, RateDifferences.Of(first.Rates, second.Rates)))),
    ];

    public static TableSpec[] Tables => [Groups, Differences];

    public void Add()
    {
        result.Answer = $"The intrinsic rate of increase r, per unit of age, is {Rates()}.{Verdict()}";
        AddGroups();
        AddDifferences();
    }

    private static bool IsClear(Estimate difference) => difference.Lower > 0 || difference.Upper < 0;

    private static (string Value, string StandardError, string Interval) Rounded(Estimate estimate) =>
        Show.Estimate(estimate.Value, estimate.StandardError, estimate.Lower, estimate.Upper);

    private string Rates() => Show.List(
        groups.Select(group => group.Rates.Trend is null
            ? $"undefined for {group.Name} (no offspring)"
            : $"{result.Describe(group.Rates.IntrinsicRate)} for {group.Name}"),
        most: MostNamed);

    private string Verdict()
    {
        var differences = pairs.ConvertAll(pair => pair.Differences.IntrinsicRate);
        return differences switch
        {
            _ when differences.TrueForAll(difference => (difference.Lower ?? difference.Upper) is null) => "",
            [var only] => $" The difference, {result.Describe(only)}, "
                + (IsClear(only) ? "is more than chance would explain." : "could be due to chance."),
            _ => $" In {differences.Count(IsClear)} of the {differences.Count} pairs, the interval of the difference "
                + "excludes 0.",
        };
    }

    private void AddGroups()
    {
        var rows = groups.SelectMany(_ => RateQuantity.All, (group, quantity) =>
            (group.Name, Quantity: quantity, Estimate: quantity.Of(group.Rates))).ToList();
        var known = RateQuantity.All.SelectMany(quantity => rows.Where(row => row.Quantity == quantity))
            .Where(row => row.Estimate.Value is not null);
        result.Table(Groups, rows)
            .Text("group", "Group", row => row.Name)
            .Text("quantity", "Quantity", row => row.Quantity.Key)
            .Number("value", "Value", row => row.Estimate.Value)
            .Number("se", "SE", row => row.Estimate.StandardError)
            .Limits("", row => row.Estimate)
            .ForPeople(known.ToList())
            .Text("quantity", "Quantity", row => row.Quantity.Label)
            .Text("group", "Group", row => row.Name)
            .Number("value", "Value", row => row.Estimate.Value).ShownAs(row => Rounded(row.Estimate).Value)
            .Number("se", "SE", row => row.Estimate.StandardError).ShownAs(row => Rounded(row.Estimate).StandardError)
            .Text("interval", $"{result.Level} interval", row => Rounded(row.Estimate).Interval);
    }

    private void AddDifferences()
    {
        var rows = pairs.SelectMany(
            _ => RateQuantity.All.Where(quantity => quantity.Difference is not null),
            (pair, quantity) =>
                (Pair: pair, Quantity: quantity, Estimate: quantity.Difference?.Invoke(pair.Differences) ?? default))
            .ToList();
        result.Table(Differences, rows)
            .Text("first", "First", row => row.Pair.First)
            .Text("second", "Second", row => row.Pair.Second)
            .Text("quantity", "Quantity", row => row.Quantity.Key)
            .Number("difference", "Difference", row => row.Estimate.Value)
            .Limits("", row => row.Estimate)
            .ForPeople(rows)
            .Text("pair", "Pair", row => $"{row.Pair.First} − {row.Pair.Second}")
            .Text("quantity", "Quantity", row => row.Quantity.Label)
            .Number("difference", "Difference", row => row.Estimate.Value).ShownAs(row => Rounded(row.Estimate).Value)
            .Text("interval", $"{result.Level} interval", row => Rounded(row.Estimate).Interval)
            .Footnote("Each interval stands alone: none is widened for the number of pairs.");
    }

    private sealed record Pair(string? First, string? Second, RateDifferences Differences);
}
