using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

/// <summary>The charts of <see cref="FormAnalysis"/>, after Yamamura's figs 4.2 to 4.11.</summary>
internal sealed class FormCharts(PlantForm form, FormSettings settings)
{
    private const int MostCurves = 12;
    private const int WidestDrawn = 41;

    private static readonly ChartSpec ByWeight = new("cover-weight", "Cover against weight");
    private static readonly ChartSpec LeafArea = new("leaf-area", "Leaf area index against width");
    private static readonly ChartSpec ByTime = new("cover-time", "Cover against time");
    private static readonly ChartSpec Optimum = new("optimum", "Cover against p");
    private static readonly ChartSpec Grid = new("grid", "The plant on its grid");
    private static readonly ChartSpec Density = new("leaf-density", "Leaf density against width");
    private static readonly ChartSpec Variance = new("variance", "Variance against mean of the leaves in a cell");
    private static readonly ChartSpec Shading = new("shading", "The cover of a cell against its leaves");

    public static ChartSpec[] All => [ByWeight, LeafArea, ByTime, Optimum, Grid, Density, Variance, Shading];

    public void AddTo(ResultBuilder result, LeafSurvey? survey, LeafCell[] cells)
    {
        result.Chart(ByWeight, () => CoverAgainst("Weight", state => state.Weight, settings.Weight));
        result.Chart(LeafArea, () => new Chart(
            new Axis("Width"), Axis.Log("Leaf area index"), Curves(state => state.Width, state => state.LeafAreaIndex))
        { Caption = "Far above 1, more leaves only shade one another." });
        result.Chart(ByTime, () => CoverAgainst("Time", state => state.Time, settings.Time));
        result.Chart(Optimum, () => new Chart(
            OptimumOf($"At weight {Show.Exact(settings.Weight)}", trial => trial.AtWeight, form.BestByWeight),
            OptimumOf($"At time {Show.Exact(settings.Time)}", trial => trial.AtTime, form.BestByTime))
        { Caption = "The curves ripple because the rim of the plant crosses from cell to cell." });
        if (form.Observed.AtWeight is { } plant)
        {
            result.Chart(Grid, () => GridOf(plant));
        }

        if (survey is not null)
        {
            result.Chart(Density, () => DensityOf(survey));
        }

        result.Chart(Variance, () => VarianceOf(survey));
        result.Chart(Shading, () => ShadingOf(Array.FindAll(cells, cell => cell.Cover is not null)));
    }

    private static Line? Straight(LogLine? line, IEnumerable<double> over, Ink ink) => line is { } known
        ? Line.Curve(x => known.At(x), over.Min(), over.Max(), inLogSteps: true) with { Ink = ink }
        : null;

    private static Chart DensityOf(LeafSurvey survey)
    {
        var plants = survey.Plants.Where(plant => plant.Cells >= 2).ToList();
        return new Chart(
            Axis.Log("Width"),
            Axis.Log("Leaves per unit area"),
            new Dots(plants.Points(plant => plant.Counts.Width, plant => plant.LeafDensity)),
            Straight(survey.WidthLine, plants.Select(plant => plant.Counts.Width), Ink.Black))
        {
            Caption = "Plants on two or more cells. The slope overstates p, because cells at the rim are only partly "
                + "filled.",
        };
    }

    private IEnumerable<Line> Curves(Func<PlantState, double?> x, Func<PlantState, double?> y) =>
        form.Growth.GroupBy(state => state.P).Take(MostCurves).Select((curve, i) => new Line(curve.Points(x, y))
        {
            Ink = i == 0 ? Ink.Black : Ink.Series(i - 1),
            Weight = i == 0 ? 2.8 : 1.6,
            Label = i == 0 ? $"p = {Show.Number(curve.Key)} (the plant)" : $"p = {Show.Exact(curve.Key)}",
        });

