namespace PopEco.Reports.Charts;

/// <summary>A chart with the words that say what it shows.</summary>
internal sealed record TitledChart(Chart Chart, string Title);

/// <summary>Makes one figure of the charts of a report's groups.</summary>
internal static class GroupCharts
{
    private const int MostOverlaid = 60;
    private const int MostPanels = 24;

    /// <summary>The chart with this key, or the first: the groups laid over one another, or side by side.</summary>
    public static TitledChart Figure(Report report, string? key)
    {
        key ??= report.ChartKeys.FirstOrDefault()
            ?? throw new OutputException("These data give no chart. The warnings in the report say why.");
        var charts = Find(report, key);
        if (charts.Count == 0)
        {
            throw new OutputException(
                $"This run has no chart \"{key}\". With these data and options, --chart can be "
                + $"{Show.List(report.ChartKeys, "or")}.");
        }

        return report.IsGrouped
            ? Overlay(report, key) ?? SideBySide(charts)
            : new TitledChart(charts[0].Chart.Describe(ChartSlot.Alone), charts[0].Chart.Title);
    }

    public static bool CanOverlay(Report report, ReportChart chart) =>
        chart.JoinsGroups && report.Results.Count <= MostOverlaid;

    /// <summary>Null when the chart does not join its groups.</summary>
    public static TitledChart? Overlay(Report report, string key)
    {
        var charts = Find(report, key);
        if (!CanOverlay(report, charts[0].Chart))
        {
            return null;
        }

        var layers = charts.Select((item, index) => item.Chart.Describe(new ChartSlot(index, item.Group))).ToList();
        var fullest = layers.MaxBy(layer => layer.Panels.Count) ?? layers[0];
        var panels = fullest.Panels.Select((panel, index) =>
        {
            var stack = layers.Where(layer => index < layer.Panels.Count).Select(layer => layer.Panels[index]).ToList();
            return panel with
            {
                X = Join(stack.ConvertAll(item => item.X)),
                Y = Join(stack.ConvertAll(item => item.Y)),
                Marks = [.. stack.SelectMany(item => item.Marks)],
            };
        });
        return new TitledChart(fullest with { Panels = [.. panels] }, charts[0].Chart.Title);
    }

    private static Axis Join(List<Axis> axes) => axes[0] with
    {
        Minimum = axes.TrueForAll(axis => axis.Minimum is not null) ? axes.Min(axis => axis.Minimum) : null,
        Maximum = axes.TrueForAll(axis => axis.Maximum is not null) ? axes.Max(axis => axis.Maximum) : null,
        Categories = axes[0].ListsGroups
            ? [.. axes.SelectMany(axis => axis.Categories ?? [])]
            : axes.MaxBy(axis => axis.Categories?.Count)?.Categories,
    };

    private static TitledChart SideBySide(List<(string Group, ReportChart Chart)> charts)
    {
        var panels = new List<Panel>();
        foreach (var (group, chart) in charts)
        {
            var own = chart.Describe(ChartSlot.Alone).Panels;
            panels.AddRange(
                own.Select(panel => panel with { Title = panel.Title is null ? group : $"{group}: {panel.Title}" }));
            if (panels.Count > MostPanels && charts.Count > 1)
            {
                throw new OutputException($"{charts.Count} groups are too many for one figure. Pick one with --where.");
            }
        }

        var perGroup = panels.Count / charts.Count;
        return new TitledChart(
            new Chart(panels) { Columns = perGroup is 2 or 3 ? perGroup : null }, charts[0].Chart.Title);
    }

    private static List<(string Group, ReportChart Chart)> Find(Report report, string key) =>
    [
        .. report.Results.SelectMany(
            result => result.Charts.Where(chart => chart.Key == key),
            (result, chart) => (result.GroupName, chart)),
    ];
}
