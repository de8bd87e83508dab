using PopEco.Methods.Growth;

namespace PopEco.Analyses.Growth;

/// <summary>A reproduction curve as it is to be shown, whether fitted or given.</summary>
/// <param name="Surface">The curve.</param>
/// <param name="Fit">The fit that it comes from; null if it was given.</param>
/// <param name="Densities">The densities to list.</param>
/// <param name="Rivals">The rival's densities to list; only 0 without a rival.</param>
internal sealed record ShownCurve(
    ReproductionSurface Surface, ReproductionFit? Fit, double[] Densities, double[] Rivals)
{
    public (string Density, string Offspring, string Rival) Names { get; init; } = ("Density", "Offspring", "Rivals");

    public bool IsScramble => Fit?.IsScramble ?? Surface.Own.B > 1;

    public Estimate Peak => Fit?.PeakDensity ?? new Estimate(Surface.Own.PeakDensity);

    public Estimate Threshold => Fit?.Threshold ?? new Estimate(Surface.Own.Threshold);
}
