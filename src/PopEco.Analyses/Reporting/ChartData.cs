namespace PopEco.Analyses.Reporting;

/// <summary>Turns the rows of a method's result into what marks are drawn from.</summary>
internal static class ChartData
{
    public static IEnumerable<ChartPoint> Points<T>(
        this IEnumerable<T> items, Func<T, double?> x, Func<T, double?> y) =>
        items.Select(item => new ChartPoint(x(item), y(item)));

    public static IEnumerable<ChartBar> Bars<T>(
        this IEnumerable<T> items, Func<T, double> position, Func<T, double?> value) =>
        items.Select(item => new ChartBar(position(item), value(item)));

    public static IEnumerable<ChartInterval> Intervals<T>(
        this IEnumerable<T> items, Func<T, double> position, Func<T, Estimate> estimate) =>
        items.Select(item => estimate(item).At(position(item)));

    public static ChartInterval At(this Estimate estimate, double position) =>
        new(position, estimate.Value, estimate.Lower, estimate.Upper);

    /// <summary>Named estimates with their intervals, one below another.</summary>
    public static Panel SideBySide(Axis scale, IReadOnlyList<(string Name, Estimate Estimate)> rows) => new(
        scale,
        Axis.Of("", rows.Select(row => row.Name)),
        new Whiskers(rows.Select((row, index) => row.Estimate.At(index))) { IsHorizontal = true });

    /// <summary>A group's estimate and interval, as its row of a chart that joins the groups.</summary>
    public static Panel GroupRow(ChartSlot slot, Axis scale, Estimate estimate, params IEnumerable<Mark?> behind) =>
        new(scale, Axis.OfGroups(slot), [.. behind, new Whiskers([estimate.At(slot.Index)]) { IsHorizontal = true }]);
}
