using PopEco.Methods.Sampling;

namespace PopEco.Analyses.Sampling;

/// <summary>The charts of sampling precision.</summary>
internal sealed class PrecisionCharts(PrecisionPlan plan, double[] densities, FieldTrial[] trials, string subject)
{
    private const int MostPaths = 12;

    /// <summary>Sizes for scoring soar as units fill up, and would flatten the rest of the chart.</summary>
    private const double MostScored = 1e5;

    private static readonly ChartSpec Sizes = new("sizes", "Units needed against density");
    private static readonly ChartSpec Stop = new("stop-line", "The stop line");
    private static readonly ChartSpec Errors = new("validation", "The precision reached on your counts");

    public static IReadOnlyList<ChartSpec> All => [Sizes, Stop, Errors];

    private Axis MeanAxis => Axis.Log($"Mean {subject} in a unit");

    private List<FieldTrial> Tried => [.. trials.Where(trial => trial is { Counts.Mean: > 0, Validation: not null })];

    public void AddTo(ResultBuilder result)
    {
        result.Chart(Sizes, () => SizesChart(result.Level));
        if (plan.Sheet.Any(row => row.Line is not null))
        {
            result.Chart(Stop, StopChart);
        }

        if (Tried.Count > 0)
        {
            result.Chart(Errors, ErrorsChart);
        }
    }

    private Chart SizesChart(string level)
    {
        List<double> means = [.. densities, .. Tried.Select(trial => trial.Counts.Mean).OfType<double>()];
        List<SampleSize> sizes =
            [.. Line.Steps(means.Min() / 1.2, means.Max() * 1.2, inLogSteps: true).Select(plan.SizeAt)];
        var ceiling = Math.Max(MostScored, 100 * sizes.Min(size => size.ExactPresenceUnits) ?? 0);
        var scored = sizes.Points(
            size => size.Density, size => size.ExactPresenceUnits <= ceiling ? size.ExactPresenceUnits : null);
        var taken = Tried.Intervals(trial => trial.Counts.Mean ?? 0, trial => trial.Validation?.Units ?? default);
        var points = Tried.Count == 0
            ? ""
            : $" Points are the mean units that the stop line took in each sample, with the range of {level} of runs.";
        return new Chart(
            MeanAxis,
            Axis.Log("Sampling units"),
            new Line(sizes.Points(size => size.Density, size => size.ExactUnits)) { Label = "Counting" },
            plan.Settings.Occupancy is null
                ? null
                : new Line(scored) { Label = "Scoring occupied or empty", Ink = Ink.Series(1) },
            Tried.Count == 0 ? null : new Whiskers(taken) { Label = "Stop line on your counts", Ink = Ink.Black })
        { Caption = $"Curves give the fixed number of units that reaches the precision.{points}" };
    }

    private Chart StopChart()
    {
        var paths = trials.Where(trial => trial.Path is [.., { Total: > 0 }]).Take(MostPaths).Select((trial, index) =>
            new Line(trial.Path.Where(step => step.Total > 0).Points(step => step.Units, step => step.Total))
            { Label = trial.Label, Ink = Ink.Series(index), IsSteps = true, Weight = 1.4 });
        var line = new Line(plan.Sheet.Points(row => row.Units, row => row.StopFrom))
        { Label = "Stop line", Ink = Ink.Black, Weight = 2.4 };
        var which = trials.Length > MostPaths ? $"the first {MostPaths}" : "the";
        var steps = trials.Any(trial => trial.Path.Count > 0) ? $" Steps follow {which} samples in file order." : "";
        return new Chart(
            new Axis("Units examined") { IsWhole = true, Minimum = 0 },
            Axis.Log($"Total {subject}"),
            [line, .. paths])
        { Caption = $"Sampling stops when the running total reaches the line.{steps}" };
    }

    private Chart ErrorsChart() => new(
        MeanAxis,
        Axis.FromZero("Error as a share of the mean"),
        new Rule(plan.Settings.Precision),
        new Dots(Tried.Points(trial => trial.Counts.Mean, trial => trial.Validation?.Achieved))
        { Label = "Apparent error", IsHollow = true },
        new Dots(Tried.Points(trial => trial.Counts.Mean, trial => trial.Validation?.RmsError))
        { Label = "Real error", Ink = Ink.Series(1) })
    {
        Caption = "Each sample has two points: the precision that a run would report of itself, and its real error "
            + "against the sample's mean. The dashed line is the aim.",
    };
}
