using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>Turns a test of randomness, and the direction of the departure, into a pattern.</summary>
internal static class PatternVerdict
{
    public static SpatialPattern Of(double p, double level, bool isClumped) =>
        !Tails.IsSignificant(p, level) ? SpatialPattern.Random
        : isClumped ? SpatialPattern.Aggregated
        : SpatialPattern.Uniform;
}
