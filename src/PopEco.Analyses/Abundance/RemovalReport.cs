using PopEco.Methods.Abundance;

namespace PopEco.Analyses.Abundance;

/// <summary>Puts a <see cref="Removal"/> into words and tables.</summary>
internal sealed class RemovalReport(Removal removal, Arguments arguments, ResultBuilder result)
{
    public static readonly TableSpec Catches = new("catches", "The catches");

    private bool IsByLikelihood => removal.Method == RemovalMethod.Likelihood;

    private bool FitsBadly => removal.ConstantCatchability?.P < CaptureReporting.Significance;

    public void Add()
    {
        result.Answer = Answer();
        result.Finding("method", "Method", removal.Method);
        AddEstimates();
        result.Test("constant_catchability", "Catchability is constant (χ²)", removal.ConstantCatchability);
        AbundanceOutputs.AddSummary(result);
        result.Table(Catches, removal.Occasions)
            .Exact("occasion", "Occasion", row => row.Occasion)
            .Exact("catch", "Catch", row => row.Catch)
            .Exact("effort", "Effort", row => row.Effort)
            .Number("catch_per_effort", "Catch per effort", row => row.CatchPerEffort)
            .Number("earlier_catch", "Caught earlier", row => row.EarlierCatch)
            .Number("expected", "Expected catch", row => row.Expected);
        AddWarnings();
        result.Note(
            "If some animals are harder to catch than others, the estimate is too low, even when the catches fit well. "
            + "In Mahon's (1980) trial a reach estimated at 900 darters proved to hold 1151.");
        result.Methods = MethodsParagraph();
    }

    private string Answer()
    {
        var (abundance, total) = (removal.Abundance, Show.Number(removal.TotalCatch));
        if (removal.TotalCatch == 0)
        {
            return "Nothing was caught, so the population cannot be estimated.";
        }

        if (abundance.Value is null)
        {
            return "The catches do not fall, so they give no estimate. " + (abundance.Lower > removal.TotalCatch
                ? $"There were at least {Show.Number(abundance.Lower)} animals (lower {result.Level} limit; {total} "
                    + "caught)."
                : $"The population was at least the {total} caught.");
        }

        var size = removal.AreCounts
            ? $"The population at the start was about {result.InAnimals(abundance)}."
            : $"The stock at the start was {result.Describe(abundance)}, in the unit of the catch.";
        var caution = FitsBadly
            ? $"; they stray from the model ({Show.P(removal.ConstantCatchability?.P)}), so the interval is widened"
            : "";
        return size + CaptureReporting.DensitySentence(result, abundance, arguments)
            + $" The {removal.Occasions.Count} catches took {total}, or {Show.Percent(removal.Depletion)}{caution}.";
    }

    private void AddEstimates()
    {
        var ofLikelihood = IsByLikelihood ? Prominence.Ordinary : Prominence.ProgramsOnly;
        var ofEqualEfforts = removal.HasEqualEfforts ? Prominence.Ordinary : Prominence.ProgramsOnly;
        result.Headline("abundance", "Population at the start", removal.Abundance);
        AreaOptions.AddDensity(result, removal.Abundance, arguments);
        result.Estimate(
            "capture_probability",
            "Chance of capture on an average occasion",
            removal.CaptureProbability,
            IsByLikelihood ? Prominence.Headline : Prominence.ProgramsOnly);
        result.Estimate("catch_rate", "Catch rate a, per unit of effort", removal.CatchRate, ofLikelihood);
        if (removal.Method == RemovalMethod.Traps)
        {
            result.Headline("trap_efficiency", "Efficiency of the traps", removal.TrapCorrected?.Slope ?? default);
        }

        result.Estimate("inflation", "Variance inflation for lack of fit", removal.Inflation, ofLikelihood);
        result.Estimate(
            "carle_strub",
            "Population by Carle and Strub",
            removal.CarleStrub,
            IsByLikelihood ? ofEqualEfforts : ofLikelihood);
        result.Estimate("hayne", "Population by Hayne's (Leslie's) line", removal.Hayne?.Abundance ?? default);
        result.Estimate("hayne_slope", "Fall of that line, b", removal.Hayne?.Slope ?? default);
        result.Estimate("diagram_rate", "Catch rate by the difference diagram", removal.DiagramRate, ofEqualEfforts);
    }

