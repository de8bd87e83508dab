using PopEco.Methods.Community;

namespace PopEco.Analyses.Community;

internal sealed class DistributionCharts(AbundanceDistribution fit, CountedUnit unit)
{
    private const int SmallestCountsShown = 30;

    private static readonly Ink Pale = Ink.Grey with { Dash = Dash.Dashed };

    private Axis Things => Axis.FromZero(CountedUnit.Capital(unit.Many));

    private string MembersInEach => $"{CountedUnit.Capital(unit.Members)} in a {unit.One}";

    public Chart Octaves()
    {
        var axis =
            Axis.Whole(MembersInEach) with { TickLabel = octave => octave < 0 ? "" : Show.Number(Math.Pow(2, octave)) };
        Bars Tally(Func<Octave, double?> species, string label) =>
            new(fit.Octaves.Bars(octave => octave.Number, species)) { Ink = Pale, Label = label };

        var laws = Laws(model => model.ExpectedInOctaves.Select((species, octave) => new ChartPoint(octave, species)));
        var marked = laws.Select(line => line with { HasMarkers = true });
        var curve = fit.Preston is { } preston
            ? Line.Curve(octave => preston.At(octave), -0.5, fit.Octaves.Count - 0.5)
            : null;
        return new Chart(
            new Panel(axis, Things, [Tally(octave => octave.Observed, "Observed"), .. marked]),
            new Panel(
                axis,
                Things,
                Tally(octave => octave.Preston, "Preston's tally"),
                curve is null ? null : curve with { Ink = Ink.Black, Label = "Preston's curve" }))
        {
            Caption =
                "A bar holds the counts up to its label: 1, 2, 3-4, 5-8 and so on. Preston splits those on a boundary.",
        };
    }

    public Chart Ranks() => new(
        Axis.Whole("Rank, from the commonest"),
        Axis.Log(MembersInEach),
        [
            new Dots(ByRank(fit.Ranked)) { Ink = Ink.Grey, Label = "Observed", Size = 2 },
            .. Laws(model => ByRank(model.PredictedAtRanks)),
        ]);

    public Chart Frequencies()
    {
        var last = (int)Math.Clamp(fit.Frequencies[^1].Count, 2, SmallestCountsShown);
        var observed = fit.Frequencies.Where(row => row.Count <= last).Bars(row => row.Count, row => row.Species);
        return new Chart(
            Axis.Whole(MembersInEach),
            Things,
            new Bars(observed) { Ink = Pale, Label = "Observed" },
            new Line(Enumerable.Range(1, last).Points(count => count, count => fit.ExpectedOfLogSeries(count)))
            { Label = "Log-series", HasMarkers = true })
        { Caption = last < fit.Frequencies[^1].Count ? $"Counts above {last} are not shown." : null };
    }

    /// <summary>Of a run of equal values in a long list, only the ends are drawn.</summary>
    private static IEnumerable<ChartPoint> ByRank(IReadOnlyList<double> values) => Enumerable.Range(0, values.Count)
        .Where(i => values.Count < 2000 || i == 0 || i == values.Count - 1 || values[i - 1] != values[i + 1])
        .Points(index => index + 1, index => values[index]);

    private IEnumerable<Line> Laws(Func<AbundanceModel, IEnumerable<ChartPoint>> points) => fit.Models
        .Where(model => points(model).Any())
        .Select(model => new Line(points(model))
        {
            Ink = Ink.Series((int)model.Law),
            Label = DistributionReport.TitleOf(model.Law),
        });
}
