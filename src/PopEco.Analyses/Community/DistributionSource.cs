using PopEco.Methods.Community;
using PopEco.Tables;

namespace PopEco.Analyses.Community;

/// <summary>
/// The counts whose distribution is fitted: of species, of genera, or of groups of mapped or random points.
/// </summary>
internal sealed record DistributionSource(CountedUnit Unit, Abundances Sample)
{
    public static readonly ColumnOption Genus =
        new("genus", "the genus of each row, to fit the species in each genus", Holds.Labels)
        { IsNeverGuessed = true };

    public static readonly ColumnOption X = new("x", "the x of each mapped point", Holds.Numbers);

    public static readonly ColumnOption Y = new("y", "the y of each mapped point", Holds.Numbers);

    public static readonly NumberOption LinkDistance = new(
        "link-distance", "points this near or nearer form a group, and the groups' sizes are fitted",
        ValueRange.Positive);

    public static readonly IntegerOption Points = new(
        "points", "without a file, the random points to scatter in a square of side 1", 1, 1_000_000);

    /// <summary>The labels from the commonest down, ties in the order of the file; null if there are none.</summary>
    public IReadOnlyList<string>? NamesByRank { get; init; }

    public PointGroups? Map { get; init; }

    public (string X, string Y) MapAxes { get; init; } = ("x", "y");

    public RandomGroups? Simulation { get; init; }

    /// <summary>How the counts were made, as sentences that open the methods paragraph.</summary>
    public string Methods { get; init; } = "";

    public static void Check(Arguments arguments)
    {
        if (arguments.HasFile)
        {
            arguments.Forbid("scatters random points, and so takes no file", Points);
        }
        else if (!arguments.Has(Points))
        {
            throw new CommandException(
                $"Give a table, or {Points} and {LinkDistance} for random points. To see it work first, add "
                + "--example.",
                Points);
        }

        arguments.NeedFor(LinkDistance, Points, X, Y);
        arguments.AtMostOneOf(Genus, LinkDistance);
        if (arguments.Has(Genus) || arguments.Has(LinkDistance))
        {
            arguments.Forbid(
                "belongs to a table of counts, not to genera or points", CommunityColumns.Count,
                CommunityColumns.Frequency);
        }
    }

    public static DistributionSource Read(Input input, ResultBuilder result) => input.Find(LinkDistance) switch
    {
        { } distance when input.HasFile => OfMap(input.Rows.Complete(X, Y), distance),
        { } distance => OfRandomPoints(input, distance),
        _ => input.Has(Genus)
            ? OfGenera(input.Rows.Complete(Genus, CommunityColumns.Species))
            : OfSpecies(input, result),
    };

    private static DistributionSource OfSpecies(Input input, ResultBuilder result)
    {
        RefuseOtherLayouts(input.Rows);
        var data = CommunityColumns.ReadSamples(input, result);
        var pooled = data.Pooled ?? throw new UnsuitableDataException(
            $"Without species labels the {Show.Number(data.Sites.Count)} sites cannot be added together. Name "
            + $"{CommunityColumns.Species}, or fit each site with --by and its column.");
        result.WarnIf(
            data.Sites.Count > 1,
            "sites-pooled",
            $"The {Show.Number(data.Sites.Count)} sites were added together. To fit each, add --by and the "
            + "column of sites.");
        return new DistributionSource(CountedUnit.Species, pooled)
        {
            NamesByRank = data.Table is { } table ? ByRank(table.Species, table.SpeciesTotals()) : null,
        };
    }

    /// <summary>A map or a list of genera would otherwise be refused as a faulty wide table.</summary>
    private static void RefuseOtherLayouts(Rows rows)
    {
        if (rows.HasHeader(CommunityColumns.Count))
        {
            return;
        }

        var numberColumns = rows.Table.Columns.Count(column => column.Kind == ColumnKind.Number);
        if (rows.HasHeader(X) && rows.HasHeader(Y) && numberColumns < AbundanceDistribution.FewestSpecies)
        {
            throw new InputException(
                $"{rows.Table.Name} looks like a map. To join its points into groups, give {LinkDistance}.",
                LinkDistance);
        }

        if (rows.Table.Find(Genus.Name) is { } genus && numberColumns == 0)
        {
            throw new InputException(
                $"{rows.Table.Name} has no counts. To fit the species in each genus, add {Genus} {genus.Header}.",
                Genus);
        }
    }

    private static DistributionSource OfGenera(Rows rows)
    {
        var genera = rows.Levels(Genus);
        var species = rows.Has(CommunityColumns.Species) ? rows.Levels(CommunityColumns.Species).Codes : null;
        var counts = Array.ConvertAll(
            genera.Members(), members => (double)members.DistinctBy(row => species?[row] ?? row).Count());
        return new DistributionSource(CountedUnit.Genera, Abundances.Of(counts))
        {
            NamesByRank = ByRank(genera.Labels, counts),
            Methods = "The species in each genus were counted. ",
        };
    }

    private static DistributionSource OfMap(Rows rows, double distance) =>
        OfGroups(PointGroups.Of(rows.Numbers(X), rows.Numbers(Y), distance), distance) with
        {
            MapAxes = (rows.Header(X), rows.Header(Y)),
        };

    private static DistributionSource OfRandomPoints(Input input, double distance)
    {
        var simulation = RandomGroups.Simulate(input.Get(Points), distance, input.Level, input.Resampling);
        var first = OfGroups(simulation.FirstDraw, distance);
        return first with
        {
            Simulation = simulation,
            Methods =
                $"In each of {Show.Count(simulation.Draws, "draw")}, {Show.Count(input.Get(Points), "point")} fell at "
                + $"random in a unit square, and the first draw was fitted. {first.Methods}",
        };
    }

    private static DistributionSource OfGroups(PointGroups groups, double distance) =>
        new(CountedUnit.Groups, Abundances.Of(groups.Sizes))
        {
            Map = groups,
            Methods = $"Points at most {Show.Exact(distance)} apart were joined into groups, chains included. ",
        };

    private static string[] ByRank(IReadOnlyList<string> names, double[] counts) =>
        [.. Enumerable.Range(0, names.Count).OrderByDescending(index => counts[index]).Select(index => names[index])];
}
