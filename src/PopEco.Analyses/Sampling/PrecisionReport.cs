using PopEco.Methods.Sampling;

namespace PopEco.Analyses.Sampling;

/// <summary>The answer, tables and warnings of sampling precision.</summary>
internal sealed class PrecisionReport(ResultBuilder result, PrecisionPlan plan, SampleSize[] sizes, FieldTrial[] trials)
{
    public static readonly TableSpec Sizes = new("sizes", "Units needed");
    public static readonly TableSpec Samples = new("samples", "The stop line tried on your counts");

    private const double ToleratedError = 1.25;
    private const int FewUnits = 20;

    private PrecisionSettings Settings => plan.Settings;

    private bool HasLine => plan.StopLine != StopLine.None;

    private string Aim => $"a standard error of {Show.Percent(Settings.Precision, 3)} of the mean";

    private FieldTrial[] Missed =>
        Array.FindAll(trials, trial => trial.Validation?.RmsError > ToleratedError * Settings.Precision);

    /// <summary>Groups share one sheet, which then cannot speak of any one group's counts.</summary>
    public void Write(bool isOneOfGroups)
    {
        result.Answer = SizesInWords() + TrialsInWords();
        result.Finding("stop_line", "Stop line", plan.StopLine);
        result.Headline("precision", "Precision D, standard error/mean", Settings.Precision);
        if (plan.StopLine == StopLine.Kuno)
        {
            result.Estimate("fewest_units", "Fewest units at which the line exists", plan.FewestUnits);
        }

        AddSizes();
        AddSheet(isOneOfGroups ? "" : TrialsInWords());
        if (trials.Length > 0)
        {
            AddTrials();
            WarnOfTrials();
        }

        result.Methods = Methods();
    }

    private static string Names(IEnumerable<FieldTrial> sets) => Show.List(sets.Select(trial => $"\"{trial.Label}\""));

    private static string Signed(double? share) =>
        share is { } known ? Show.Fixed(Math.Round(known, 3), 3) : Show.Undefined;

    private string SizesInWords()
    {
        string? Needs(string verb, Func<SampleSize, double?> units)
        {
            List<SampleSize> known = [.. sizes.Where(size => units(size) is not null).OrderBy(size => size.Density)];
            var quoted = known.Count <= 3 ? known : [known[known.Count / 3], known[2 * known.Count / 3]];
            var parts = quoted.Select(
                size => $"{Show.Count(units(size) ?? 0, "unit")} at a mean of {Show.Exact(size.Density)}");
            return known.Count == 0 ? null : $"{verb} {Show.List(parts)}";
        }

        var counting = plan.Law == VarianceLaw.Poisson ? "if individuals lie at random, count" : "count";
        string?[] ways =
            [Needs("score as occupied or empty", size => size.PresenceUnits), Needs(counting, size => size.Units)];
        return Array.TrueForAll(ways, way => way is null)
            ? $"No sample size gives {Aim} at these densities under this law."
            : $"For {Aim}, {string.Join("; or ", ways.OfType<string>())}.";
    }

    private string TrialsInWords()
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

    private void AddSizes()
    {
        var table = result.Table(Sizes, sizes)
            .Exact("density", "Mean count", row => row.Density)
            .Number("variance", "Variance", row => row.Variance)
            .Number("units_exact", "Unrounded", row => row.ExactUnits).Hidden()
            .Number("units", "Units to count", row => row.Units);
        if (Settings.Occupancy is not null)
        {
            table.Number("proportion", "Share occupied", row => row.Proportion)
                .Number("presence_units_exact", "Unrounded", row => row.ExactPresenceUnits).Hidden()
                .Number("presence_units", "Units to score", row => row.PresenceUnits)
                .Footnote("Scoring notes only whether a unit is occupied. It fails as the occupied share nears 1.");
        }

        var undefined =
            Array.FindAll(sizes, size => size.Units is null || size is { Proportion: not null, PresenceUnits: null });
        result.WarnIf(
            undefined.Length > 0,
            "undefined-size",
            $"A size is missing at a mean of {Show.List(undefined.Select(size => Show.Exact(size.Density)))}. There "
            + "the law gives no variance above 0, or an occupied share that no longer rises, or the size passes 1e15.");
    }

