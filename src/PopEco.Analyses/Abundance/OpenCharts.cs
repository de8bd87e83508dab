using PopEco.Methods.Abundance;

namespace PopEco.Analyses.Abundance;

/// <summary>The charts of <see cref="OpenAnalysis"/>.</summary>
internal static class OpenCharts
{
    private static readonly ChartSpec Trellis = new("trellis", "The trellis of recaptures");
    private static readonly ChartSpec Sizes = new("abundance", "The population over time");
    private static readonly ChartSpec Turnover = new("survival", "Survival and recruits in each interval");
    private static readonly ChartSpec Jackson = new("jackson", "Jackson's recapture rates");

    public static ChartSpec[] All => [Trellis, Sizes, Turnover, Jackson];

    public static void Add(ResultBuilder result, OpenPopulation population, string timeName)
    {
        var rows = population.Occasions;
        var time = new Axis(timeName) { IsWhole = rows.All(row => double.IsInteger(row.Time)) };
        result.Chart(Trellis, () => TrellisDiagram.Of(population));
        result.Chart(Sizes, () => SizesOf(population, time, result.Level));
        if (rows.Any(row => row.JollySeber?.Survival.Value is not null))
        {
            result.Chart(Turnover, () => TurnoverOf(rows, result.Level));
        }

        if ((population.JacksonPositive?.Abundance.Value ?? population.JacksonNegative?.Abundance.Value) is not null)
        {
            result.Chart(Jackson, () => JacksonOf(population));
        }
    }

    private static Chart SizesOf(OpenPopulation population, Axis time, string level)
    {
        var rows = population.Occasions;
        ChartPoint[] jackson =
        [
            new(rows[0].Time, population.JacksonPositive?.Abundance.Value),
            new(rows[^1].Time, population.JacksonNegative?.Abundance.Value),
        ];
        static Dots? Others(string label, int series, IEnumerable<ChartPoint> points) =>
            points.Any(point => point.Y > 0)
            ? new Dots(points) { Label = label, Ink = Ink.Series(series), IsHollow = true }
            : null;

        var jollySeber = rows.Where(row => row.JollySeber?.Abundance.Value is not null).ToList();
        return new Chart(
            time,
            Axis.FromZero("Animals"),
            new Line(rows.Points(row => row.Time, row => row.Caught))
            { Label = "Caught", Ink = Ink.Grey, Dash = Dash.Dotted },
            Others("Fisher-Ford", 1, rows.Points(row => row.Time, row => row.FisherFord)),
            Others("Triple catch", 2, rows.Points(row => row.Time, row => row.TripleCatch?.Abundance.Value)),
            Others("Jackson", 3, jackson),
            new Line(rows.Points(row => row.Time, row => row.JollySeber?.Abundance.Value)),
            jollySeber.Count == 0
                ? null
                : new Whiskers(jollySeber.Intervals(row => row.Time, row => row.JollySeber?.Abundance ?? default))
                { Label = "Jolly-Seber" })
        { Caption = jollySeber.Count > 0 ? $"Upright lines are {level} intervals." : null };
    }

    private static Chart TurnoverOf(IReadOnlyList<OpenOccasion> occasions, string level)
    {
        var rows = occasions.SkipLast(2).ToList();
        var intervals = Axis.Of("Between occasions", rows.Select(row => $"{row.Occasion}–{row.Occasion + 1}"));
        var survival = rows.Intervals(row => row.Occasion - 1, row => row.JollySeber?.Survival ?? default);
        var recruits = rows.Bars(row => row.Occasion - 1, row => row.JollySeber?.Recruits.Value);
        return new Chart(
            new Panel(intervals, Axis.FromZero("Apparent survival") with { Maximum = 1.03 }, new Whiskers(survival)),
            new Panel(intervals, Axis.FromZero("Recruits"), new Bars(recruits) { Ink = Ink.Series(2), Width = 0.6 }))
        {
            Caption = $"Survival is over the whole interval, with {level} intervals. The first recruits are unknown.",
        };
    }

    private static Chart JacksonOf(OpenPopulation population)
    {
        static Panel? PanelOf(JacksonSeries? series, string title, string steps) => series?.Abundance.Value is null
            ? null
            : new Panel(
                Axis.Whole(steps),
                Axis.Log("Recaptures / (released × caught)"),
                Line.Curve(series.RateAt, 0, series.Rates.Count) with { Ink = Ink.Black, Label = "Fitted" },
                new Dots(series.Rates.Select((rate, i) => new ChartPoint(i + 1, rate))) { Label = "Observed" },
                new Dots([new(0, series.RateAt(0))]) { Label = "1 / population", Ink = Ink.Series(1), IsHollow = true })
            { Title = title };

        Panel?[] panels =
        [
            PanelOf(population.JacksonPositive, "Positive method", "Steps after the first release"),
            PanelOf(population.JacksonNegative, "Negative method", "Steps before the last catch"),
        ];
        return new Chart([.. panels.OfType<Panel>()])
        { Caption = "Run back to step 0, before any animal could come or go, the rate is 1 over the population." };
    }
}
