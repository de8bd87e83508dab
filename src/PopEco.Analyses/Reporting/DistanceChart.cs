namespace PopEco.Analyses.Reporting;

/// <summary>The cumulative distribution of distances from sample points, against that of a random pattern.</summary>
internal static class DistanceChart
{
    public static readonly ChartSpec Spec = new("distances", "Distances against a random pattern");

    private const int MostSteps = 500;

    public static Chart Of(DistanceTable table, double density)
    {
        var distances = table.Distances;
        double[] sorted = [.. distances.All.OfType<double>().Order()];
        var reach = distances.Vacant > 0 ? distances.Radius : sorted[^1];
        var steps = Math.Min(sorted.Length, MostSteps);
        var observed = Enumerable.Range(1, steps)
            .Select(step => (int)((long)step * sorted.Length / steps))
            .Points(rank => sorted[rank - 1], rank => (double)rank / distances.Count)
            .Prepend(new ChartPoint(0, 0))
            .Append(new ChartPoint(reach, (double)sorted.Length / distances.Count));
        var expected = Line.Curve(distance => distances.ChanceWithin(distance, density), 0, reach);
        return new Chart(
            Axis.FromZero(table.Header),
            Axis.FromZero("Share of distances up to this") with { Maximum = 1 },
            new Line(observed) { Label = "Observed", IsSteps = true },
            expected with { Label = "At random", Ink = Ink.Black, Dash = Dash.Dashed })
        { Caption = "Gaps between clumps leave too many long distances, and even spacing too few." };
    }
}
