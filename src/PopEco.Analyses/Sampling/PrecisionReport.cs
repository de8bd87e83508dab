using PopEco.Methods.Sampling;

namespace PopEco.Analyses.Sampling;

/// <summary>The answer, tables and warnings of sampling precision.</summary>
internal sealed class PrecisionReport(ResultBuilder result, PrecisionPlan plan, SampleSize[] sizes, FieldTrial[] trials)
{
    public static readonly TableSpec Sizes = new("sizes", "Units needed");

    private PrecisionSettings Settings => plan.Settings;

    private bool HasLine => plan.StopLine != StopLine.None;

    private string Aim => $"a standard error of {Show.Percent(Settings.Precision, 3)} of the mean";

    /// <summary>Groups share one sheet, which then cannot speak of any one group's counts.</summary>
    public void Write(bool isOneOfGroups)
    {
        var validation = new ValidationReport(result, plan, trials);
        result.Answer = SizesInWords() + validation.InWords();
        result.Finding("stop_line", "Stop line", plan.StopLine);
        result.Headline("precision", "Precision D, standard error/mean", Settings.Precision);
        if (plan.StopLine == StopLine.Kuno)
        {
            result.Estimate("fewest_units", "Fewest units at which the line exists", plan.FewestUnits);
        }

        AddSizes();
        AddSheet(isOneOfGroups ? "" : validation.InWords());
        if (trials.Length > 0)
        {
            validation.AddTable();
            validation.AddWarnings();
        }

        result.Methods = Methods();
    }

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
            [Needs("check presence in", size => size.PresenceUnits), Needs(counting, size => size.Units)];
        return Array.TrueForAll(ways, way => way is null)
            ? $"No sample size gives {Aim} at these densities under this law."
            : $"For {Aim}, {string.Join("; or ", ways.OfType<string>())}.";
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
        var caution = plan.Law == VarianceLaw.Poisson ? PlanWords.PoissonCaution : "";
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

    private string Methods()
    {
        var scoring = Settings.Occupancy is { } occupancy
            ? $" Sizes for presence-absence sampling follow by the delta method from {PlanWords.Describe(occupancy)}."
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
