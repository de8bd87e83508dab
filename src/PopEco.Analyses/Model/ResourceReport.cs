using PopEco.Analyses.Growth;
using PopEco.Methods.Growth;
using PopEco.Methods.Model;

namespace PopEco.Analyses.Model;

/// <summary>The words and tables of <see cref="ResourceAnalysis"/>.</summary>
internal sealed class ResourceReport(ResourceScenario scenario, ResultBuilder result)
{
    private static readonly TableSpec Plots = new("plots", "Resource left in a plot");
    private static readonly TableSpec Curve = new("curve", "Resource left at each mean pressure", TableUse.Detail);

    public static TableSpec[] Tables => [Plots, Curve];

    private ResourceStability Stability => scenario.Stability;

    public void Add()
    {
        var threshold = scenario.Curve.RateInflection;
        result.Answer = Answer();
        result.Finding("discontinuity", "Wide spacing", Stability.Effect);
        var curvature = threshold is null ? CurvatureType.TypeII : CurvatureType.TypeIV;
        result.Finding("curvature", "Curvature of the resource", CurveOptions.Word(curvature));
        result.Headline("variance_ratio", "Variance between plots, sparse over dense", Stability.VarianceRatio);
        result.Headline("x_thr", "Pressure of steepest loss, x_thr", threshold);
        result.Estimate("variance_ratio_delta", "The ratio by Yamamura's approximation", Stability.DeltaVarianceRatio);
        result.Estimate("within_limit", "Limit to the summed variances of pressure", Stability.WithinLimit);
        AddTables();
        AddWarnings();
        result.Note(
            "The result holds near the mean pressure given; far from x_thr it can reverse. The curve is of type IV if "
            + "it turns from domed to hollow, and of type II if hollow throughout.");
        result.Note("Yamamura's argument holds while the two variances of pressure add up to less than the limit.");
        result.Note("Plots are taken to hold many plants. With few, sampling adds variance that is not counted here.");
        result.Methods =
            "The resource left on a plant at feeding pressure x was c/(1 + (ax)^b) (Maynard Smith and Slatkin 1973), "
            + $"with {CurveOptions.Describe(scenario.Curve)}. The variance between plots was approximated as by "
            + "Yamamura (2000), and found by integration with gamma distributions of pressure within and between "
            + "plots.";
    }

    private string Answer()
    {
        var variances = $"At a mean pressure of {Show.Number(scenario.Mean)}, the variance between plots is "
            + $"{Show.Number(Stability.Sparse.Variance)} for sparse plants and {Show.Number(Stability.Dense.Variance)} "
            + "for dense ones";
        var ratio = $"{variances}, a ratio of {Show.Number(Stability.VarianceRatio)}.";
        return Stability.Effect switch
        {
            DiscontinuityEffect.Stabilises => $"Yes, wide spacing steadies the food left. {ratio}",
            DiscontinuityEffect.Destabilises => $"No, wide spacing makes the food left vary more. {ratio}",
            DiscontinuityEffect.NoDifference => $"Spacing makes no difference. {variances}.",
            _ => $"The plantings cannot be compared by a ratio. {variances}.",
        };
    }

    private void AddTables()
    {
        result.Table(Plots, scenario.Plantings)
            .Text("planting", "Planting", row => row.Name)
            .Number("within", "Variance of pressure", row => row.Plots.Within)
            .Number("mean_approximate", "Approximate mean", row => row.Plots.ApproximateMean).Hidden()
            .Number("variance_delta", "Approximate variance", row => row.Plots.DeltaVariance)
            .Number("variance_simple", "Simpler variance", row => row.Plots.SimpleVariance).Hidden()
            .Number("mean", "Mean resource", row => row.Plots.Mean)
            .Number("variance", "Variance between plots", row => row.Plots.Variance)
            .Footnote("Pressure varies among the plants of a plot. The other variances are of the plots' resource.");
        result.Table(Curve, scenario.Pressures)
            .Number("pressure", "Mean pressure", pressure => pressure)
            .Number("uniform", "Even pressure", pressure => scenario.Curve.Rate(pressure))
            .Number("dense", "Dense", pressure => Stability.Dense.ResourceAt(pressure))
            .Number("sparse", "Sparse", pressure => Stability.Sparse.ResourceAt(pressure));
    }

    private void AddWarnings()
    {
        var failing = scenario.Plantings.Where(row => row.Plots.ApproximationFails).Select(row => row.Name).ToList();
        result.WarnIf(
            failing.Count > 0,
            "approximation-fails",
            $"For {Show.List(failing)} plots, Yamamura's approximation (eq. 5.10) is over 20% from the integrated "
            + "variance. The verdict uses the integral.");
        result.WarnIf(
            Stability.IsBeyondLimit,
            "beyond-limit",
            $"The variances within plots add up to more than {Show.Number(Stability.WithinLimit)}, beyond which "
            + "Yamamura's argument for steadier sparse plots no longer holds.");
        result.WarnIf(
            Stability.Dense.Within > Stability.Sparse.Within,
            "dense-more-variable",
            "Pressure varies more among dense plants than among sparse ones, against the idea that larvae even it out. "
            + "Check that --dense and --sparse are not swapped.");
        result.WarnIf(
            scenario.Curve.RateInflection is null,
            "no-threshold",
            "With b at 1 or less the first larvae do the most harm, so the curve has no threshold.");
        result.WarnIf(
            Stability.VarianceRatio is null || Stability.DeltaVarianceRatio is null,
            "ratio-undefined",
            "The dense plots' variance, or its approximation, is 0 or out of range, so its ratio is left empty.");
        result.WarnIf(
            !Stability.Dense.Converged || !Stability.Sparse.Converged,
            "not-converged",
            "An integral did not reach its tolerance at these extreme values, so treat the means and variances as "
            + "rough.");
        result.WarnIf(
            Stability.WithinLimit is null,
            "no-limit",
            "Yamamura's argument for steadier sparse plots needs a positive third derivative, which the curve lacks at "
            + "this pressure. So there is no limit to report; the verdict does not depend on it.");
    }
}
