using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

internal sealed class SpacingAnalysis : Analysis
{
    private const int MostSamplePointsDrawn = 2500;

    private static readonly NumberOption Density = new(
        "density",
        "for a table of distances, the individuals in a square unit of distance, from a separate count",
        ValueRange.Positive);

    private static readonly IntegerOption Sectors = new("sectors", "for a map, the sectors at a sample point", 1, 360)
    { Default = "1", IsRare = true };

    private static readonly IntegerOption Lattice = new("lattice", "for a map, the sample points along a side", 2, 1000)
    { Otherwise = "so few that their searches seldom overlap", IsRare = true };

    private static readonly ChartSpec Stand = new("map", "The stand and its sample points");

    public override string Name => "pattern spacing";

    public override string Question => "Are nearest individuals closer or further off than at random?";

    public override string Guidance =>
        "Give a map of every individual in a rectangular plot, or distances measured from random points. A table "
        + "with a distance column is taken for the second, and needs --density: per square metre if the distances are "
        + "in metres, not per hectare. An empty distance is a sector where nothing was found. Use --by for species.";

    public override IReadOnlyList<string> Keywords =>
        ["Clark-Evans", "nearest neighbour", "Donnelly", "Morisita", "angle-order", "point pattern", "stem map"];

    public override IReadOnlyList<TableForm> Forms => [MapSheet.Form, DistanceColumns.Form];

    public override IReadOnlyList<Option> Options =>
    [
        MapSheet.X, MapSheet.Y, MapSheet.Bounds, Sectors, Lattice, DistanceColumns.Order, DistanceColumns.Point,
        DistanceColumns.Sector, DistanceColumns.Distance, Density, DistanceColumns.Radius,
    ];

    public override IReadOnlyList<TableSpec> Tables => [SpacingReport.Distances];

    public override IReadOnlyList<ChartSpec> Charts => [DistanceChart.Spec, Stand];

    public override Example Example => new("japanese-pine-map.csv", (MapSheet.Bounds, "0,5.7,0,5.7"));

    public override IReadOnlyList<string> References =>
    [
        "Clark, P. J. and Evans, F. C. (1954) Distance to nearest neighbor as a measure of spatial relationships in "
            + "populations. Ecology 35: 445-453.",
        "Donnelly, K. P. (1978) Simulations to determine the variance and edge effect of total nearest-neighbour "
            + "distance. In: Hodder, I. (ed.) Simulation Studies in Archaeology. Cambridge University Press.",
        Sources.MorisitaEcology,
    ];

    public override void Check(Arguments arguments) => MapSheet.Check(arguments);

    public override void Run(Input input, ResultBuilder result)
    {
        // With neither layout's headers, --density shows which of them the user has in mind.
        if (input.Rows.HasHeader(DistanceColumns.Distance) || (input.Has(Density) && !input.Rows.Has(MapSheet.X)))
        {
            RunOnTable(input, result);
        }
        else
        {
            RunOnMap(input, result);
        }
    }

    private static void RunOnTable(Input input, ResultBuilder result)
    {
        input.Forbid("is for a map, and this table holds distances", MapSheet.Bounds, Sectors, Lattice);
        var density = input.Get(Density);
        var table = DistanceColumns.Read(input, result);
        new SpacingReport(result, table, Spacing.Of(table.Distances, density, input.Level)).AddForTable();
    }

    private static void RunOnMap(Input input, ResultBuilder result)
    {
        input.Forbid("is for a table of distances, and this one is read as a map", Density, DistanceColumns.Radius);
        var sheet = MapSheet.Read(input, result);
        var (map, stop) = (sheet.Map, input.Resampling.CancellationToken);
        var order = input.Get(DistanceColumns.Order);
        var lattice = SampleLattice.Of(map, input.Get(Sectors), order, input.Find(Lattice), stop);
        var table = new DistanceTable(lattice.Distances, "Distance from a sample point");
        var report = new SpacingReport(result, table, Spacing.Of(lattice.Distances, map.Density, input.Level));
        report.AddForMap(map, lattice, ClarkEvans.Of(map, input.Level, stop));
        result.Chart(Stand, () => StandChart(sheet, lattice));
    }

    private static Chart StandChart(MapSheet sheet, SampleLattice lattice)
    {
        if (lattice.Distances.Points > MostSamplePointsDrawn)
        {
            return new Chart(sheet.Draw())
            { Caption = $"The {lattice.Side} by {lattice.Side} sample points are too many to draw." };
        }

        var centres = Enumerable.Range(0, lattice.Distances.Points).Select(lattice.Position);
        return new Chart(sheet.Draw(new Dots(centres.Points(at => at.X, at => at.Y))
        { Label = "Sample point", Ink = Ink.Series(1) with { Marker = Marker.Cross } }));
    }
}
