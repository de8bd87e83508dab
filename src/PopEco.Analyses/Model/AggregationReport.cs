using PopEco.Analyses.Growth;
using PopEco.Methods.Growth;
using PopEco.Methods.Model;

namespace PopEco.Analyses.Model;

/// <summary>The words and tables of <see cref="AggregationAnalysis"/>, given any counts and any stated law.</summary>
internal sealed class AggregationReport(
    PatchDynamics dynamics, ObservedPatches? observed, VarianceLaw? statedLaw, ResultBuilder result)
{
    private static readonly TableSpec Equilibria = new("equilibria", "Equilibria");
    private static readonly TableSpec Trajectory = new("trajectory", "Mean per patch by generation", TableUse.Detail);
    private static readonly TableSpec Curve = new("curve", "Next generation's mean", TableUse.Detail);
    private static readonly TableSpec Sweep = new("sweep", "From random to clumped", TableUse.Detail);

    public static TableSpec[] Tables => [Equilibria, Trajectory, Curve, Sweep];

    public void Add(double[] means)
    {
        result.Answer = $"{ObservedAnswer()}{FateAnswer()}";
        if (observed is not null)
        {
            AddObserved(observed);
        }

        foreach (var item in dynamics.Equilibria)
        {
            result.Finding(Kebab.Of(item.Distribution), $"When {PatchOptions.When(item.Distribution)}", item.Fate);
        }

        var prominence = observed is null ? Prominence.Headline : Prominence.Ordinary;
        result.Finding("curvature", "Curvature of output", CurveOptions.Word(dynamics.Curve.Curvature));
        result.Estimate("critical_k", "Critical k, below which it is stable", dynamics.CriticalK, prominence);
        result.Estimate("x_thr", "Clumping helps above, x_thr", dynamics.Curve.Threshold, prominence);
        result.Estimate("x_max", "Density of peak output, x_max", dynamics.Curve.PeakDensity);
        AddTables(means);
        WarnOfTheModel();
        WarnOfGaps();
        AddNotes();
    }

    private static string Fate(PatchEquilibrium item) => item.Fate switch
    {
        PatchFate.DiesOut => "dies out",
        PatchFate.Unbounded => "keeps growing",
        PatchFate.Stable => $"settles smoothly at {Show.Number(item.Density)} a patch",
        PatchFate.DampedOscillation => $"settles at {Show.Number(item.Density)} a patch after shrinking swings",
        PatchFate.Cycle when item.Period == 1 =>
            $"comes to rest, though its equilibrium of {Show.Number(item.Density)} is unstable",
        PatchFate.Cycle => $"cycles every {item.Period} generations round {Show.Number(item.Density)} a patch",
        PatchFate.Crashes => "overshoots and crashes",
        _ => $"fluctuates irregularly round {Show.Number(item.Density)} a patch",
    };

    private string ObservedAnswer() => observed switch
    {
        null => "",
        { Effect: AggregationEffect.None } =>
            $"These patches give a rate of increase of {Show.Number(observed.Rate)}, as an even spread would. ",
        _ => $"The unevenness of these patches {Kebab.Of(observed.Effect)} the rate of increase from "
            + $"{Show.Number(observed.UniformRate)} to {Show.Number(observed.Rate)}. ",
    };

    private string FateAnswer()
    {
        var last = dynamics.Equilibria[^1];
        var fates = $"When evenly spread the population {Fate(dynamics.Equilibria[0])}; when "
            + $"{PatchOptions.When(last.Distribution)} it {Fate(last)}.";
        var calm = dynamics.CriticalK is { } k ? $" Clumping steadies it once k is below {Show.Number(k)}." : "";
        var rate = dynamics.Curve switch
        {
            _ when observed is not null => "",
            { Threshold: { } threshold } =>
                $" Slight clumping lowers the rate of increase below a mean of {Show.Number(threshold)}, and raises it "
                + "above.",
            { Curvature: CurvatureType.TypeI } => " Clumping lowers the rate of increase at every density.",
            _ => "",
        };
        return fates + calm + rate;
    }

    private void AddObserved(ObservedPatches patches)
    {
        result.Finding("effect", "Effect on the rate of increase", patches.Effect);
        result.Headline("trr", "Rate of increase in these patches", patches.Rate);
        result.Headline("trr_uniform", "Rate if evenly spread", patches.UniformRate);
        result.Estimate("trr_approximate", "Rate from mean and variance alone", patches.ApproximateRate);
        result.Estimate("mean", "Mean per patch", patches.Mean);
        result.Estimate("variance", "Variance between patches", patches.Variance);
        result.Estimate("k", "k of the counts", patches.K);
        result.WarnIf(
            patches.K is null, "not-overdispersed", "The variance is not above the mean, so the counts give no k.");
        result.WarnIf(
            patches.ApproximationFails,
            "approximation-fails",
            "The rate from mean and variance alone is over 10% from the rate summed over the patches. Use the sum.");
        result.Note("The rates of the observed patches are before any extra mortality.");
    }

    private void AddTables(double[] means)
    {
        result.Table(Equilibria, dynamics.Equilibria)
            .Word("distribution", "Distribution", item => item.Distribution)
            .Number("equilibrium", "Equilibrium", item => item.Density)
            .Number("slope", "Slope", item => item.Slope, decimals: 2)
            .Number("log_slope", "Log slope", item => item.LogSlope).Hidden()
            .Word("verdict", "Verdict", item => item.Fate)
            .Exact("period", "Period", item => item.Period)
            .Hidden(dynamics.Equilibria.Any(item => item.Period > 0) ? 0 : 1)
            .Footnote(
                "The slope is that of next generation's mean on this one's. Above −1, the equilibrium is stable.");

        int[] generations = [.. Enumerable.Range(0, dynamics.Settings.Generations + 1)];
        var trajectory = result.Table(Trajectory, generations).Exact("generation", "Generation", t => t);
        var curve = result.Table(Curve, means).Number("mean", "Mean now", mean => mean);
        foreach (var item in dynamics.Equilibria)
        {
            var (key, heading) = (Kebab.Of(item.Distribution), item.Distribution.ToString());
            trajectory.Number(key, heading, t => t < item.Trajectory.Count ? item.Trajectory[t] : null);
            curve.Number(key, heading, mean => dynamics.Next(item.Distribution, mean));
        }

        curve.Number("approximate", "By Yamamura's approximation", dynamics.ApproximateNext);
        result.Table(Sweep, dynamics.Sweep)
            .Exact("inverse_k", "1/k", step => step.InverseK)
            .Number("equilibrium", "Equilibrium", step => step.Equilibrium)
            .Number("slope", "Slope", step => step.Slope, decimals: 2)
            .Number("minimum", "Lowest", step => step.Minimum)
            .Number("maximum", "Highest", step => step.Maximum)
            .Footnote("Lowest and highest are over generations 301 to 400, and empty if the population explodes.");
    }

    private void WarnOfTheModel()
    {
        result.WarnIf(
            dynamics.ApproximationFails,
            "approximation-fails",
            "Yamamura's approximation (eq. 2.4) is over 10% out at the uniform equilibrium. The results here use exact "
            + "sums, and do not depend on it.");
        WarnOf(
            item => item.HasAlleeEffect,
            "allee-effect",
            "a small population dies out, although a larger one has an equilibrium.");
        result.WarnIf(
            dynamics.IsLawBelowPoisson,
            "below-poisson",
            "At the aggregated equilibrium the law gives a variance below the mean, so the Poisson was used there.");
        WarnOf(
            item => item.Trajectory.Count <= dynamics.Settings.Generations,
            "trajectory-stopped",
            "the population passes 1e100, and later generations are left empty.");
    }

    private void WarnOfGaps()
    {
        WarnOf(item => item.Fate == PatchFate.DiesOut, "no-equilibrium", "the population does not replace itself.");
        WarnOf(
            item => item.Fate == PatchFate.Unbounded,
            "no-equilibrium",
            $"the population still grows at {Show.Number(dynamics.SearchLimit)} a patch, where the search ends.");
        result.WarnIf(dynamics.CriticalK is null, "no-critical-k", dynamics.Sweep[0].Slope switch
        {
            null => "There is no critical k, since a random spread has no equilibrium to steady.",
            > -1 => "There is no critical k, since even a random spread is stable.",
            _ => "No k down to 0.1 makes the equilibrium stable.",
        });
        result.WarnIf(
            dynamics.Curve.PeakDensity is null || dynamics.Curve.Threshold is null,
            "no-peak",
            dynamics.Curve.PeakDensity is null
                ? "A patch's output never falls as it fills, so there is no x_max"
                    + (dynamics.Curve.Threshold is null ? " or x_thr." : ".")
                : "Output does not turn just once from domed to hollow, so there is no x_thr.");
    }

    private void WarnOf(Func<PatchEquilibrium, bool> applies, string code, string what)
    {
        var cases = dynamics.Equilibria.Where(applies).Select(item => PatchOptions.When(item.Distribution)).ToList();
        result.WarnIf(cases.Count > 0, code, $"When {Show.List(cases, "or")}, {what}");
    }

    private void AddNotes()
    {
        result.Note(
            "Each generation is spread afresh over very many like patches. Except in the even spread a patch holds "
            + "whole individuals, so a rare population multiplies at the rate of a lone one.");
        result.Note(
            "As a patch fills, output of type I is domed throughout, of type II hollow, of type III hollow and then "
            + "domed, and of type IV domed and then hollow.");
        var curve = dynamics.Curve is CrowdingCurve crowding
            ? $"c/(1 + (ax)^b) (Maynard Smith and Slatkin 1973), with {CurveOptions.Describe(crowding)}"
            : "interpolated between the rates listed";
        var law =
            statedLaw is not null ? $" Aggregated counts had the variance of {VarianceLawOptions.Describe(statedLaw)}."
            : observed is not null ? " Where the observed counts were aggregated, their k was taken from their moments."
            : "";
        result.Methods =
            $"Following Yamamura (2000), the output per head among x individuals was {curve}"
            + $"{PatchOptions.FurtherDeaths(dynamics.Settings.Mortality)}. The next generation's mean was the exact "
            + $"expectation over uniform, Poisson or negative binomial counts.{law} Stability was judged by the slope "
            + "of that map.";
    }
}
