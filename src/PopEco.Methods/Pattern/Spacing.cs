using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>The test of distances from sample points against a random pattern of known density.</summary>
/// <remarks>Morisita, Statistical animal ecology, section 2a.</remarks>
public sealed record Spacing
{
    private Spacing(SectorDistances distances, HypothesisTest test) => (Distances, Randomness) = (distances, test);

    /// <summary>The distances that were tested.</summary>
    internal SectorDistances Distances { get; }

    /// <summary>X² = 2πρ Σr²/k on 2n degrees of freedom for each sector, two-sided.</summary>
    public HypothesisTest Randomness { get; }

    /// <summary>The density ρ of the random pattern.</summary>
    internal double Density { get; init; }

    /// <summary>X² over its degrees of freedom: above 1 when there are gaps, below 1 when spacing is even.</summary>
    public double DistanceRatio { get; internal init; }

    /// <summary>The lower end of the range that the ratio takes under randomness.</summary>
    public double RatioRandomLower { get; internal init; }

    /// <summary>The upper end of the range that the ratio takes under randomness.</summary>
    public double RatioRandomUpper { get; internal init; }

    /// <summary>The verdict of the test.</summary>
    public SpatialPattern Pattern { get; internal init; }

    /// <summary>The name of the design.</summary>
    public SpacingMethod Method => (Distances.Sectors, Distances.Order) switch
    {
        (1, 1) => SpacingMethod.ShortestDistance,
        (_, 1) => SpacingMethod.Angle,
        (1, _) => SpacingMethod.Order,
        _ => SpacingMethod.AngleOrder,
    };

    /// <summary>Tests distances. A vacant sector takes the r² that the random pattern expects of it.</summary>
    /// <param name="distances">The distances from points placed at random.</param>
    /// <param name="density">Individuals in a square unit of distance, from a count and not from these.</param>
    /// <param name="level">The level of the range and of the verdict.</param>
    /// <exception cref="UnsuitableDataException">The statistic overflows.</exception>
    public static Spacing Of(SectorDistances distances, double density, double level = 0.95)
    {
        Require.Positive(density);
        Require.Level(level);
        var rate = distances.RateAt(density);
        var vacant = distances.Vacant == 0
            ? 0
            : distances.Vacant * distances.ExpectedBeyond(rate * distances.Radius * distances.Radius);
        var statistic = 2 * (rate * distances.SumOfSquares + vacant);
        if (!double.IsFinite(statistic))
        {
            throw new UnsuitableDataException("The density is far too high for these distances. Check the units.");
        }

        var df = 2.0 * distances.Order * distances.Count;
        var test = HypothesisTest.TwoSidedChiSquare(statistic, df);
        return new Spacing(distances, test)
        {
            Density = density,
            DistanceRatio = statistic / df,
            RatioRandomLower = Quantiles.ChiSquare((1 - level) / 2, df) / df,
            RatioRandomUpper = Quantiles.ChiSquare((1 + level) / 2, df) / df,
            Pattern = PatternVerdict.Of(test.P, level, isClumped: statistic > df),
        };
    }

    /// <summary>The chance of a distance up to this one in the random pattern.</summary>
    internal double Probability(double distance) => Distances.ChanceWithin(distance, Density);
}
