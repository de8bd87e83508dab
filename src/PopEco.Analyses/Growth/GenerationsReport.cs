using PopEco.Methods.Growth;

namespace PopEco.Analyses.Growth;

/// <summary>The words and table of <see cref="GenerationsAnalysis"/>.</summary>
internal sealed class GenerationsReport(GenerationGrowth growth, GenerationDesign design, ResultBuilder result)
{
    public static readonly TableSpec Jars = new("jars", "Jars", TableUse.Detail);

    public void Add()
    {
        result.Answer = Answer();
        result.Finding("fit", "Crowding", growth.DepartsFromLogistic ? "not-logistic" : "logistic");
        result.Finding("approach", "Over many generations", growth.Approach);
        AddEstimates();
        result.Test("logistic", "Logistic shape (σ = 1)", growth.LogisticTest);
        result.Table(Jars, growth.Jars)
            .Exact("parents", "Parents", jar => jar.Parents)
            .Exact("offspring", "Offspring", jar => jar.Offspring)
            .Exact("total", "Total", jar => jar.Total)
            .Number("per_female", "Per female", jar => jar.PerFemale)
            .Number("line", "On Morisita's line", jar => jar.Line)
            .Number("fitted", "Fitted offspring", jar => jar.Fitted)
            .Number("fitted_sigma", "With σ free", jar => jar.FittedWithSigma)
            .Number("fujita", "Fujita-Utida reciprocal", jar => jar.Reciprocal);
        WarnOfTheCurve();
        WarnOfGaps();
        result.Note(
            "K counts parents plus offspring. σ runs from 1, the logistic with its hump, to 0, the Beverton-Holt curve "
            + "with none. Only very crowded jars tell them apart, so while the interval of σ is wide, K rests on the "
            + "logistic being right.");
        result.Note(
            "Morisita's line has the offspring on both axes, so their scatter tilts it upward and it has no intervals. "
            + "Quote the direct fit.");
        result.Methods =
            "The offspring N′ of N parents were taken to follow N′/N = A − B (N + N′) (Morisita 1965), with K = A/B "
            + $"and r = ln(1 + A)/{Show.Exact(design.GenerationTime)}. The equation was solved for N′ and fitted "
            + $"{CurveFitting.Method(growth.Quality.Error, result.Level)} It was tested against a wider curve with the "
            + "constant σ of Fujita and Utida (1953), as Morisita reports it.";
    }

    private string Answer()
    {
        var capacity = $"the capacity is K = {result.Describe(growth.Capacity)}";
        if (growth is { IsIncreaseUnidentified: true, Capacity.Value: not null })
        {
            return $"Every jar is too crowded to measure r, but {capacity}.";
        }

        var unit = design.GenerationTime == 1 ? "per generation" : "per unit of time";
        var rate = result.Describe(growth.IntrinsicRate, unit);
        var increase = $"parent leaves {result.Describe(growth.Increase, "offspring")}, so r = {rate}";
        if (growth.Capacity.Value is null)
        {
            return $"No crowding is shown: each {increase}.";
        }

        var p = growth.LogisticTest is { } test ? $" ({Show.P(test.P)})" : "";
        var shape = growth switch
        {
            { DepartsFromLogistic: true } => $"Crowding is not logistic{p}",
            { Capacity: { Lower: not null, Upper: null } } => "Any crowding is too slight to be sure of",
            _ => $"Crowding is consistent with the logistic{p}",
        };
        return $"{shape}. On the logistic curve an uncrowded {increase}, and {capacity}.";
    }

    private void AddEstimates()
    {
        const Prominence hidden = Prominence.ProgramsOnly;
        result.Headline("increase", "Offspring per parent, A", growth.Increase);
        result.Headline("r", "Intrinsic rate r", growth.IntrinsicRate);
        result.Headline("capacity", "Capacity K", growth.Capacity);
        result.Estimate("sigma", "Shape σ", growth.Sigma);
        result.Estimate("peak_parents", "Parents that yield the most", growth.PeakParents);
        result.Estimate("peak_offspring", "Most offspring", growth.PeakOffspring);
        result.Estimate("replacement", "Parents that just replace themselves", growth.Replacement);
        result.Estimate("replacement_slope", "Slope of the curve there", growth.ReplacementSlope);
        result.Estimate("dispersion", "Dispersion φ", growth.Quality.Dispersion);
        result.Estimate("line_intercept", "Intercept of Morisita's line", growth.MorisitaLine?.Intercept, hidden);
        result.Estimate("line_slope", "Slope of Morisita's line", growth.MorisitaLine?.Slope, hidden);
        result.Estimate("line_r", "r by Morisita's line", growth.LineRate);
        result.Estimate("line_capacity", "K by Morisita's line", growth.LineCapacity);
        result.Estimate("line_r_squared", "R² of Morisita's line", growth.MorisitaLine?.RSquared);
        result.Estimate("parent_line_r_squared", "R² on parents alone", growth.ParentLine?.RSquared);
        result.Estimate("fujita_intercept", "Fujita-Utida intercept", growth.FujitaUtidaLine?.Intercept, hidden);
        result.Estimate("fujita_slope", "Fujita-Utida slope", growth.FujitaUtidaLine?.Slope, hidden);
        result.Estimate("fujita_r_squared", "R² of the Fujita-Utida line", growth.FujitaUtidaLine?.RSquared);
    }

    private void WarnOfTheCurve()
    {
        result.WarnIf(
            growth.DepartsFromLogistic,
            "not-logistic",
            $"Crowded jars yield more than the logistic allows: σ is {result.Describe(growth.Sigma)}, not 1. Treat r "
            + "and K as rough, or fit a freer curve with popeco growth reproduction.");
        result.WarnIf(
            growth.IsIncreaseUnidentified,
            "not-identified",
            "Every jar is so crowded that A and r ran to the end of the search; only their lower limits mean anything. "
            + "Add jars with few parents.");
        CurveFitting.WarnOfOpenIntervals(
            result, growth.Quality, ("A", growth.Increase), ("r", growth.IntrinsicRate), ("K", growth.Capacity));
    }

    private void WarnOfGaps()
    {
        result.WarnIf(
            growth.Capacity.Value is null,
            "no-capacity",
            "Offspring per parent do not fall as parents increase, so there is no K, peak, replacement point or σ.");
        result.WarnIf(
            growth.Approach == GenerationApproach.DiesOut,
            "no-equilibrium",
            "Even uncrowded, a parent leaves no more than one offspring, so no number of parents replaces itself.");
        result.WarnIf(
            growth.LineCapacity is null,
            "line-undefined",
            "Morisita's line does not fall from a positive intercept, so it gives no K.");
        result.WarnIf(
            growth.FujitaUtidaLine?.RSquared is null,
            "line-undefined",
            "The points of the Fujita-Utida line are too few or too alike to judge its straightness.");
    }
}
