using PopEco.Analyses.Growth;
using PopEco.Methods.Growth;
using PopEco.Methods.Model;

namespace PopEco.Analyses.Model;

/// <summary>A comparison of plantings, with the curve and the pressure that it was made for.</summary>
internal sealed record ResourceScenario(ResourceStability Stability, CrowdingCurve Curve, double Mean, double Variance)
{
    public (string Name, PlantingResource Plots)[] Plantings =>
        [("dense", Stability.Dense), ("sparse", Stability.Sparse)];

    public double[] Pressures => CurveOptions.StepsUpTo(3 * Mean, 100);
}
