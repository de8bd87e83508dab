using PopEco.Methods.Disease;

namespace PopEco.Analyses.Disease;

/// <summary>The charts of <see cref="ThresholdAnalysis"/>. The state is that at the user's density, if any.</summary>
internal sealed class ThresholdCharts(DiseaseThreshold threshold, ThresholdTables tables, DiseaseState? state)
{
    private const int MostCurves = 12;
    private const string PerUnit = "Vectors per sampling unit";

    private static readonly ChartSpec Resistance = new("resistance", "Resistant crop needed to stop the virus");
    private static readonly ChartSpec Invasion = new("invasion", "What multiplies a rare virus");
    private static readonly ChartSpec Response = new("response", "Infection from one year to the next");
    private static readonly ChartSpec Equilibria = new("equilibria", "Equilibria against the vectors' aggregation");

    public static ChartSpec[] All => [Resistance, Invasion, Response, Equilibria];

    private string MeansCaption => "m is the mean number of vectors per patch"
        + (tables.Realised.Length > MostCurves ? $"; the first {MostCurves} means are drawn." : ".");

    public void AddTo(ResultBuilder result)
    {
        result.Chart(Resistance, ResistanceChart);
        result.Chart(Invasion, InvasionChart);
        result.Chart(Response, ResponseChart);
        result.Chart(Equilibria, EquilibriaChart);
    }

    private IEnumerable<Mark> Curves<T>(T[][] byMean, Func<T, double?> x, Func<T, double?> y) =>
        byMean.Take(MostCurves).Select((items, i) => new Line(items.Points(x, y))
        {
            Ink = Ink.Series(i),
            Dash = i % 2 == 0 ? Dash.Solid : Dash.Dashed,
            Label = $"m = {Show.Exact(tables.Realised[i].Mean)}",
        });

    /// <summary>States from no vectors to well beyond the threshold and the user's density.</summary>
    private List<DiseaseState> AlongDensities()
    {
        var critical = DiseaseThreshold.Of(threshold.Model with { Resistant = 0 }).CriticalDensity;
        double?[] reaches = [1.5 * state?.Density, 5 * critical, 1.2 * threshold.CriticalDensity];
        var farthest = reaches.Max() is > 0 and var reach ? reach : 10 / threshold.Model.PatchSize;
        var densities = Line.Steps(0, farthest).Append(critical ?? 0).Order();
        return [.. densities.TakeWhile(threshold.Model.CanHold).Select(threshold.AtDensity)];
    }

    private Chart ResistanceChart()
    {
        var grown = threshold.Model.Resistant;
        return new Chart(
            Axis.FromZero(PerUnit),
            new Axis("Resistant share of the area") { Minimum = 0, Maximum = 1.02 },
            grown > 0 ? new Rule(grown, "grown now") : null,
            new Line(AlongDensities().Points(at => at.Density, at => at.ResistantNeeded)),
            state is null ? null : new Dots([new(state.Density, state.ResistantNeeded)])
            {
                Ink = Ink.Series(1),
                Size = 5.5,
                Label = $"Needed at your density: {Show.Percent(state.ResistantNeeded)}",
            })
        { Caption = "Above the curve the virus fades; below it, it persists." };
    }

    private Chart InvasionChart()
    {
        var states = AlongDensities();
        Mark Layer(int ink, string label, Func<DiseaseState, double> bottom, Func<DiseaseState, double> top) =>
            new Region([
                .. states.Points(at => at.Density, at => top(at)),
                .. states.Points(at => at.Density, at => bottom(at)).Reverse()])
            { Ink = Ink.Series(ink), Label = label };

        return new Chart(
            Axis.FromZero(PerUnit),
            Axis.FromZero("Yearly multiplication while rare"),
            Layer(1, "Aggregation", at => at.FromVertical + at.FromDensity, at => at.InvasionRate),
            Layer(2, "Density", at => at.FromVertical, at => at.FromVertical + at.FromDensity),
            Layer(0, "Eggs", _ => 0, at => at.FromVertical),
            new Line(states.Points(at => at.Density, at => at.FromVertical)) { Ink = Ink.Grey, Weight = 0.8 },
            new Line(states.Points(at => at.Density, at => at.FromVertical + at.FromDensity))
            { Ink = Ink.Grey, Weight = 0.8 },
            new Line(states.Points(at => at.Density, at => at.InvasionRate)) { Ink = Ink.Black },
            new Rule(1) { Ink = Ink.Black with { Dash = Dash.Dashed } },
            state is null ? null : new Rule(state.Density, "your density") { IsVertical = true })
        {
            Caption = "From the bottom: transmission through eggs, what random vectors add, and what aggregation adds. "
                + "The virus invades where their sum passes 1.",
        };
    }

    /// <summary>Yamamura's fig. 3.1.</summary>
    private Chart ResponseChart()
    {
        static Axis Share(string label) => new(label) { Minimum = 0, Maximum = 1 };

        var noChange = new Line([new(0, 0), new(1, 1)]) { Ink = Ink.Grey, Weight = 1, Label = "No change" };
        return new Chart(
            new Panel(
                Share(ShareCharts.Viruliferous),
                Share("Viruliferous share next year"),
                [.. Curves(tables.Responses, at => at.Viruliferous, at => at.Next), noChange]),
            new Panel(
                Share(ShareCharts.Viruliferous),
                Share(ShareCharts.Diseased),
                Curves(tables.Responses, at => at.Viruliferous, at => at.Diseased)))
        { Caption = $"The virus settles where its curve crosses the line of no change. {MeansCaption}" };
    }

    /// <summary>Yamamura's figs 3.4 and 3.5.</summary>
    private Chart EquilibriaChart()
    {
        var largest = tables.Realised.Max(at => at.Mean);
        var path = Line.Steps(0, largest).Select(mean => threshold.AtMean(mean)).Where(at => at.InverseK > 0).ToList();
        Panel Of(string label, Func<DiseaseState, double?> share, Mark? ceiling) => new(
            Axis.Log("Aggregation, 1/k"),
            Axis.FromZero(label),
            [
                ceiling,
                .. Curves(tables.Equilibria, at => at.InverseK, share),
                path.Count == 0 ? null : new Line(path.Points(at => at.InverseK, share))
                { Ink = Ink.Black, Dash = Dash.Dotted, Label = "Your variance law", IsGuide = true },
            ]);

        var ceiling = threshold.MaxViruliferous is { } most ? new Rule(most) : null;
        return new Chart(
            Of(ShareCharts.Viruliferous, at => at.Viruliferous, ceiling),
            Of(ShareCharts.Diseased, at => at.Diseased, null))
        {
            Caption = "The dotted path is what the variance law gives as the vectors increase, and the level grey line "
                + $"is the ceiling. {MeansCaption}",
        };
    }
}
