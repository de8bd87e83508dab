using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

/// <summary>The charts of <see cref="AllometryAnalysis"/>.</summary>
internal sealed class AllometryCharts(Allometry allometry, double[] x, double[] y, IReadOnlyList<string>? groups)
{
    private const int MostNamedGroups = 14;

    private static readonly ChartSpec Scaling = new("scaling", "The measurements on log axes");
    private static readonly ChartSpec Residuals = new("residuals", "Residuals along the line");

    public static ChartSpec[] All => [Scaling, Residuals];

    public void AddTo(ResultBuilder result, string xName, string yName)
    {
        result.Chart(Scaling, () => new Chart(Axis.Log(xName), Axis.Log(yName), groups is null ? Pooled() : ByGroup()));
        result.Chart(Residuals, () => new Chart(
            new Axis("Position along the line (axis score)"),
            new Axis($"Residual of log₁₀ {yName}"),
            [new Rule(0), .. Sets().Select(ResidualsOf)])
        { Caption = "An even band supports the line. A bend or a funnel does not." });
    }

    private IEnumerable<PointSet> Sets()
    {
        if (groups is null)
        {
            return [new PointSet(allometry.Line, [.. Enumerable.Range(0, x.Length)], null, Ink.Series(0))];
        }

        var members = Enumerable.Range(0, x.Length).ToLookup(i => groups[i]);
        var isNamed = members.Count <= MostNamedGroups;
        return allometry.Groups.Select((group, index) =>
            new PointSet(group.Line, [.. members[group.Group]], isNamed ? group.Group : null, Ink.Series(index)));
    }

    private IEnumerable<Mark> Pooled() =>
    [
        new Dots(x.Zip(y, (across, up) => new ChartPoint(across, up))) { Ink = Ink.Grey },
        .. allometry.Lines.Select((line, index) => Line.Curve(line.At, x.Min(), x.Max(), inLogSteps: true) with
        {
            Label = AllometryReport.NameOf(line.Method),
            Ink = Ink.Series(index),
        }),
    ];

    private IEnumerable<Mark> ByGroup() => Sets().SelectMany(set => new Mark[]
    {
        new Dots(set.Rows.Points(i => x[i], i => y[i])) { Ink = set.Ink, Label = set.Label },
        Line.Curve(set.Line.At, set.Rows.Min(i => x[i]), set.Rows.Max(i => x[i]), inLogSteps: true) with
        {
            Ink = set.Ink,
        },
    });

    private Dots ResidualsOf(PointSet set) =>
        new(set.Rows.Points(i => set.Line.AxisScore(x[i], y[i]), i => set.Line.Residual(x[i], y[i])))
        {
            Ink = set.Ink,
            Label = set.Label,
        };

    private sealed record PointSet(ScalingLine Line, int[] Rows, string? Label, Ink Ink);
}