    private Chart CoverAgainst(string name, Func<PlantState, double?> x, double end)
    {
        var top = form.Growth.Where(state => x(state) <= end * 1.05).Max(state => (double?)state.Cover);
        return new Chart(
            Axis.FromZero(name) with { Maximum = end },
            Axis.FromZero("Ground shaded") with { Maximum = top * 1.08 },
            Curves(x, state => state.Cover))
        { Caption = "A plant with a low p spreads, and one with a high p piles up its leaves." };
    }

    private Panel OptimumOf(string title, Func<FormTrial, PlantState?> state, FormTrial? best)
    {
        var highest = Math.Max(5, Math.Max(form.Traits.P, best?.P ?? 0));
        Dots Marked(FormTrial? trial, string label, Ink ink) =>
            new([new ChartPoint(trial?.P, trial is null ? null : state(trial)?.Cover)])
            {
                Label = label,
                Ink = ink,
                Size = 5,
            };

        return new Panel(
            new Axis("p"),
            Axis.FromZero("Ground shaded"),
            new Line(
                form.Trials.Where(trial => trial.P <= highest).Points(trial => trial.P, trial => state(trial)?.Cover)),
            Marked(form.Observed, "The plant", Ink.Black),
            Marked(best, "The best", Ink.Series(1)))
        { Title = title };
    }

    private Chart GridOf(PlantState plant)
    {
        var (cell, leaves) = (form.Traits.Cell, form.LeavesInCells(plant));
        var reach = Math.Min(WidestDrawn / 2, (int)(plant.Width / cell / 2 + 1.5));
        var rim = Line.Steps(0, 2 * Math.PI).Points(
            angle => plant.Width / 2 * Math.Cos(angle), angle => plant.Width / 2 * Math.Sin(angle));
        var map = new HeatMap(
            2 * reach + 1, 2 * reach + 1, (i, j) => leaves(i - reach, j - reach), 0, 1.0001 * leaves(0, 0))
        {
            Label = "Leaves in the cell",
            X = (-reach * cell, cell),
            Y = (-reach * cell, cell),
        };
        var axis = new Axis("Distance from the centre");
        var outline = new Line(rim) { Ink = Ink.Series(1), Dash = Dash.Solid, IsGuide = true };
        return new Chart(new Panel(axis, axis, map, outline) { HasEqualScales = true })
        { Caption = $"The plant at weight {Show.Exact(settings.Weight)}; of a very wide one, only the middle." };
    }

    private Chart VarianceOf(LeafSurvey? survey)
    {
        Mark?[] Series(List<LeafCounts> plants, LogLine? line, string label, Ink ink) => plants.Count == 0 ? [] :
        [
            Straight(line, plants.Select(plant => plant.Mean), ink),
            new Dots(plants.Points(plant => plant.Mean, plant => plant.Variance)) { Label = label, Ink = ink },
        ];

        return new Chart(
            Axis.Log("Mean leaves in a cell"),
            Axis.Log("Variance"),
            [
                .. Series([.. form.Calibration], form.SimulatedTaylorLine, "Model plant", Ink.Series(0)),
                .. Series(
                    [.. survey?.Plants.Select(plant => plant.Counts) ?? []],
                    survey?.TaylorLine,
                    "Surveyed plants",
                    Ink.Series(1)),
            ])
        { Caption = "Each point is one plant, counted in 11 × 11 cells. The slope is Taylor's b." };
    }

    private Chart ShadingOf(LeafCell[] measured)
    {
        var most = measured.Length > 0 ? measured.Max(cell => cell.Leaves) : 4 / form.Traits.CoverRate;
        return new Chart(
            Axis.FromZero("Leaves in the cell"),
            Axis.FromZero("Ground shaded in the cell"),
            new Dots(measured.Points(cell => cell.Leaves, cell => cell.Cover)),
            Line.Curve(leaves => form.Traits.CoverOf(leaves), 0, most) with { Ink = Ink.Black })
        { Caption = $"The curve is that of the cover rate used, {Show.Number(form.Traits.CoverRate, 4)}." };
    }
}
