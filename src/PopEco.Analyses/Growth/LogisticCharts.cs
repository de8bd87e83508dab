using PopEco.Methods.Growth;

namespace PopEco.Analyses.Growth;

/// <summary>The charts of <see cref="LogisticAnalysis"/>.</summary>
internal sealed class LogisticCharts(LogisticGrowth growth, (double Time, Estimate Count)[] forecast, SeriesNames names)
{
    private const int BandSteps = 6;

    private static readonly ChartSpec Curves = new("growth", "Counts and fitted curves");
    private static readonly ChartSpec Diagram = new("diagram", "Morisita's difference diagram");

    public static ChartSpec[] All => [Curves, Diagram, CurveFitting.Residuals];

    public void AddTo(ResultBuilder result)
    {
        result.Chart(Curves, () => CurvesOf(result.Level));
        if (growth.Diagram.Pairs.Count > 0)
        {
            result.Chart(Diagram, DiagramOf);
        }

        var residuals = growth.Counts.Points(count => count.Logistic, count => count.Residual);
        CurveFitting.AddResiduals(result, growth.Quality.Error, names.Count, residuals);
    }

    private Chart CurvesOf(string level)
    {
        var last = growth.Counts[^1].Time;
        var from = Math.Min(growth.Counts[0].Time, forecast.Min(item => item.Time));
        var to = Math.Max(last, forecast.Max(item => item.Time));
        var ahead = to > last ? Line.Steps(last, to, steps: BandSteps) : [];
        var highest =
            4 * Math.Max(growth.Counts.Max(count => count.Observed), forecast.Max(item => item.Count.Value) ?? 0);
        var earlier = forecast.Where(item => item.Time <= last).Intervals(item => item.Time, item => item.Count);
        List<ChartInterval> band = [.. ahead.Select(time => growth.Forecast(time).At(time))];

        // Neither a distant capacity nor a runaway limit may flatten the counts.
        Mark?[] marks =
        [
            new Band(band)
            { Label = $"{level} interval of a new count", IsGuide = band.Any(item => item.Upper > highest) },
            growth.Capacity.Value is { } capacity ? new Rule(capacity, "K") { IsGuide = capacity > highest } : null,
            Line.Curve(growth.ExponentialAt, from, to) with
            { Label = "Exponential", Ink = Ink.Series(1), IsGuide = true },
            Line.Curve(growth.LogisticAt, from, to) with { Label = "Logistic", Weight = 2.2 },
            new Whiskers(earlier),
            new Dots(growth.Counts.Points(count => count.Time, count => count.Observed)) { Ink = Ink.Black },
        ];
        var time = new Axis(names.TimeAxis);
        return new Chart(
            new Panel(time, Axis.FromZero(names.Count), marks) { Title = "Plain scale" },
            new Panel(time, Axis.Log(names.Count), marks) { Title = "Log scale" })
        { Caption = "Dots are the counts. On the log scale, exponential growth is a straight line." };
    }

    private Chart DiagramOf()
    {
        var diagram = growth.Diagram;
        var rate =
            new Axis(diagram.HasUnequalSteps ? "Increase per head in the median step" : "Increase per head in a step");
        Dots Against(Func<CountPair, double?> count) =>
            new(diagram.Pairs.Points(count, pair => pair.RateAtMedianStep ?? pair.Rate)) { Ink = Ink.Black };

        var most = diagram.Pairs.Max(pair => pair.NextCount);
        var line =
            Line.Curve(count => diagram.A - diagram.B * count, 0, Math.Clamp(diagram.Capacity ?? 0, most, 2 * most));
        return new Chart(
            new Panel(Axis.FromZero($"{names.Count}, later"), rate, new Rule(0), line, Against(pair => pair.NextCount))
            { Title = "Against the later count" },
            new Panel(Axis.FromZero($"{names.Count}, earlier"), rate, new Rule(0), Against(pair => pair.Count))
            { Title = "Against the earlier count" })
        { Caption = "Logistic growth is straight in the left panel, meeting 0 at K, and bent in the right one." };
    }
}
