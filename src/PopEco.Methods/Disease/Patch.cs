using MathNet.Numerics;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Disease;

/// <summary>The negative binomial counts of vectors in the patches within which infection spreads.</summary>
/// <param name="Mean">The mean count m.</param>
/// <param name="Excess">θ = variance/mean − 1, which is m/k; 0 for random vectors.</param>
internal readonly record struct Patch(double Mean, double Excess)
{
    private const double LargestExcess = 1e300;
    private const double LargestCrowding = 1e150;

    /// <summary>Mean crowding m* (eq. 3.21).</summary>
    public double Crowding => Mean + Excess;

    /// <summary>The k of eq. 3.12; null for random vectors.</summary>
    public double? K => Excess > 0 ? Mean / Excess : null;

    /// <summary>Whether the arithmetic can hold it.</summary>
    public bool IsWorkable => Crowding <= LargestCrowding;

    /// <summary>The patch under a law. A variance below the mean counts as random.</summary>
    public static Patch Of(VarianceLaw law, double mean)
    {
        var excess = law is QuadraticVariance quadratic
            ? quadratic.Alpha + quadratic.BetaLessOne * mean
            : law.VarianceMeanRatio(mean) - 1;
        return new Patch(mean, Math.Clamp(excess, 0, LargestExcess));
    }

    public Patch Checked() => IsWorkable
        ? this
        : throw new UnsuitableDataException(
            $"At {Mean:G4} vectors a patch the variance law gives a crowding too large to work with. Check the "
            + "law's constants, the patch size and the densities.");

    /// <summary>The share of patches with a viruliferous vector: 1 − (1 + qθ)^−k (eq. 3.11).</summary>
    public double Diseased(double viruliferous) => ChanceOfAny(Mean, viruliferous);

    /// <summary>The chance that a vector has a viruliferous patch-mate: 1 − (1 + qθ)^(−k−1) (eq. 3.10).</summary>
    public double Exposure(double viruliferous) => ChanceOfAny(Crowding, viruliferous);

    /// <summary>1 − (1 + qθ)^(−vectors/θ), in a form that holds at θ = 0 (eqs 3.17, 3.18) and at m = 0.</summary>
    private double ChanceOfAny(double vectors, double viruliferous)
    {
        var clumping = viruliferous * Excess;
        var dilution = clumping > 0 ? SpecialFunctions.Log1p(clumping) / clumping : 1;
        return 0 - Logs.Expm1(-vectors * viruliferous * dilution);
    }
}
