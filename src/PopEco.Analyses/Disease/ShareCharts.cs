namespace PopEco.Analyses.Disease;

/// <summary>What the charts of infected shares have in common.</summary>
internal static class ShareCharts
{
    public const string Viruliferous = "Viruliferous share of vectors";
    public const string Diseased = "Diseased share of plants";

    /// <summary>Shares by year on a log axis, where observed zeros are marked below everything else.</summary>
    public static Panel ByYear(
        string yearLabel,
        string shareLabel,
        IEnumerable<ChartPoint> observed,
        IReadOnlyList<Line> lines,
        Mark? behind = null)
    {
        var seen = observed.Where(point => point.Y is not null).ToList();
        var foot = lines.SelectMany(line => line.Points).Concat(seen)
            .Where(point => point.Y > 0).Min(point => point.Y) / 2;
        var zeros = seen.Where(point => point.Y == 0).Select(point => point with { Y = foot ?? 0 }).ToList();
        var positive = seen.FindAll(point => point.Y > 0);
        var triangle = Ink.Black with { Marker = Marker.Triangle };
        return new Panel(
            Axis.Whole(yearLabel),
            foot is null ? Axis.FromZero(shareLabel) : Axis.Log(shareLabel),
            [
                behind,
                .. lines,
                positive.Count > 0 ? new Dots(positive) { Ink = Ink.Black, IsHollow = true, Label = "Observed" } : null,
                zeros.Count > 0 ? new Dots(zeros) { Ink = triangle, Label = "Observed 0" } : null,
            ]);
    }
}
