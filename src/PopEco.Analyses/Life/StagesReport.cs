using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>The words and tables of <see cref="StagesAnalysis"/>.</summary>
internal sealed class StagesReport(
    StageFrequencies estimates,
    StageSettings settings,
    string[] names,
    ResultBuilder result)
{
    private static readonly TableSpec Stages = new("stages", "Numbers entering each stage, and their survival");
    private static readonly TableSpec Censuses = new("censuses", "Mean counts at each census", TableUse.Detail);

    private readonly List<(string Name, StageEstimates Stage)> stages = [.. names.Zip(estimates.Stages)];

    public static TableSpec[] Tables => [Stages, Censuses];

    private bool IsClassical => estimates.Method == StageMethod.KiritaniNakasujiManly;

    private List<(string Name, StageEstimates Stage)> Counted => stages.FindAll(item => item.Stage.Area is not null);

    /// <summary>The unit of time is null when only the user knows it.</summary>
    public void Add(string? timeUnit)
    {
        var (first, last) = (Counted[0], Counted[^1]);
        result.Answer = Answer();
        result.Finding("method", "Method", estimates.Method);
        result.Headline("first_entering", $"Number entering {first.Name}", first.Stage.Entering);
        result.Headline("total_survival", $"Survival from {first.Name} to {last.Name}", estimates.TotalSurvival);
        result.Estimate(
            "mortality_rate",
            "Death rate per unit of time",
            estimates.MortalityRate,
            IsClassical ? Prominence.Ordinary : Prominence.ProgramsOnly);
        AddTables(timeUnit);
        WarnOfTiming();
        WarnOfStages();
        WarnOfMethod();
        AddNotes();
        result.Methods = Methods();
    }

    private string Answer()
    {
        var (first, last) = (Counted[0], Counted[^1]);
        var perUnit = estimates.Units > 0 ? "per sampling unit" : "";
        var worst = Counted.Where(item => item.Stage.Survival.Value < 1 - 1e-9)
            .OrderBy(item => item.Stage.Survival.Value);
        string?[] sentences =
        [
            first.Stage.Entering.Value is null
                ? $"The counts do not tell how many entered {first.Name}."
                : $"The number entering the stage {first.Name} was {result.Describe(first.Stage.Entering, perUnit)}.",
            estimates.TotalSurvival.Value is null
                ? null
                : $"Of every 100, {result.Describe(estimates.TotalSurvival.Times(100))} reached {last.Name}.",
            .. worst.Take(Counted.Count > 2 ? 1 : 0).Select(item =>
                $"Survival was lowest in {item.Name}: {Show.Percent(item.Stage.Survival.Value)}."),
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private void AddTables(string? timeUnit)
    {
        var inUnit = timeUnit is null ? "" : $" Durations are in {timeUnit}.";
        result.Table(Stages, stages)
            .Text("stage", "Stage", item => item.Name)
            .Number("duration", "Duration", item => item.Stage.Duration)
            .Number("area", "Area", item => item.Stage.Area)
            .Estimate("entering", "Entering", item => item.Stage.Entering)
            .Estimate("survival", "Survival", item => item.Stage.Survival, decimals: 3)
            .Number("k", "k", item => item.Stage.KillingPower, decimals: 3)
            .Footnote(
                "Area: under the counts against time. Survival: into the next counted stage, so the last has none. "
                + $"k: killing power, log₁₀(entering/entering the next).{inUnit}");
        var censuses = result.Table(Censuses, estimates.Censuses)
            .Text("date", "Date", census => census.Date is { } date ? Weather.Text(date) : null)
            .Hidden(timeUnit is null ? 1 : 0)
            .Number("time", timeUnit is null ? "Time" : $"Time, {timeUnit}", census => census.Time);
        foreach (var (index, name) in names.Index())
        {
            censuses.Number(name, name, census => census.Counts[index]);
        }
    }

    /// <summary>Warns if any stages fit a description; the message takes their names.</summary>
    private void WarnOfThose(Func<StageEstimates, bool> applies, string code, Func<string, string> message)
    {
        var those = stages.FindAll(item => applies(item.Stage));
        result.WarnIf(those.Count > 0, code, message(Show.List(those.Select(item => item.Name))));
    }

    private void WarnOfTiming()
    {
        WarnOfThose(
            stage => stage.IsCurveIncomplete,
            "incomplete-curve",
            those => $"The first or last census still found over a tenth of the peak of {those}. The area is then cut "
                + "short, which biases the numbers entering and the survivals.");
        var shortest = estimates.Stages.Where(stage => stage.Duration > 0).Min(stage => stage.Duration);
        result.WarnIf(
            estimates.MeanGap > shortest,
            "sparse-censuses",
            $"The censuses are on average {Show.Number(estimates.MeanGap)} apart, and the shortest stage lasts only "
            + $"{Show.Number(shortest)}. Its peak may have been missed.");
        var total = settings.Durations?.Sum();
        result.WarnIf(
            total > estimates.Period,
            "durations-too-long",
            $"The durations add up to {Show.Number(total)}, but the censuses span only "
            + $"{Show.Number(estimates.Period)}. "
            + (settings.Weather is null
                ? "If the durations are degree-days, give --weather and --t0."
                : "Check that they and --t0 come from the same fit."));
    }

    private void WarnOfStages()
    {
        WarnOfThose(
            stage => stage.KillingPower < -1e-9,
            "survival-above-one",
            those => $"More seem to leave {those} than entered, through chance, a wrong duration or poor detection. "
                + "The survival is cut at 1, and k is negative.");
        WarnOfThose(
            stage => stage.Area == 0,
            "empty-stage",
            those => $"None were ever found in {those}. Estimates that cannot do without such a count are empty.");
        WarnOfThose(
            stage => estimates.IsReplicated && stage.Entering is { Value: > 0, Lower: null },
            "empty-stage",
            those => $"There are no limits for {those}: without one of the units, a stage gives no estimate.");
        WarnOfThose(
            stage => stage.Area is null,
            "stage-not-counted",
            those => $"There are no counts of {those}. A survival spans the time from one counted stage to the next.");
    }

    private void WarnOfMethod()
    {
        result.WarnIf(
            !estimates.IsReplicated,
            "no-replicates",
            "There are no intervals. They need --unit, with three or more plants or quadrats counted at every census.");
        result.WarnIf(
            IsClassical,
            "counted-until-death",
            $"Without --durations, {names[^1]} must have been counted until all died. If they moult, pupate or fly "
            + "away instead, the estimates are wrong.");
        result.WarnIf(
            IsClassical && estimates.MortalityRate is null,
            "no-mortality-rate",
            $"The last stage, {names[^1]}, is absent or comes no later than the rest, so there is no death rate, and "
            + "no numbers entering or durations. Check the order of the stages.");
    }

    private void AddNotes()
    {
        result.Note(IsClassical
            ? "The method assumes one death rate in all stages and at all times."
            : "Each two successive stages are taken to die at the same rate. A gradual change matters little, but "
                + "eggs dying three times as fast as larvae put the number of eggs about 13% too low and that of the "
                + "first larvae 23% too high.");
        result.Note("Every stage must be equally easy to find, and none may move in or out.");
        if (estimates.IsReplicated && !IsClassical)
        {
            result.Note("The intervals allow for differences among the units, but not for error in the durations.");
        }
    }

    private string Methods()
    {
        var cutoff = settings.MaxTemperature is { } most ? $", with a cut-off at {Show.Exact(most)}" : "";
        var source = settings.Weather?.IsDaily == true
            ? "daily extremes by the single sine method (Baskerville and Emin 1969)"
            : "temperature readings";
        var time = settings.Weather is null ? ""
            : $"Time was measured in degree-days above {Show.Exact(settings.DevelopmentalZero)}{cutoff}, "
                + $"summed from {source}. ";
        var method = IsClassical
            ? "by the method of Kiritani and Nakasuji (1967) and Manly (1976)."
            : "and the known stage durations, under the model of Kiritani and Nakasuji (1967) and Manly (1976) with "
                + "one death rate for each pair of successive stages; this form of it is popeco's own.";
        var limits = estimates.IsReplicated
            ? $" The {result.Level} limits are from a jackknife over the sampling units, on a log scale."
            : "";
        return $"{time}The numbers entering each stage were estimated from the areas under the counts {method}{limits}";
    }
}
