namespace PopEco.Methods.Growth;

/// <summary>The output F(x) G(z) of a patch with x of a species and z of its rival.</summary>
/// <param name="Own">The species' crowding of itself, f.</param>
/// <param name="Rival">The share G that the rival leaves, a curve with c = 1; null without a rival.</param>
/// <remarks>Yamamura's thesis, eqs 6.3 and 6.4.</remarks>
public sealed record ReproductionSurface(CrowdingCurve Own, CrowdingCurve? Rival = null)
{
    /// <summary>The offspring per head.</summary>
    public double Rate(double density, double rivals = 0) => Own.Rate(density) * Spared(rivals);

    /// <summary>The offspring of the patch.</summary>
    public double Offspring(double density, double rivals = 0) => density * Rate(density, rivals);

    /// <summary>The change in the population's rate for each unit of its own spatial variance.</summary>
    public double? AggregationEffect(double density, double rivals = 0) =>
        Overflow.OrNull(Own.AggregationEffect(density) * Spared(rivals));

    /// <summary>The same for each unit of the rival's variance; null where there are no rivals.</summary>
    public double? RivalEffect(double density, double rivals) =>
        rivals > 0 ? Overflow.OrNull(Own.Rate(density) * Rival?.RateCurvature(rivals) / 2) : null;

    private double Spared(double rivals) => Rival?.Rate(rivals) ?? 1;
}
