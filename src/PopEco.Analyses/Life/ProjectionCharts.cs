using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>The charts of <see cref="ProjectionAnalysis"/>.</summary>
internal static class ProjectionCharts
{
    private const int MostLayers = 6;

    private static readonly ChartSpec Forecast = new("forecast", "Numbers year by year");
    private static readonly ChartSpec MeanAge = new("mean-age", "Mean age year by year", JoinsGroups: true);
    private static readonly ChartSpec Structure = new("structure", "Present and stable structure");
    private static readonly ChartSpec Elasticities = new("elasticities", "Which rates matter most to λ");

    public static ChartSpec[] All => [Forecast, MeanAge, Structure, Elasticities];

    public static void Add(
        ResultBuilder result,
        Projection projection,
        Func<Projection> unharvested,
        string[] names,
        string header)
    {
        result.Chart(Forecast, () => ForecastOf(projection, unharvested, names, header));
        if (projection.Years[0].MeanAge is not null)
        {
            result.Chart(MeanAge, slot => new Chart(
                Axis.Whole("Year"),
                Axis.FromZero($"Mean {header}"),
                new Line(projection.Years.Points(year => year.Year, year => year.MeanAge))
                { Ink = slot.Ink, Label = slot.Name, HasMarkers = true }));
        }

        if (projection.Reproduces)
        {
            var now = projection.Years[0];
            result.Chart(Structure, () => SideBySide(
                Axis.Of(header, names),
                "Share of the population",
                [
                    ("Now", [.. now.Counts.Select(count => count / now.Total)]),
                    ("Stable", [.. projection.Classes.Select(item => item.StableShare)]),
                ]));
            result.Chart(Elasticities, () => ElasticitiesOf(projection, Axis.Of(header, names)));
        }
    }

    private static Chart ForecastOf(Projection projection, Func<Projection> unharvested, string[] names, string header)
    {
        var layers = Math.Min(MostLayers, names.Length);
        var marks = new List<Mark>();
        foreach (var layer in Enumerable.Range(0, layers))
        {
            var upTo = layer == layers - 1 ? names.Length : layer + 1;
            var bars = projection.Years.Select(year =>
                new ChartBar(year.Year, year.Counts.Take(upTo).Sum(), year.Counts.Take(layer).Sum()));
            var later = upTo > layer + 1 ? " and later" : "";
            marks.Add(new Bars(bars) { Ink = Ink.Series(layer), Label = $"{header} {names[layer]}{later}" });
        }

        if (projection.Years.Any(year => year.Harvest > 0))
        {
            var totals = unharvested().Years.Points(year => year.Year, year => year.Total);
            marks.Add(new Line(totals) { Ink = Ink.Black, Dash = Dash.Dashed, Label = "Without harvest" });
        }

        return new Chart(Axis.Whole("Year"), Axis.FromZero("Animals"), marks)
        { Caption = "Bars are the numbers before each year's harvest, with the youngest class at the foot." };
    }

    private static Chart ElasticitiesOf(Projection projection, Axis classes)
    {
        List<(string, double?[])> rates =
        [
            ("Survival", [.. projection.Classes.Select(item => item.SurvivalElasticity)]),
            ("Recruits", [.. projection.Classes.Select(item => item.RecruitsElasticity)]),
        ];
        if (projection.Classes.Any(item => item.Stay > 0))
        {
            rates.Add(("Stay", [.. projection.Classes.Select(item => item.StayElasticity)]));
        }

        var chart = SideBySide(classes, "Elasticity", rates);
        return chart with { Caption = "A bar is the % change in λ for a 1% change in that rate." };
    }

    private static Chart SideBySide(Axis classes, string measure, List<(string Label, double?[] Values)> series)
    {
        var width = 0.8 / series.Count;
        var bars = series.Select((item, index) =>
        {
            var shift = (index - (series.Count - 1) / 2.0) * width;
            return new Bars(item.Values.Select((value, i) => new ChartBar(i + shift, value)))
            { Width = width, Ink = Ink.Series(index), Label = item.Label };
        });
        return new Chart(classes, Axis.FromZero(measure), bars);
    }
}
