namespace PopEco.Analyses.Reading;

/// <summary>Distances from sample points. An empty distance or a lacking row is a vacant sector.</summary>
internal static class DistanceColumns
{
    public static readonly ColumnOption Point = new("point", "the label of the sample point", Holds.Labels);

    public static readonly ColumnOption Sector = new(
        "sector", "the label of the sector, such as a quarter, around that point", Holds.Labels);

    public static readonly ColumnOption Distance = new(
        "distance", "the distance to the individual, empty if none was found", Holds.Numbers, ValueRange.NonNegative)
    { TakesOnlyNumberColumn = true };

    public static readonly IntegerOption Order = new(
        "order", "which individual was measured in a sector: 1 for the nearest, 3 for the third nearest", 1, 1000)
    { Default = "1" };

    public static readonly NumberOption Radius = new("radius", "how far the search went", ValueRange.Positive)
    { Otherwise = "the largest distance" };

    public static readonly TableForm Form = new("a row for each distance from a sample point", Distance);

    /// <summary>A table that implies more sectors than this must have a row for at least a tenth of them.</summary>
    private const int MostSparseSectors = 1_000_000;

    public static DistanceTable Read(Input input, ResultBuilder result)
    {
        var header = input.Rows.Header(Distance);
        var table = input.Rows.Has(Point) ? ByPoint(input, header) : RowByRow(input, result, header);
        result.WarnIf(
            table.Distances.Vacant > 0 && !input.Has(Radius),
            "radius-assumed",
            $"The search is taken to have stopped at the largest distance, {Show.Exact(table.Distances.Radius)}. "
            + $"If it went further, give {Radius}.");
        return table;
    }

    private static DistanceTable RowByRow(Input input, ResultBuilder result, string header)
    {
        if (input.Rows.Has(Sector))
        {
            throw new InputException(
                $"The column \"{input.Rows.Header(Sector)}\" gives sectors, but none says which sample point they "
                + $"surround. Name it with {Point} HEADER.",
                Point);
        }

        result.Warn(
            "points-assumed",
            "There is no column of points, so each row is taken for a point with one sector. Quarters read this way "
            + $"look a quarter as dense as they are. If rows share a point, name its column with {Point}.");
        return new DistanceTable(Gather(input, Measured(input, input.Rows), sectors: 1), header);
    }

    private static DistanceTable ByPoint(Input input, string header)
    {
        var rows = input.Rows.Complete(Point);
        var hasSectors = rows.Has(Sector);
        rows = hasSectors ? WithoutStrayDistances(rows) : rows;
        var points = rows.Levels(Point);
        var (codes, labels) = hasSectors ? LabelledSectors(rows) : (NumberedSectors(points), null);
        var sectors = (codes.Max() ?? 0) + 1;
        var size = (long)points.Labels.Count * sectors;
        if (size > Math.Max(MostSparseSectors, 10L * rows.Count))
        {
            throw new UnsuitableDataException(
                $"{Show.Count(points.Labels.Count, "point")} with {Show.Count(sectors, "sector")} each would be nearly "
                + "all vacant. Give every point the same few sectors, with the same labels.");
        }

        var (distances, isTaken) = (new double?[size], new bool[size]);
        foreach (var (position, distance) in Measured(input, rows).Index())
        {
            if (points.Codes[position] * sectors + codes[position] is { } place)
            {
                distances[place] = isTaken[place] ? throw Repeated(rows, position) : distance;
                isTaken[place] = true;
            }
        }

        return new DistanceTable(Gather(input, distances, sectors), header, points.Labels, labels);
    }

    /// <summary>Leaves out distances that have no sector. A row with neither stays: it shows a vacant point.</summary>
    private static Rows WithoutStrayDistances(Rows rows)
    {
        var sector = rows.Field(Sector);
        var stray = new SortedSet<int>(rows.MissingIn(sector).Except(rows.MissingIn(rows.Field(Distance))));
        if (stray.Count == 0)
        {
            return rows;
        }

        rows.WarnOfMissing(Show.Count(stray.Count, "row was", "rows were"), [sector], stray);
        return rows.Where(position => !stray.Contains(position));
    }

    private static (int?[] Codes, IReadOnlyList<string>? Labels) LabelledSectors(Rows rows)
    {
        int[] labelled = [.. Enumerable.Range(0, rows.Count).Except(rows.MissingIn(rows.Field(Sector)))];
        var sectors = rows.At(labelled).Levels(Sector);
        var codes = new int?[rows.Count];
        foreach (var (position, code) in labelled.Zip(sectors.Codes))
        {
            codes[position] = code;
        }

        return (codes, sectors.Labels.Count > 0 ? sectors.Labels : null);
    }

    private static int?[] NumberedSectors(Levels points)
    {
        var seen = new int[points.Labels.Count];
        return Array.ConvertAll<int, int?>(points.Codes, point => seen[point]++);
    }

    private static double?[] Measured(Input input, Rows rows)
    {
        var (distances, radius) = (rows.NumbersWithGaps(Distance), input.Find(Radius));
        var beyond = Array.FindIndex(distances, distance => distance > radius);
        return beyond < 0 ? distances : throw rows.Refuse(
            beyond,
            Distance,
            $"is beyond {Radius} {Show.Exact(radius)}, where the search stopped. Correct one of them.");
    }

    private static SectorDistances Gather(Input input, double?[] distances, int sectors) =>
        SectorDistances.Of(distances, sectors, input.Get(Order), input.Find(Radius));

    private static UnsuitableDataException Repeated(Rows rows, int position) => rows.Refuse(
        position,
        Sector,
        $"is given twice for point {rows.Text(rows.Field(Point), position)}. If the table holds several sites, layers "
        + $"or species, part them with {CommonOptions.By}.");
}
