using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

/// <summary>The charts of <see cref="ColonyAnalysis"/>, after Yamamura's figs 1.1 and 1.2.</summary>
internal static class ColonyCharts
{
    // The sketch starts with a few small colonies, and shows them after the population has grown this many times.
    private const int Founders = 4;
    private const int Fold = 8;
    private const int FounderSize = 6;
    private const double FounderRadius = 0.045;

    private static readonly ChartSpec Cone = new("cone", "Variance against mean as one colony grows");
    private static readonly ChartSpec Sketch = new("colonies", "Two ways for a population to grow");
    private static readonly ChartSpec Occupancy = new("occupancy", "Occupancy against the mean");

    public static ChartSpec[] All => [Cone, Sketch, Occupancy];

    public static void Add(ResultBuilder result, ColonyGrowth growth, ColonySettings settings)
    {
        result.Chart(Cone, () => ConeOf(growth, settings.Grid));
        result.Chart(Sketch, () => new Chart(
            Colonies("At the start", Founders, FounderRadius, FounderSize),
            Colonies("Colonies multiply", Founders * Fold, FounderRadius, FounderSize),
            Colonies("Colonies expand", Founders, FounderRadius * Math.Pow(Fold, growth.KonoG / 2), FounderSize * Fold))
        {
            Columns = 3,
            Caption = $"A sketch of {Fold}-fold growth. Either new colonies of the same size arise or, as in this "
                + $"model, each grows {Show.Number(Math.Pow(Fold, growth.KonoG), 2)}-fold in area and "
                + $"{Show.Number(Math.Pow(Fold, 1 - growth.KonoG), 2)}-fold in density.",
        });
        result.Chart(Occupancy, () => OccupancyOf(growth));
    }

    private static Chart ConeOf(ColonyGrowth growth, int grid)
    {
        static IEnumerable<ChartPoint> Points(ColonyGrowth of) =>
            of.Cone.Points(step => step.Mean, step => step.VarianceLimit);

        var (x, y, last) = (Axis.Log("Mean count"), Axis.Log("Variance on an endless grid"), growth.Cone[^1]);
        var slope = Line.Curve(
            mean => last.VarianceLimit * Math.Pow(mean / last.Mean, growth.ConeSlope),
            growth.Cone[0].Mean,
            last.Mean,
            inLogSteps: true);
        double[] exponents = [1.1, 1.3, 1.5, 1.7, 1.9];
        var settings = new ColonySettings { Grid = grid };
        var others = exponents.Select((b, i) => new Line(Points(ColonyGrowth.FromExponents(b, settings: settings)))
        {
            Ink = Ink.Series(i),
            Label = $"b = {Show.Exact(b)}",
            HasMarkers = true,
        });
        var own = new Panel(
            x,
            y,
            slope with { Ink = Ink.Black, Label = $"Slope {Show.Number(growth.ConeSlope, 4)}" },
            new Dots(Points(growth)) { Label = "The cone, step by step" });
        return new Chart(own with { Title = "This growth" }, new Panel(x, y, others) { Title = "Other exponents" })
        {
            Caption = "Once a colony spans several quadrats, its counts follow a power law. The cone's growth does not "
                + "vary.",
        };
    }

    private static Chart OccupancyOf(ColonyGrowth growth)
    {
        return new Chart(
            Axis.Log("Mean count"),
            new Axis("Share of quadrats occupied") { Minimum = 0, Maximum = 1.04 },
            Line.Curve(mean => growth.OccupancyAt(mean), growth.Steps[0].Mean, growth.Steps[^1].Mean, inLogSteps: true),
            new Dots(growth.Steps.Points(step => step.Mean, step => step.Occupancy)))
        { Caption = "Points are the steps, and the curve is Kono and Sugino's equation." };
    }

    /// <summary>
    /// Centres follow an even sequence, and individuals a sunflower's spiral, so that none hides another.
    /// </summary>
    private static Panel Colonies(string title, int count, double radius, int size)
    {
        const double GoldenAngle = 2.399963;
        var centres = Enumerable.Range(1, count)
            .Select(i => (X: 0.14 + 0.72 * (i * 0.754878 % 1), Y: 0.14 + 0.72 * (i * 0.56984 % 1)))
            .ToList();
        static ChartPoint Around((double X, double Y) centre, double distance, double angle) =>
            new(centre.X + distance * Math.Cos(angle), centre.Y + distance * Math.Sin(angle));

        var outlines = centres.Select(
            centre => new Region(Line.Steps(0, 2 * Math.PI, steps: 36).Select(angle => Around(centre, radius, angle))));
        var individuals = centres.SelectMany(
            _ => Enumerable.Range(0, size),
            (centre, i) => Around(centre, 0.9 * radius * Math.Sqrt((i + 0.5) / size), i * GoldenAngle));
        var axis = new Axis("") { Minimum = 0, Maximum = 1, IsHidden = true };
        var field = Region.Box(0, 1, 0, 1) with { Ink = Ink.Grey };
        return new Panel(axis, axis, [field, .. outlines, new Dots(individuals) { Size = 1.3 }])
        {
            Title = title,
            HasEqualScales = true,
        };
    }
}
