using PopEco.Methods.Statistics;

namespace PopEco.Methods;

/// <summary>
/// Distances from sample points to the n-th nearest individual in each of k equal sectors around them. A sector
/// without a distance is vacant: its individual lies beyond the radius of the search.
/// </summary>
public sealed class SectorDistances
{
    private readonly double?[] distances;

    /// <summary>Keeps the array, and trusts it.</summary>
    internal SectorDistances(double?[] distances, int sectors, int order, double? radius)
    {
        (this.distances, Sectors, Order) = (distances, sectors, order);
        double largest = 0;
        foreach (var distance in distances)
        {
            var measured = distance.GetValueOrDefault();
            Vacant += distance is null ? 1 : 0;
            SumOfSquares += measured * measured;
            largest = Math.Max(largest, measured);
        }

        Radius = radius ?? largest;
    }

    /// <summary>The number of sample points.</summary>
    public int Points => Count / Sectors;

    /// <summary>The sectors at each point, k.</summary>
    public int Sectors { get; }

    /// <summary>Which neighbour was measured, n: 1 for the nearest.</summary>
    public int Order { get; }

    /// <summary>How far the search went; the largest distance if that was not given.</summary>
    public double Radius { get; }

    /// <summary>The number of vacant sectors.</summary>
    public int Vacant { get; }

    /// <summary>The sectors of all the points.</summary>
    internal int Count => distances.Length;

    /// <summary>Every sector, point by point.</summary>
    internal IReadOnlyList<double?> All => distances;

    /// <summary>Σr² of the measured distances.</summary>
    internal double SumOfSquares { get; }

    /// <summary>The distance in a sector of a point, both counted from 0; null if it is vacant.</summary>
    public double? this[int point, int sector] => distances.AsSpan(point * Sectors, Sectors)[sector];

    /// <summary>Gathers distances. Point-centred quarters have four sectors and the order 1.</summary>
    /// <param name="distances">The first point's sectors, then the second's, and so on; null if vacant.</param>
    /// <param name="sectors">The sectors at each point.</param>
    /// <param name="order">Which neighbour was measured.</param>
    /// <param name="radius">How far the search went.</param>
    /// <exception cref="UnsuitableDataException">
    /// There are fewer than two points, or neither a distance nor a radius.
    /// </exception>
    public static SectorDistances Of(
        IEnumerable<double?> distances,
        int sectors = 1,
        int order = 1,
        double? radius = null)
    {
        double?[] all = [.. distances];
        Require.That(sectors > 0 && all.Length % sectors == 0, sectors, "divide the number of distances");
        Require.Positive(order);
        Require.Positive(radius ?? 1, nameof(radius));
        foreach (var distance in all.OfType<double>())
        {
            Require.That(distance >= 0 && !(distance > radius), distance, "be from 0 to the radius", nameof(distances));
        }

        var gathered = new SectorDistances(all, sectors, order, radius);
        if (gathered.Points < 2)
        {
            throw new UnsuitableDataException(
                $"Distances from at least 2 sample points are needed, and these come from {gathered.Points}.");
        }

        return gathered.Vacant < all.Length || radius is not null
            ? gathered
            : throw new UnsuitableDataException("Every sector is vacant, so the radius of the search must be given.")
            { Setting = nameof(radius) };
    }

    /// <summary>λ = πρ/k. In a random pattern of density ρ, λr² is a gamma variate of shape n.</summary>
    internal double RateAt(double density) => Math.PI * density / Sectors;

    /// <summary>The chance of a distance up to this one in a random pattern.</summary>
    internal double ChanceWithin(double distance, double density) =>
        Tails.GammaLower(RateAt(density) * distance * distance, Order);

    /// <summary>The expected λr² of a vacant sector, n Q(n + 1, x)/Q(n, x) at x = λC².</summary>
    internal double ExpectedBeyond(double x)
    {
        // For a whole n, Q is a finite sum. Divided by its last term it cannot underflow.
        double term = 1, sum = 1;
        for (var factor = Order - 1; factor > 0; factor--)
        {
            term *= factor / x;
            sum += term;
        }

        return Order + x / sum;
    }
}
