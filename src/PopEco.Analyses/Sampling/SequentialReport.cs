using PopEco.Methods.Sampling;

namespace PopEco.Analyses.Sampling;

/// <summary>A sequential plan in words: the answer, the warnings, the methods and the head of its sheet.</summary>
internal sealed record SequentialReport(SequentialPlan Plan, PlanPerformance Performance, string[] Names)
{
    private const double ToleratedRisk = 1.1;

    private SequentialSettings Settings => Plan.Settings;

    private bool IsIwao => Plan.Kind == SequentialPlanKind.Iwao;

    private bool AssumesPoisson =>
        Settings.Law == VarianceLaw.Poisson && !Plan.IsInShares && Settings.Occupancy is null or ZeroTermOccupancy;

    private string Author => IsIwao ? "Iwao's" : "Wald's";

    private string Basis => Plan.IsInShares ? "shares of occupied units"
        : Settings.Occupancy is { } occupancy ? $"occupancy from {PlanWords.Describe(occupancy)}"
        : $"counts that follow {VarianceLawOptions.Describe(Settings.Law)}";

    public void Write(ResultBuilder result, SequentialDecision? decision)
    {
        result.Answer = $"{(decision is null ? Effort() : Verdict(decision))} {RisksInBrief()}";
        if (decision is not null)
        {
            AddDecision(result, decision);
        }

        var exceeds = Performance.Risks.Any(
            risks => risks.Alpha > ToleratedRisk * Settings.Alpha || risks.Beta > ToleratedRisk * Settings.Beta);
        result.WarnIf(
            exceeds,
            "risk-exceeded",
            $"The true risks reach α = {Chance(Performance.Risks.Max(risks => risks.Alpha))} and β = "
            + $"{Chance(Performance.Risks.Max(risks => risks.Beta))}, against the {Show.Level(Settings.Alpha)} and "
            + $"{Show.Level(Settings.Beta)} asked for. "
            + (IsIwao
                ? "Iwao's lines hold for one look, but the total is tested after every unit. Lower --alpha and --beta, "
                    + "or raise --min-units."
                : "Raise --max-units, set the limits further apart, or lower --alpha and --beta."));
        result.WarnIf(
            Performance.IsSimulated,
            "simulated-performance",
            "The lines are over 1000 individuals apart, so the risks and sample numbers come from simulated fields. "
            + "They vary a little with --seed; more --resamples steady them.");
        result.Methods = Methods();
    }

    /// <summary>The head of the field sheet: the plan, its true risks and what to do.</summary>
    public string[] Instructions() =>
    [
        $"{Author} sequential plan for {Basis}.{(AssumesPoisson ? PlanWords.PoissonCaution : "")} {Risks()}",
        "Take units at random. "
            + $"{(Plan.IsBinomial ? "Write 1 for an occupied unit and 0 for an empty one" : "Write down each count")}, "
            + "and keep the running total. Stop as soon as the total lies in a range printed in its row: the heading "
            + $"is the field's class. A dash means that no total stops there. Unit {Settings.MaxUnits} settles every "
            + "field.",
    ];

    private static string Chance(double chance) => chance is > 0 and < 1e-5 ? "under 0.001%" : Show.Percent(chance);

    private string Level(double limit) =>
        Plan.IsInShares ? $"{Show.Level(limit)} occupied" : $"{Show.Exact(limit)} per unit";

    private string Effort()
    {
        if (Plan.Boundaries.Count > 1)
        {
            List<double> units = [.. Performance.AtLimits.Select(at => Math.Round(at.AverageSampleNumber))];
            return $"In fields at the limits a decision takes {Show.Number(units.Min())} to {Show.Number(units.Max())} "
                + $"units on average; it never takes more than {Settings.MaxUnits}.";
        }

        var efforts = Plan.Limits.Zip(
            Performance.AtLimits,
            (limit, at) => $"{Show.Count(Math.Round(at.AverageSampleNumber), "unit")} in fields at {Level(limit)}");
        return $"On average a decision takes {Show.List(efforts)}; it never takes more than {Settings.MaxUnits}.";
    }

