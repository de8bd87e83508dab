using PopEco.Methods.Abundance;

namespace PopEco.Analyses.Abundance;

/// <summary>The charts of a removal series, given the user's names for its catch and any effort.</summary>
internal sealed class RemovalCharts(Removal removal, string catchName, string? effortName)
{
    private static readonly ChartSpec Depletion = new("depletion", "Catch per effort against the earlier catch");
    private static readonly ChartSpec Cumulative = new("cumulative", "The total catch as effort adds up");
    private static readonly ChartSpec Difference = new("difference", "The difference diagram");

    public static ChartSpec[] All => [Depletion, Cumulative, Difference, CaptureReporting.Likelihood];

    private IReadOnlyList<RemovalOccasion> Rows => removal.Occasions;

    public void AddTo(ResultBuilder result)
    {
        result.Chart(Depletion, DepletionChart);
        result.Chart(Cumulative, CumulativeChart);
        if (removal.HasEqualEfforts && removal.TotalCatch > 0)
        {
            result.Chart(Difference, DifferenceChart);
        }

        if (removal.Profile is { } profile)
        {
            result.Chart(
                CaptureReporting.Likelihood,
                () => CaptureReporting.ProfileChart(profile, removal.Abundance, result.Level));
        }
    }

    private static Line? LineOf(DepletionLine? line, Ink ink, string name) => line is null
        ? null
        : new Line([new(0, line.At(0)), new(line.Crossing, 0)])
        { Ink = ink, Label = $"{name}, reaching 0 at {Show.Number(line.Crossing)}" };

    private Chart DepletionChart() => new(
        Axis.FromZero($"Earlier {catchName}, summed"),
        Axis.FromZero(effortName is null ? catchName : $"{catchName} / {effortName}"),
        new Dots(Rows.Points(row => row.EarlierCatch, row => row.CatchPerEffort)) { Label = "Observed" },
        LineOf(removal.Hayne, Ink.Series(0), "Hayne's line"),
        removal.Method == RemovalMethod.Traps
            ? new Dots(Rows.Points(row => row.EarlierCatch, row => row.CorrectedCatchPerEffort))
            { Label = "Corrected for occupied traps", Ink = Ink.Series(1) }
            : null,
        LineOf(removal.TrapCorrected, Ink.Series(1), "Corrected line"))
    { Caption = "The catch would fall to 0 when every animal had been taken. A bend means changing catchability." };

    private Chart CumulativeChart()
    {
        var reach = 1.5 * (Rows[^1].EarlierEffort + Rows[^1].Effort);
        var totals = Rows.Points(row => row.EarlierEffort + row.Effort, row => row.EarlierCatch + row.Catch);
        var fitted = removal.CatchRate.Value is not null ? Line.Curve(removal.ExpectedTotal, 0, reach)
            : removal.Declines ? new Line([new(0, 0), .. ExpectedTotals()])
            : null;
        return new Chart(
            Axis.FromZero(effortName is null ? "Occasions" : $"{effortName}, summed"),
            Axis.FromZero($"{catchName}, summed") with { Maximum = 1.12 * removal.Abundance.Value },
            removal.Abundance.Value is { } size ? new Rule(size) : null,
            removal.Abundance.Value is { } top
                ? new Words($"Population, {Show.Number(top)}", reach / 6, top) { Side = Side.Above }
                : null,
            fitted is null ? null : fitted with { Label = "Fitted", Ink = Ink.Black },
            new Dots(totals) { Label = "Observed" })
        { Caption = "The total catch levels off as it nears the whole population." };
    }

    private IEnumerable<ChartPoint> ExpectedTotals()
    {
        double? total = 0;
        foreach (var row in Rows)
        {
            total += row.Expected;
            yield return new ChartPoint(row.EarlierEffort + row.Effort, total);
        }
    }

    private Chart DifferenceChart()
    {
        var reach = 1.1 * Math.Max(removal.TotalCatch, removal.Hayne?.Crossing ?? 0);
        return new Chart(
            Axis.FromZero($"{catchName} summed before an occasion"),
            Axis.FromZero($"{catchName} summed after it"),
            new Line([new(0, 0), new(reach, reach)]) { Label = "No further catch", Ink = Ink.Grey, Dash = Dash.Dashed },
            removal.Hayne is { Crossing: var crossing } line
                ? new Line([new(0, line.At(0) * Rows[0].Effort), new(crossing, crossing)])
                { Label = "Fitted", Ink = Ink.Black }
                : null,
            new Dots(Rows.Points(row => row.EarlierCatch, row => row.EarlierCatch + row.Catch)) { Label = "Observed" })
        { Caption = "The fitted line meets the diagonal at Hayne's estimate of the population." };
    }
}
