using PopEco.Methods.Sampling;

namespace PopEco.Analyses.Sampling;

/// <summary>How a stop line does on the user's own counts.</summary>
internal sealed class ValidationReport(ResultBuilder result, PrecisionPlan plan, FieldTrial[] trials)
{
    public static readonly TableSpec Samples = new("samples", "The stop line tried on your counts");

    private const double ToleratedError = 1.25;
    private const int FewUnits = 20;

    private bool HasLine => plan.StopLine != StopLine.None;

    private FieldTrial[] Missed =>
        Array.FindAll(trials, trial => trial.Validation?.RmsError > ToleratedError * plan.Settings.Precision);

    /// <summary>A sentence to follow another; empty if nothing was tried.</summary>
    public string InWords()
    {
        List<double> errors = [.. trials.Select(trial => trial.Validation?.RmsError).OfType<double>()];
        if (errors.Count == 0)
        {
            return "";
        }

        var (least, most) = (Show.Percent(errors.Min()), Show.Percent(errors.Max()));
        var verdict = Missed.Length == 0
            ? ""
            : $", which misses the aim in {Missed.Length} of {Show.Count(trials.Length, "sample")}";
        var range = least == most ? least : $"{least} to {most}";
        return $" On your counts the stop line's real error is {range}{verdict}.";
    }

    public void AddTable()
    {
        double? ByLaw(FieldTrial trial) => plan.VarianceAt(trial.Counts.Mean ?? 0);
        var table = result.Table(Samples, trials)
            .Text("sample", "Sample", row => row.Label)
            .Number("units", "Units", row => row.Counts.Units).Hidden(HasLine ? 1 : 0)
            .Number("mean", "Mean", row => row.Counts.Mean)
            .Number("variance", "Variance", row => row.Counts.Variance).ShownAs(row => Show.Number(row.Counts.Variance))
            .Number("law_variance", "By the law", ByLaw).ShownAs(row => Show.Number(ByLaw(row)));
        if (!HasLine)
        {
            return;
        }

        PathStep? Stop(FieldTrial trial) =>
            trial.Path is [.., var last] && plan.Stops(last.Units, last.Total) ? last : null;
        table.Number("mean_units", "Mean units", row => row.Validation?.Units.Value, decimals: 0)
            .Limits("units_", row => row.Validation?.Units ?? default, $"{result.Level} of runs")
            .Number("p_forced", "Forced", row => row.Validation?.ChanceForced)
            .ShownAs(row => PlanWords.Thousandths(row.Validation?.ChanceForced))
            .Number("achieved", "Apparent error", row => row.Validation?.Achieved, decimals: 3)
            .Number("bias", "Bias", row => row.Validation?.Bias)
            .ShownAs(row => PlanWords.Thousandths(row.Validation?.Bias))
            .Number("rms_error", "Real error", row => row.Validation?.RmsError, decimals: 3)
            .Number("stop_at", "Stop in file order", row => Stop(row)?.Units)
            .Number("stop_mean", "Mean then", row => Stop(row)?.Total / Stop(row)?.Units)
            .Hidden(2)
            .Footnote(
                $"Forced is the share of runs that took {plan.Settings.MaxUnits} units without reaching the line. "
                + "Apparent error is the standard error that a run would report of itself, which flatters it; real "
                + "error is the root mean square departure from the sample's mean. Bias and both errors are shares of "
                + "the mean.");
    }

    public void AddWarnings()
    {
        var small = Array.FindAll(trials, trial => trial.Counts.Units < FewUnits);
        var empty = Array.FindAll(trials, trial => trial.Counts.Total == 0);
        var unfound = Array.FindAll(trials, trial => trial is { Counts.Total: > 0, Validation: { Achieved: null } });
        result.WarnIf(
            Missed.Length > 0,
            "precision-missed",
            $"The real error is over {ToleratedError} times the aim in {Names(Missed)}. If many runs were forced, "
            + "raise --max-units. Otherwise the counts vary more than the law says: refit it with pattern variance, or "
            + "raise --min-units.");
        result.WarnIf(
            small.Length > 0,
            "few-units",
            $"With fewer than {FewUnits} units, {Names(small)} may lack the rare high counts that decide how a plan "
            + "performs.");
        result.WarnIf(
            empty.Length > 0,
            "all-zero",
            $"There are no individuals in {Names(empty)}, so precision has no meaning there.");
        result.WarnIf(
            unfound.Length > 0,
            "all-zero",
            $"No run found an individual in {Names(unfound)}, so none had a precision of its own.");
    }

    private static string Names(IEnumerable<FieldTrial> sets) => Show.List(sets.Select(trial => $"\"{trial.Label}\""));
}
