namespace PopEco.Methods.Pattern;

/// <summary>The mean distance between nearest neighbours, against that of a random pattern.</summary>
/// <remarks>Clark and Evans (1954), with Donnelly's (1978) correction for the edge of the plot.</remarks>
public sealed record ClarkEvans
{
    private ClarkEvans(HypothesisTest test, HypothesisTest uncorrected) =>
        (Test, UncorrectedTest) = (test, uncorrected);

    /// <summary>The mean distance from an individual to the nearest other.</summary>
    public double NeighbourDistance { get; internal init; }

    /// <summary>That distance over its expectation, with a standard error: below 1 aggregated, above 1 even.</summary>
    public Estimate Ratio { get; internal init; }

    /// <summary>The ratio without the edge correction, which is too high in a small plot.</summary>
    public double UncorrectedRatio { get; internal init; }

    /// <summary>The two-sided normal test of the corrected ratio.</summary>
    public HypothesisTest Test { get; }

    /// <summary>The same without the correction, which rejects too many random patterns.</summary>
    public HypothesisTest UncorrectedTest { get; }

    /// <summary>The verdict of the corrected test.</summary>
    public SpatialPattern Pattern { get; internal init; }

    /// <summary>Tests a map.</summary>
    /// <param name="map">The individuals.</param>
    /// <param name="level">The level of the verdict.</param>
    /// <param name="cancellationToken">Stops the search for neighbours.</param>
    public static ClarkEvans Of(PointMap map, double level = 0.95, CancellationToken cancellationToken = default)
    {
        Require.Level(level);
        double n = map.Count, area = map.Bounds.Area, perimeter = 2 * (map.Bounds.Width + map.Bounds.Height);
        double sum = 0;
        foreach (var square in NearestNeighbours.SquaredDistances(map.Tree, cancellationToken))
        {
            sum += Math.Sqrt(square);
        }

        var distance = sum / n;
        var endless = Math.Sqrt(area / n) / 2;
        var endlessError = Math.Sqrt((4 - Math.PI) * area / (4 * Math.PI)) / n;
        var expected = endless + (0.0514 + 0.0412 / Math.Sqrt(n)) * perimeter / n;
        var error = Math.Sqrt(0.0703 * area + 0.037 * perimeter * Math.Sqrt(area / n)) / n;

        var test = HypothesisTest.TwoSidedNormal((distance - expected) / error);
        return new ClarkEvans(test, HypothesisTest.TwoSidedNormal((distance - endless) / endlessError))
        {
            NeighbourDistance = distance,
            Ratio = new Estimate(distance / expected, error / expected),
            UncorrectedRatio = distance / endless,
            Pattern = PatternVerdict.Of(test.P, level, isClumped: distance < expected),
        };
    }
}
