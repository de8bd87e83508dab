using PopEco.Methods.Sampling;

namespace PopEco.Analyses.Sampling;

/// <summary>The charts of sampling sequential.</summary>
internal sealed class SequentialCharts(SequentialReport report, string subject)
{
    private static readonly ChartSpec Zones = new("plan", "The plan's lines and zones");
    private static readonly ChartSpec Classes = new("classes", "The chance of each class");
    private static readonly ChartSpec Effort = new("units", "The average sample number");

    public static IReadOnlyList<ChartSpec> All => [Zones, Classes, Effort];

    private SequentialPlan Plan => report.Plan;

    private Axis DensityAxis =>
        Axis.FromZero(Plan.IsInShares ? "True share of units occupied" : $"True mean {subject} in a unit");

    public void AddTo(ResultBuilder result, SequentialDecision? decision)
    {
        result.Chart(Zones, () => ZonesChart(decision));
        result.Chart(Classes, ClassesChart);
        result.Chart(Effort, EffortChart);
    }

    private static double Position(PerformancePoint point) => point.Density ?? point.Proportion ?? 0;

    /// <summary>Far enough for the field's path and for most fields, and for every zone to open.</summary>
    private int UnitsShown(SequentialDecision? decision)
    {
        var usual = 2 * report.Performance.AtLimits.Max(point => point.AverageSampleNumber);
        var allOpen =
            Plan.Sheet.FirstOrDefault(row => row.Zones.All(zone => zone is not null))?.Units ?? Plan.Settings.MaxUnits;
        var wanted = Math.Max(Math.Max(usual, 2 * allOpen), Math.Max(10, 1.2 * (decision?.Units ?? 0)));
        return (int)Math.Min(Plan.Settings.MaxUnits, Math.Ceiling(wanted));
    }

    private Chart ZonesChart(SequentialDecision? decision)
    {
        var (first, last) = (Plan.Settings.MinUnits, UnitsShown(decision));
        var top = 1.15 * Math.Max(Plan.Boundaries.Max(line => line.Upper(last)), decision?.Total ?? 0);
        List<Mark?> marks =
            [.. report.Names.Select((_, index) => Zone(index, first, last, top)).SelectMany(zone => zone)];
        foreach (var boundary in Plan.Boundaries)
        {
            marks.Add(Line.Curve(units => boundary.Lower(units), 0, last) with { Ink = Ink.Grey, Weight = 1.4 });
            marks.Add(Line.Curve(units => boundary.Upper(units), 0, last) with { Ink = Ink.Grey, Weight = 1.4 });
        }

        if (decision is not null)
        {
            marks.Add(new Line([new(0, 0), .. decision.Path.Points(step => step.Units, step => step.Total)])
            { Label = "This field", Ink = Ink.Black, IsSteps = true });
            marks.Add(new Dots([new(decision.Units, decision.Total)]) { Ink = Ink.Black });
        }

        return new Chart(
            new Axis("Units examined") { IsWhole = true, Minimum = 0, Maximum = last },
            new Axis(Plan.IsBinomial ? "Units occupied" : $"Total {subject}") { Minimum = 0, Maximum = top },
            marks)
        {
            Caption = $"Sampling goes on while the total is in the white, up to "
                + $"{Show.Count(Plan.Settings.MaxUnits, "unit")}, and stops in a shaded zone.",
        };
    }

    private IEnumerable<Mark> Zone(int index, int first, int last, double top)
    {
        double Floor(double units) => Plan.Boundaries.Take(index).Select(line => line.Upper(units)).Append(0).Max();
        double Ceiling(double units) => Plan.Boundaries.Skip(index).Select(line => line.Lower(units)).Append(top).Min();

        List<double> open = [.. Line.Steps(first, last).Where(units => Floor(units) <= Ceiling(units))];
        if (open.Count == 0)
        {
            yield break;
        }

        var edges = open.Select(units => new ChartInterval(units, null, Floor(units), Ceiling(units)));
        yield return new Band(edges) { Ink = Ink.Series(index) };
        var place = open[(int)(open.Count * (index == Plan.Boundaries.Count ? 0.3 : 0.75))];
        yield return new Words($"Stop: {report.Names[index]}", place, (Floor(place) + Ceiling(place)) / 2);
    }

    private Line Curve(Func<PerformancePoint, double> value, string? label, Ink ink, Dash dash)
    {
        var points = report.Performance.Points;
        return new Line(points.OrderBy(Position).Points(point => Position(point), point => value(point)))
        {
            Label = label,
            Ink = ink,
            Dash = dash,
            Weight = dash == Dash.Solid ? 1.8 : 1.1,
            HasMarkers = dash == Dash.Solid && points.Count < 20,
        };
    }

    private IEnumerable<Mark> Approximations(Func<WaldApproximation, double> value) =>
        Enumerable.Range(0, report.Performance.Points[0].Wald.Count)
            .Select(index => Curve(point => value(point.Wald[index]), "Wald's approximation", Ink.Black, Dash.Dashed));

    private IEnumerable<Mark> LimitRules() => Plan.Limits.Select(limit => new Rule(limit) { IsVertical = true });

    private Chart ClassesChart() => new(
        DensityAxis,
        Axis.FromZero("Chance"),
        [
            .. LimitRules(),
            .. report.Names.Select((name, index) =>
                Curve(point => point.ClassChances[index], $"Called {name}", Ink.Series(index), Dash.Solid)
                    with { HasMarkers = true }),
            .. Approximations(wald => wald.OperatingCharacteristic),
        ])
    {
        Caption = Caption(
            "The first class's curve is the operating characteristic.",
            "is the chance of the low side of each boundary alone"),
    };

    private Chart EffortChart() => new(
        DensityAxis,
        Axis.FromZero("Mean units examined"),
        [
            .. LimitRules(),
            Curve(
                point => point.AverageSampleNumber,
                report.Performance.IsSimulated ? "Simulated" : "Exact",
                Ink.Series(0),
                Dash.Solid),
            .. Approximations(wald => wald.AverageSampleNumber),
        ])
    { Caption = Caption("Borderline fields take longest.", "ignores overshoot and the least and most units") };

    private string Caption(string reading, string approximation) => Plan.Kind == SequentialPlanKind.Iwao
        ? $"{reading} The vertical line marks the critical density."
        : $"{reading} Vertical lines mark the limits. Wald's approximation {approximation}.";
}