    private void AddWarnings()
    {
        if (removal.TotalCatch == 0)
        {
            result.Warn("none-found", "Every catch is 0, so no estimate exists.");
            return;
        }

        result.WarnIf(
            !removal.Declines,
            "no-decline",
            "The catch per effort does not fall: too few were taken, or others moved in. Catch for longer or harder.");
        result.WarnIf(
            removal.IsAllCaughtAtOnce,
            "all-caught",
            "The first catch took all that were ever caught, so the chance of capture seems to be 1 and neither the "
            + "catch rate nor the fit can be judged. Animals that never let themselves be caught would not show.");
        result.WarnIf(
            removal.Abundance is { Lower: not null, Upper: null },
            "no-upper-limit",
            "These catches rule out no population as too large. Only the lower limit is firm.");
        result.WarnIf(
            FitsBadly,
            "catchability-varies",
            $"The chance of capture was not constant ({Show.P(removal.ConstantCatchability?.P)}). The variance was "
            + $"multiplied by {Show.Number(removal.Inflation)}, which allows for scatter but not for a steady drift.");
        result.WarnIf(
            removal.Depletion < 0.5,
            "low-depletion",
            $"Only {Show.Percent(removal.Depletion)} of the estimated population was taken. Below half, the estimate "
            + "leans heavily on the model: add occasions if you can.");
        result.WarnIf(
            !removal.AreCounts,
            "not-counts",
            "Some catches are not whole numbers, so they are taken as weights and only the regression applies.");
        CaptureReporting.WarnOfRange(result, removal.OutOfRange);
        WarnOfUndefined();
    }

    private void WarnOfUndefined()
    {
        var isFitted = removal is { Declines: true, IsAllCaughtAtOnce: false };
        CaptureReporting.WarnOfUndefined(
            result,
            (removal is { Declines: true, Hayne: null }, "Hayne's line does not fall, so it gives no estimate."),
            (removal.Hayne?.Abundance is { Lower: not null, Upper: null } && removal.Method != RemovalMethod.Hayne,
                "Hayne's estimate has no upper limit, because its line could be level."),
            (!IsByLikelihood && removal.Abundance is { Value: not null, Lower: null },
                "A line through two catches has no scatter, and so no interval."),
            (isFitted && removal is { HasEqualEfforts: true, Hayne: not null, DiagramRate: null },
                "The difference diagram gives no rate, because on its line one catch takes every animal."),
            (isFitted && IsByLikelihood && removal.Abundance.StandardError is null,
                "The likelihood is too flat for a standard error."),
            (isFitted && IsByLikelihood && removal is { HasEqualEfforts: true, CarleStrub: null },
                "Carle and Strub's estimate is too large to be found."));
    }

    private string MethodsParagraph() => removal.Method switch
    {
        RemovalMethod.Likelihood =>
            "The population was estimated from the removals by maximum likelihood (Moran 1951; Zippin 1956), with a "
            + $"constant chance of capture for each unit of effort. The {result.Level} limits are from the profile "
            + "likelihood, widened by Pearson's χ² over its degrees of freedom where the catches were overdispersed. "
            + "Hayne's (1949) regression and, for equal efforts, Carle and Strub's (1978) estimate are given beside "
            + "it.",
        RemovalMethod.Traps =>
            "Each catch C was corrected for occupied traps as −H ln(1 − C/H), H being the number of traps (Leslie and "
            + "Davis 1939; Morisita), and regressed per unit of effort on the earlier catch. The population is where "
            + $"the line reaches 0, with Fieller's {result.Level} limits.",
        _ =>
            "Catch per unit of effort was regressed on the earlier catch (Leslie and Davis 1939; Hayne 1949). The "
            + $"stock is where the line reaches 0, with Fieller's {result.Level} limits.",
    };
}