    /// <summary>A sentence for each of several boundaries would bury the answer; the sheet has them all.</summary>
    private string RisksInBrief() => Plan.Boundaries.Count == 1
        ? Risks()
        : "A field at a limit ends on the wrong side of its boundary at most "
            + $"{Chance(Performance.Risks.Max(risks => Math.Max(risks.Alpha, risks.Beta)))} of the time.";

    private string Risks() => string.Join(' ', Plan.Boundaries.Select((boundary, index) =>
    {
        var (alpha, beta) = (Chance(Performance.Risks[index].Alpha), Chance(Performance.Risks[index].Beta));
        var above = Names[index + 1] + (index + 2 < Names.Length ? " or heavier" : "");
        var below = Names[index] + (index > 0 ? " or lighter" : "");
        return IsIwao
            ? $"A field at exactly {Level(boundary.Low)} stops early as {above} {alpha} of the time, and as {below} "
                + $"{beta}."
            : $"A field at {Level(boundary.Low)} is wrongly called {above} {alpha} of the time, and one at "
                + $"{Level(boundary.High)} is wrongly called {below} {beta} of the time.";
    }));

    private string Verdict(SequentialDecision decision)
    {
        var total = Show.Number(decision.Total);
        var tally = Plan.IsBinomial ? $"{total} occupied" : $"a total of {total}";
        var state = $"after {Show.Count(decision.Units, "unit")}, with {tally}";
        return decision switch
        {
            { Class: { } verdict, IsForced: true } =>
                $"The field is classed as {Names[verdict - 1]}, by a forced decision {state}.",
            { Class: { } verdict } => $"Stop: the field is classed as {Names[verdict - 1]} {state}.",
            _ => $"Keep sampling: there is no decision {state}.",
        };
    }

    private void AddDecision(ResultBuilder result, SequentialDecision decision)
    {
        result.Finding("decision", "Decision", decision.Class is { } verdict ? $"class-{verdict}" : "continue");
        result.Finding("class_name", "Class", decision.Class is { } number ? Names[number - 1] : null);
        result.Headline("units", "Units examined", decision.Units);
        result.Headline("total", Plan.IsBinomial ? "Units occupied" : "Total count", decision.Total);
        result.WarnIf(
            decision.IsForced,
            "forced-decision",
            "The total was still between the lines at the last unit allowed, so the nearer side was taken. The field "
            + "is a borderline case.");
        result.WarnIf(
            decision.Class is null,
            "undecided",
            $"The counts ran out before the plan could stop. Add more units; {Settings.MaxUnits} in all will settle "
            + "it.");
        result.WarnIf(
            decision.ExtraUnits > 0,
            "extra-units",
            $"The plan stopped at unit {decision.Units}, so the {Show.Count(decision.ExtraUnits, "unit")} after it "
            + "played no part.");
        result.Note(
            "No density is estimated, because stopping on a high or a low total biases the mean. For that, use "
            + "sampling precision.");
    }

    private string Methods()
    {
        var limits =
            Plan.Boundaries.Select(boundary => $"{Show.Exact(boundary.Low)} against {Show.Exact(boundary.High)}");
        var design = IsIwao
            ? $"Iwao's (1975) sequential plan around a critical density of {Level(Plan.Boundaries[0].Low)}"
            : $"Wald's (1947) sequential probability ratio test of {Show.List(limits)}";
        var how = Performance.IsSimulated ? "by simulation" : "exactly, by recursion over the running total";
        return $"Fields were classed by {design}, for {Basis}, with nominal risks α = {Show.Exact(Settings.Alpha)} "
            + $"and β = {Show.Exact(Settings.Beta)} and from {Settings.MinUnits} to {Settings.MaxUnits} units. The "
            + $"true risks, the operating characteristic and the average sample number were computed {how}.";
    }
}
