using PopEco.Analyses.Community;
using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

internal sealed class AssociationAnalysis : Analysis
{
    public static readonly TableSpec Pairs = new("pairs", "Pairs of species");

    private static readonly TextListOption Only = new("only", "the species to compare") { Otherwise = "all of them" };
    private static readonly ChartSpec MapChart = new("heat-map", "Morisita's Rδ for each pair of species");
    private static readonly ChartSpec CountsChart = new("counts", "The two species in each unit");

    public override string Name => "pattern association";

    public override string Question => "Which species tend to share units, and which keep apart?";

    public override string Guidance =>
        "The sites of the table are sampling units of one size. Units with none of the species matter too: in a long "
        + "table give each a row with a count of 0.";

    public override IReadOnlyList<string> Keywords =>
    [
        "Morisita", "C-delta", "R-delta", "co-occurrence", "overlap", "Cole", "Dice", "Whittaker", "phi",
        "Fisher's exact test",
    ];

    public override IReadOnlyList<TableForm> Forms => [CommunityColumns.Wide, CommunityColumns.Long];

    public override IReadOnlyList<Option> Options =>
        [CommunityColumns.Site, CommunityColumns.Species, CommunityColumns.Count, Only];

    public override IReadOnlyList<TableSpec> Tables => [Pairs];

    public override IReadOnlyList<ChartSpec> Charts => [MapChart, CountsChart];

    public override Example Example => new("lansing-quadrat-table.csv");

    public override IReadOnlyList<string> References =>
    [
        "Benjamini, Y. and Hochberg, Y. (1995) Controlling the false discovery rate: a practical and powerful approach "
            + "to multiple testing. Journal of the Royal Statistical Society B 57: 289-300.",
        "Cole, L. C. (1949) The measurement of interspecific association. Ecology 30: 411-424.",
        "Dice, L. R. (1945) Measures of the amount of ecologic association between species. Ecology 26: 297-302.",
        CommunitySources.Morisita1959,
        Sources.MorisitaEcology,
    ];

    public override void Run(Input input, ResultBuilder result)
    {
        var table = CommunityColumns.ReadTable(input, result, Only);
        var association = SpeciesAssociation.Of(table, input.Level, input.Resampling);

        new AssociationReport(result, table, association).Write(1 - input.Level);
        result.Chart(MapChart, () => HeatMapOf(table, association));
        if (association.Pairs is [var pair])
        {
            result.Chart(CountsChart, () => CountsOf(table, pair));
        }
    }

    private static Chart HeatMapOf(CommunityTable table, SpeciesAssociation association)
    {
        var places = association.Species.Index().ToDictionary(species => species.Item, species => species.Index);
        var values = new double?[places.Count, places.Count];
        foreach (var pair in association.Pairs)
        {
            var value = table.AreCounts ? pair.RDelta : pair.Phi;
            var (first, second) = (places[pair.First], places[pair.Second]);
            values[first, second] = values[second, first] = value > 1 ? 1 : value;
        }

        ChartPoint Cell(int column, int row) => new(places[column], places[row]);
        var marked = association.Pairs.Where(pair => pair.Association != AssociationKind.None)
            .SelectMany(pair => new[] { Cell(pair.First, pair.Second), Cell(pair.Second, pair.First) });
        var names = Axis.Of("", association.Species.Select(species => table.Species[species]));
        return new Chart(
            names,
            names,
            new HeatMap(places.Count, places.Count, (column, row) => values[column, row], -1, 1)
            { IsDiverging = true, Label = table.AreCounts ? "Morisita's Rδ" : "φ of presence, as Rδ needs counts" },
            new Dots(marked) { Ink = Ink.Black, IsHollow = true, Size = Math.Clamp(100.0 / places.Count, 0.6, 4) })
        {
            Caption = "Blue pairs meet more than by chance and orange pairs less. Circles mark those that pass the "
                + "adjusted test. Grey cells have no value.",
        };
    }

    private static Chart CountsOf(CommunityTable table, SpeciesPair pair)
    {
        Axis AxisOf(int species) => new($"{table.Species[species]} in a unit") { IsWhole = table.AreCounts };
        var units = Enumerable.Range(0, table.Sites.Count)
            .CountBy(unit => new ChartPoint(table[unit, pair.First], table[unit, pair.Second]));
        var bySize = units.GroupBy(place => Math.Min(12, 3 * Math.Sqrt(place.Value)), place => place.Key);
        return new Chart(
            AxisOf(pair.First), AxisOf(pair.Second), bySize.Select(places => new Dots(places) { Size = places.Key }))
        { Caption = "Larger dots stand for more units with the same two counts." };
    }
}
