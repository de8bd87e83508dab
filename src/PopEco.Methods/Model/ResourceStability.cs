using PopEco.Methods.Growth;

namespace PopEco.Methods.Model;

/// <summary>What standing plants apart does to the variation between plots in the resource left.</summary>
public enum DiscontinuityEffect
{
    /// <summary>It lowers it.</summary>
    Stabilises,

    /// <summary>It raises it.</summary>
    Destabilises,

    /// <summary>It leaves it the same.</summary>
    NoDifference,
}

/// <summary>
/// The resource that herbivores leave in dense and in sparse plantings, and how it varies between plots.
/// </summary>
/// <remarks>Yamamura's thesis, eqs 5.7 to 5.13. The integrals take all pressures as gamma distributed.</remarks>
public sealed record ResourceStability
{
    private ResourceStability(PlantingResource dense, PlantingResource sparse) => (Dense, Sparse) = (dense, sparse);

    /// <summary>The planting in which larvae move between plants.</summary>
    public PlantingResource Dense { get; }

    /// <summary>The planting in which they cannot.</summary>
    public PlantingResource Sparse { get; }

    /// <summary>The sparse planting's variance between plots over the dense one's; null if that is 0.</summary>
    public double? VarianceRatio => Overflow.OrNull(Sparse.Variance / Dense.Variance);

    /// <summary>The same by the delta method.</summary>
    public double? DeltaVarianceRatio => Overflow.OrNull(Sparse.DeltaVariance / Dense.DeltaVariance);

    /// <summary>The verdict of the integrated ratio.</summary>
    public DiscontinuityEffect? Effect => (VarianceRatio - 1) switch
    {
        null => null,
        < -1e-6 => DiscontinuityEffect.Stabilises,
        > 1e-6 => DiscontinuityEffect.Destabilises,
        _ => DiscontinuityEffect.NoDifference,
    };

    /// <summary>−4f′/f‴, the most that the two variances within plots may add up to for eq. 5.13 to follow.</summary>
    public double? WithinLimit { get; internal init; }

    /// <summary>Whether they add up to more.</summary>
    internal bool IsBeyondLimit => Dense.Within + Sparse.Within > WithinLimit;

    /// <summary>Compares the plantings.</summary>
    /// <param name="curve">The resource that a plant keeps under a feeding pressure.</param>
    /// <param name="dense">The variance of pressure within a dense plot.</param>
    /// <param name="sparse">The same for a sparse one.</param>
    /// <param name="mean">M, the mean pressure over plots.</param>
    /// <param name="variance">V, the variance of the plots' mean pressures.</param>
    public static ResourceStability Of(
        CrowdingCurve curve, WithinPlotVariance dense, WithinPlotVariance sparse, double mean, double variance)
    {
        ArgumentNullException.ThrowIfNull(curve);
        Require.Positive(mean);
        Require.Positive(variance);
        var third = curve.RateThirdDerivative(mean);
        return new ResourceStability(
            PlantingResource.Of(curve, dense, mean, variance), PlantingResource.Of(curve, sparse, mean, variance))
        {
            WithinLimit = third > 0 ? Overflow.OrNull(-4 * curve.RateSlope(mean) / third) : null,
        };
    }
}