    private void AddSheet(string record)
    {
        if (!HasLine)
        {
            result.Warn(
                "no-stop-line",
                "With an exponent of 2 or more a larger total is no more precise, so there is no stop line or field "
                + "sheet. Take the fixed number of units for the highest density that you expect.");
            return;
        }

        var never = plan.Sheet.All(row => row.Line is null)
            ? $" No total reaches this precision within {Settings.MaxUnits} units: raise --max-units, or ask for less."
            : "";
        var caution = plan.Law == VarianceLaw.Poisson ? PlanOptions.PoissonCaution : "";
        List<StopRow> fromFirstUnit =
            [.. Enumerable.Range(1, Settings.MinUnits - 1).Select(n => new StopRow(n, null)), .. plan.Sheet];
        result.Table(PlanOptions.Sheet, plan.Sheet)
            .Exact("n", "Unit", row => row.Units)
            .Number("line", "Line", row => row.Line)
            .Number("stop_from", "Stop from", row => row.StopFrom)
            .ForPeople(fromFirstUnit)
            .Instructions(
                $"{plan.StopLine}'s stop line for {Aim}, for counts that follow "
                + $"{VarianceLawOptions.Describe(plan.Law)}.{caution}{record}{never}",
                "Take units at random. Write down each count, and keep the running total. Stop as soon as the total "
                + "reaches the number in its row; the density is then the total divided by the units. A dash means "
                + $"that no total stops there. After unit {Settings.MaxUnits} stop anyway, with less precision than "
                + "planned.")
            .Exact("n", "Unit", row => row.Units)
            .Blank("Count")
            .Blank("Total")
            .Number("stop_from", "Stop from", row => row.StopFrom);
        result.Note(
            "Stopping on a high total makes the estimated density a little too high: by a few percent at D = "
            + $"0.25.{never}");
    }

    private void AddTrials()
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
        table.Number("mean_units", "Units taken", row => row.Validation?.Units.Value, decimals: 0)
            .Limits("units_", row => row.Validation?.Units ?? default, $"{result.Level} of runs")
            .Number("p_forced", "Cut short", row => row.Validation?.ChanceForced)
            .ShownAs(row => Signed(row.Validation?.ChanceForced))
            .Number("achieved", "Own D", row => row.Validation?.Achieved, decimals: 3)
            .Number("bias", "Bias", row => row.Validation?.Bias).ShownAs(row => Signed(row.Validation?.Bias))
            .Number("rms_error", "Real error", row => row.Validation?.RmsError, decimals: 3)
            .Number("stop_at", "Stop in file order", row => Stop(row)?.Units)
            .Number("stop_mean", "Mean then", row => Stop(row)?.Total / Stop(row)?.Units)
            .Hidden(2)
            .Footnote(
                $"Cut short is the share of runs that took {Settings.MaxUnits} units without reaching the line. Own D "
                + "is what a run would report of itself, which flatters it. Bias and real error (root mean square) are "
                + "shares of the sample's mean.");
    }

    private void WarnOfTrials()
    {
        var small = Array.FindAll(trials, trial => trial.Counts.Units < FewUnits);
        var empty = Array.FindAll(trials, trial => trial.Counts.Total == 0);
        var unfound = Array.FindAll(trials, trial => trial is { Counts.Total: > 0, Validation: { Achieved: null } });
        result.WarnIf(
            Missed.Length > 0,
            "precision-missed",
            $"The real error is over {ToleratedError} times the aim in {Names(Missed)}. If many runs were cut short, "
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

    private string Methods()
    {
        var scoring = Settings.Occupancy is { } occupancy
            ? $" Sizes for presence-absence sampling follow by the delta method from {PlanOptions.Describe(occupancy)}."
            : "";
        var author = plan.StopLine == StopLine.Kuno ? "Kuno's (1969)" : "Green's (1970)";
        var line = HasLine ? $" The stop line is {author}, for {Settings.MinUnits} to {Settings.MaxUnits} units." : "";
        var validation = HasLine && trials.Length > 0
            ? " It was validated by resampling each sample's units with replacement until the rule stopped (Naranjo "
                + "and Hutchison 1997)."
            : "";
        return $"Sample sizes for {Aim} were calculated as variance/(D × mean)² (Iwao and Kuno 1968), with the "
            + $"variance of {VarianceLawOptions.Describe(plan.Law)}.{scoring}{line}{validation}";
    }
}
