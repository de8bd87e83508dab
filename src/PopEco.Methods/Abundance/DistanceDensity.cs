using PopEco.Methods.Pattern;

namespace PopEco.Methods.Abundance;

/// <summary>Plotless estimates of the individuals in a unit of area. Their limits do not allow for bias.</summary>
/// <remarks>
/// Morisita, Statistical animal ecology, section 4a(ii), whose m is π times these; Morisita (1957).
/// </remarks>
public sealed record DistanceDensity
{
    private const double TestLevel = 0.95;

    /// <summary>The estimate to report, which repeats the one that <see cref="Method"/> names.</summary>
    public Estimate Density => Method switch
    {
        DistanceEstimator.M1 => M1,
        DistanceEstimator.M2 => M2,
        DistanceEstimator.M0 => M0,
        _ => RandomDensity,
    };

    /// <summary>The best estimator that the design allows, chosen between m1 and m0 by Morisita's rule.</summary>
    public DistanceEstimator Method { get; internal init; }

    /// <summary>The estimate that is unbiased only for a random pattern.</summary>
    public Estimate RandomDensity { get; internal init; }

    /// <summary>Morisita's first estimate for patchy patterns; it needs an order of 3 or more.</summary>
    public Estimate M1 { get; internal init; }

    /// <summary>Morisita's second; order times sectors must be 3 or more.</summary>
    public Estimate M2 { get; internal init; }

    /// <summary>(m1 + m2)/2.</summary>
    public Estimate M0 { get; internal init; }

    /// <summary>The geometric mean of m1 and m2.</summary>
    public double? M0Geometric => M1.Value is { } m1 && M2.Value is { } m2 ? Math.Sqrt(m1) * Math.Sqrt(m2) : null;

    /// <summary>m1/m2, which falls below 1 when individuals are evenly spaced within their patches.</summary>
    public double? M1M2Ratio => M1.Value / M2.Value;

    /// <summary>Cottam and Curtis's k/(4 mean(r)²), for nearest individuals without vacant sectors.</summary>
    public double? CottamCurtis { get; internal init; }

    /// <summary>Bartlett's two-sided test that all points see one density; null with vacant sectors.</summary>
    public HypothesisTest? Randomness { get; internal init; }

    /// <summary>The verdict of that test at p &lt; 0.05, whatever the level of the intervals.</summary>
    public SpatialPattern Pattern => Randomness is { } test
        ? PatternVerdict.Of(test.P, TestLevel, isClumped: test.Statistic > test.Df)
        : SpatialPattern.Undetermined;

    /// <summary>The density around each sample point.</summary>
    public IReadOnlyList<PointDensity> Points { get; internal init; } = [];

    /// <summary>Estimates density from distances.</summary>
    /// <param name="distances">The distances from points placed at random.</param>
    /// <param name="level">The level of the intervals.</param>
    public static DistanceDensity Of(SectorDistances distances, double level = 0.95)
    {
        Require.Level(level);
        var random = RandomPatternFit.Density(distances, level);
        double? vacantSquare = random.Value is > 0 and var density ? VacantSquare(distances, density) : null;
        PointDensity[] points =
            [.. Enumerable.Range(0, distances.Points).Select(point => PointDensity.Of(distances, point, vacantSquare))];

        Estimate MeanOf(Func<PointDensity, double?> local) => points.All(point => local(point) is not null)
            ? SkewedInterval.OfMean([.. points.Select(local).OfType<double>()], level)
            : default;

        var (m1, m2) = (MeanOf(point => point.M1), MeanOf(point => point.M2));
        var hasTextbookForm = distances is { Order: 1, Vacant: 0, SumOfSquares: > 0 };
        return new DistanceDensity
        {
            Method = Choose(m1.Value, m2.Value, distances.Sectors),
            RandomDensity = random,
            M1 = m1,
            M2 = m2,
            M0 = MeanOf(point => (point.M1 + point.M2) / 2),
            CottamCurtis = hasTextbookForm && distances.All.Average() is { } mean
                ? distances.Sectors / (4 * mean * mean)
                : null,
            Randomness = distances.Vacant == 0 ? Bartlett(points, (double)distances.Order * distances.Count) : null,
            Points = points,
        };
    }

    private static double VacantSquare(SectorDistances distances, double density)
    {
        var rate = distances.RateAt(density);
        return distances.ExpectedBeyond(rate * distances.Radius * distances.Radius) / rate;
    }

    private static DistanceEstimator Choose(double? m1, double? m2, int sectors) => (m1, m2) switch
    {
        (null, null) => DistanceEstimator.Random,
        (null, _) => DistanceEstimator.M2,
        _ => sectors == 1 || m1 > m2 ? DistanceEstimator.M1 : DistanceEstimator.M0,
    };

    private static HypothesisTest? Bartlett(PointDensity[] points, double totalShape)
    {
        if (points.Any(point => point.SumOfSquares == 0))
        {
            return null;
        }

        var logOfMean = Math.Log(points.Average(point => point.SumOfSquares));
        var spread = Math.Max(0, points.Average(point => logOfMean - Math.Log(point.SumOfSquares)));
        var statistic = 2 * totalShape * spread / (1 + (points.Length + 1) / (6 * totalShape));
        return HypothesisTest.TwoSidedChiSquare(statistic, points.Length - 1);
    }
}
