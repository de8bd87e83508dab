using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>
/// Distances measured on a map, from the centres of a square division of the plot. Opposite edges of the plot are
/// joined, and the search stops at half its shorter side.
/// </summary>
public sealed class SampleLattice
{
    private const int MostSectors = 1_000_000;

    private readonly PlotBounds bounds;

    private SampleLattice(PointMap map, int side, int sectors, int order, CancellationToken cancellationToken)
    {
        (bounds, Side) = (map.Bounds, side);
        var distances = new double?[side * side * sectors];
        void MeasureRow(int row)
        {
            var search = new SectorSearch(map, sectors, order);
            for (var point = row * side; point < (row + 1) * side; point++)
            {
                var (x, y) = Position(point);
                for (var sector = 0; sector < sectors; sector++)
                {
                    distances[point * sectors + sector] = search.Distance(x, y, sector);
                }
            }
        }

        Cores.For(side, MeasureRow, cancellationToken);
        Distances = new SectorDistances(distances, sectors, order, SectorSearch.RadiusIn(bounds));
    }

    /// <summary>The sample points along each side of the plot.</summary>
    internal int Side { get; }

    /// <summary>The distances. Sectors run anticlockwise from the direction of rising x.</summary>
    public SectorDistances Distances { get; }

    /// <summary>Measures a map.</summary>
    /// <param name="map">The individuals.</param>
    /// <param name="sectors">The sectors at each sample point.</param>
    /// <param name="order">Which neighbour to measure to.</param>
    /// <param name="lattice">The points along a side; by default so few that searches seldom overlap.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <exception cref="UnsuitableDataException">
    /// There would be more than a million distances, and more than there are individuals.
    /// </exception>
    public static SampleLattice Of(
        PointMap map,
        int sectors = 1,
        int order = 1,
        int? lattice = null,
        CancellationToken cancellationToken = default)
    {
        Require.Positive(sectors);
        Require.Positive(order);
        var side = lattice ?? Math.Max(2, (int)Math.Sqrt(map.Count / (4.0 * order * sectors)));
        Require.That(side >= 2, side, "be 2 or more", nameof(lattice));
        return (double)side * side * sectors <= Math.Max(MostSectors, map.Count)
            ? new SampleLattice(map, side, sectors, order, cancellationToken)
            : throw new UnsuitableDataException(
                $"{side} by {side} sample points with {sectors} sectors give over a million distances. Use fewer.")
            { Setting = nameof(lattice) };
    }

    /// <summary>Where a sample point lies. They count from 0 at the lower left, with x running fastest.</summary>
    internal (double X, double Y) Position(int point) => (
        bounds.XMin + (point % Side + 0.5) * bounds.Width / Side,
        bounds.YMin + (point / Side + 0.5) * bounds.Height / Side);
}
