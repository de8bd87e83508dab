using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Pattern;

namespace PopEco.Tests.Methods.Pattern;

public class SpacingTests
{
    [Theory]
    [InlineData(1, 1, 5 + 1)]
    [InlineData(2, 1, 2 + 25.0 / 6)]
    [InlineData(2, 1e30, 5e30)]
    public void A_vacant_sector_takes_its_expected_square_by_hand(int order, double rate, double expected)
    {
        var distances = SectorDistances.Of([1, 2, null], order: order, radius: Math.Sqrt(5));

        var spacing = Spacing.Of(distances, rate / Math.PI);

        Near.Equal(2 * (5 * rate + expected), spacing.Randomness.Statistic);
        Assert.Equal(6 * order, spacing.Randomness.Df);
    }

    [Fact]
    public void The_tree_finds_the_neighbours_and_duplicates_that_comparing_all_pairs_does() =>
        AwkwardMaps.All.Holds(map =>
        {
            var points = map.Tree.X.Zip(map.Tree.Y).ToList();
            var plain = points.Select((point, i) => points
                .Where((_, j) => j != i)
                .Min(other => double.Hypot(other.First - point.First, other.Second - point.Second)));

            Near.Equal(plain.Average(), ClarkEvans.Of(map).NeighbourDistance, 1e-12);
            Assert.Equal(points.Count - points.Distinct().Count(), map.Duplicates);
        },
        60);

    [Fact]
    public void The_sector_search_finds_what_sorting_every_individual_does() =>
        Gen.Select(AwkwardMaps.All, Gen.OneOf(1, 2, 3, 4, 8), Gen.Int[1, 4], Gen.Int[2, 4]).Holds(item =>
        {
            var (map, sectors, order, side) = item;
            var lattice = SampleLattice.Of(map, sectors, order, side);

            var plain = Enumerable.Range(0, side * side)
                .SelectMany(point => PlainDistances(map, lattice.Position(point), sectors, order));

            Assert.Equal(plain, lattice.Distances.All);
        },
        200);

    [Fact]
    public void A_large_square_lattice_of_trees_has_twice_the_random_spacing()
    {
        const int Side = 400;
        var trees = Enumerable.Range(0, Side * Side).ToList();
        var map = PointMap.Of(
            [.. trees.Select(tree => tree % Side + 0.5)],
            [.. trees.Select(tree => tree / Side + 0.5)],
            new PlotBounds(0, Side, 0, Side));

        var neighbours = ClarkEvans.Of(map);

        Near.Equal(2, neighbours.UncorrectedRatio, 1e-12);
        Assert.Equal(SpatialPattern.Uniform, neighbours.Pattern);
        Assert.True(map.LooksLikeGrid);
    }

    private static IEnumerable<double?> PlainDistances(PointMap map, (double X, double Y) from, int sectors, int order)
    {
        static double Wrapped(double offset, double side) => offset - side * Math.Floor(offset / side + 0.5);

        var (width, height) = (map.Bounds.Width, map.Bounds.Height);
        var bySector = map.Tree.X
            .Zip(map.Tree.Y, (x, y) => (X: Wrapped(x - from.X, width), Y: Wrapped(y - from.Y, height)))
            .ToLookup(
                to => (Math.Floor(sectors * Math.Atan2(to.Y, to.X) / Math.Tau + 1e-9) + sectors) % sectors,
                to => (double?)Math.Sqrt(to.X * to.X + to.Y * to.Y));
        return Enumerable.Range(0, sectors).Select(sector => bySector[sector]
            .Where(distance => distance <= Math.Min(width, height) / 2)
            .Order()
            .ElementAtOrDefault(order - 1));
    }
}
