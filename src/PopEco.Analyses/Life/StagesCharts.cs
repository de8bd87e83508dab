using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>The charts of <see cref="StagesAnalysis"/>.</summary>
internal sealed class StagesCharts(StageFrequencies estimates, string[] names)
{
    private static readonly ChartSpec Counts = new("counts", "Each stage's counts over time");
    private static readonly ChartSpec Entering = new("entering", "Numbers entering each stage", JoinsGroups: true);
    private static readonly ChartSpec Warmth = new("degree-days", "Degree-days at each census");

    public static ChartSpec[] All => [Counts, Entering, Warmth];

    public void AddTo(ResultBuilder result, string timeLabel, bool hasWeather)
    {
        result.Chart(Counts, () => new Chart(
            new Axis(timeLabel),
            Axis.FromZero("Mean count"),
            Enumerable.Range(0, names.Length)
                .Where(stage => estimates.Stages[stage].Area is not null)
                .SelectMany(Curve))
        { Caption = "The estimates rest on the shaded areas, so each curve should start and end near 0." });
        if (estimates.Stages.Any(stage => stage.Entering.Value > 0))
        {
            result.Chart(Entering, slot => EnteringChart(slot, result.Level));
        }

        if (hasWeather)
        {
            result.Chart(Warmth, WarmthChart);
        }
    }

    private Mark[] Curve(int stage)
    {
        var points = estimates.Censuses.Points(census => census.Time, census => census.Counts[stage]).ToList();
        return
        [
            new Region([points[0] with { Y = 0 }, .. points, points[^1] with { Y = 0 }]) { Ink = Ink.Series(stage) },
            new Line(points) { Ink = Ink.Series(stage), Label = names[stage] },
        ];
    }

    private Chart EnteringChart(ChartSlot slot, string level)
    {
        var known = estimates.Stages.Index().Where(stage => stage.Item.Entering.Value > 0).ToList();
        return new Chart(
            Axis.Of("Stage", names),
            Axis.Log("Number entering"),
            new Line(known.Points(stage => stage.Index, stage => stage.Item.Entering.Value))
            { Ink = slot.Ink, Label = slot.Name },
            new Whiskers(known.Intervals(stage => stage.Index, stage => stage.Item.Entering)) { Ink = slot.Ink })
        {
            Caption = "On this log scale, the fall from one stage to the next is its k."
                + (estimates.IsReplicated ? $" Upright lines are {level} intervals." : ""),
        };
    }

    private Chart WarmthChart()
    {
        var start = estimates.Censuses[0].Date?.Date ?? default;
        var points = estimates.Censuses.Points(census => (census.Date - start)?.TotalDays, census => census.Time);
        return new Chart(
            Axis.Whole("Date") with { Minimum = 0, TickLabel = days => Weather.Text(start.AddDays(Math.Round(days))) },
            Axis.FromZero("Degree-days since the first census"),
            new Line(points) { HasMarkers = true })
        { Caption = "Each mark is a census." };
    }
}
