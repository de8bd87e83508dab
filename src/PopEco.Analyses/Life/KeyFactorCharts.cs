using PopEco.Methods.Life;
using PopEco.Methods.Trial;

namespace PopEco.Analyses.Life;

/// <summary>The charts of <see cref="KeyFactorAnalysis"/>.</summary>
internal sealed class KeyFactorCharts(KeyFactors split, Cohorts cohorts, KeyFactorSource source)
{
    private const int MostPanels = 12;
    private const int MostLines = 12;
    private const int MostNamedTables = 12;

    private static readonly ChartSpec Series = new("k-values", "K and its parts across the life tables");
    private static readonly ChartSpec Slopes = new("slopes", "Each stage's part against K");
    private static readonly ChartSpec Contributions = new("contributions", "Contributions by stage and factor");
    private static readonly ChartSpec Density = new("density", "Survival against the number entering");

    public static ChartSpec[] All => [Series, Slopes, Contributions, Density];

    private string Part => source == KeyFactorSource.Components ? "log₁₀ of the component" : "Killing power, k";

    private IEnumerable<(int Index, StageContribution Item)> Drawn => split.Stages.Take(MostPanels).Index();

    private string Omission => split.Stages.Count > MostPanels ? $" Only the first {MostPanels} stages are drawn." : "";

    public void AddTo(ResultBuilder result, IReadOnlyList<Predictor> predictors)
    {
        result.Chart(Series, AcrossTables);
        result.Chart(Slopes, () => new Chart([.. Drawn.Select(stage => AgainstTotal(stage.Item, stage.Index))])
        { Caption = "The steeper the line, the larger the stage's share of the variance of K." + Omission });
        result.Chart(Contributions, ByStageAndFactor);
        if (source == KeyFactorSource.Numbers)
        {
            var factor = predictors.LastOrDefault(item => item.IsFactor && item.Levels.Count <= MostLines);
            Predictor[] lines = factor is null ? [] : [factor];
            result.Chart(Density, () => AgainstDensity(FactorCells.Of(lines, split.Totals.Count)));
        }
    }

    private Chart AcrossTables()
    {
        Line Trace(IEnumerable<double> values, string label, Ink ink) =>
            new(values.Select((value, table) => new ChartPoint(table, value)))
            { Label = label, Ink = ink, HasMarkers = true };

        string? NameAt(double x) =>
            double.IsInteger(x) && x >= 0 && x < split.Totals.Count ? cohorts.Label((int)x) : null;

        var tables = split.Totals.Count <= MostNamedTables
            ? Axis.Of(cohorts.LabelHeader, split.Totals.Select((_, table) => cohorts.Label(table)))
            : Axis.Whole(cohorts.LabelHeader) with { TickLabel = x => NameAt(x) ?? "" };
        var parts = Drawn.Select(stage => Trace(stage.Item.Parts, NameOf(stage.Index), Ink.Series(stage.Index)));
        var total = Trace(split.Totals, "Total, K", Ink.Black) with { Weight = 2.6 };
        return new Chart(tables, new Axis(Part), [total, .. parts])
        { Caption = "The key stage is the one whose rises and falls make up most of those of K." + Omission };
    }

    private Panel AgainstTotal(StageContribution stage, int index)
    {
        // Equal ranges let the slopes be compared by eye.
        var (low, high) = (split.Stages.Min(item => item.Parts.Min()), split.Stages.Max(item => item.Parts.Max()));
        var margin = 0.06 * (high - low);
        var line = Line.Curve(
            total => stage.Mean + stage.Slope.Value * (total - split.MeanTotal),
            split.Totals.Min(),
            split.Totals.Max());
        return new Panel(
            new Axis("Total, K"),
            new Axis(Part) { Minimum = low - margin, Maximum = high + margin },
            line with { Ink = Ink.Black },
            new Dots(split.Totals.Zip(stage.Parts, (total, part) => new ChartPoint(total, part))))
        { Title = $"{NameOf(index)}: slope {Show.Fixed(stage.Slope.Value, 2)}" };
    }

    private Chart ByStageAndFactor()
    {
        List<FactorContribution> factors = [.. split.Factors, split.Residual];
        var width = 0.8 / factors.Count;
        var bars = factors.Select((factor, index) =>
            new Bars(factor.ByStage.Select((value, stage) => new ChartBar(stage - 0.4 + (index + 0.5) * width, value)))
            {
                Width = width,
                Label = factors.Count > 1 ? factor.Name : null,
                Ink = index == split.Factors.Count && index > 0 ? Ink.Grey : Ink.Series(index),
            });
        return new Chart(
            Axis.Of("Stage", split.Stages.Select((_, stage) => NameOf(stage))),
            new Axis("Contribution to the variance of K"),
            [new Rule(0), .. bars])
        { Caption = "All the bars together add up to the variance of K." };
    }

    private Chart AgainstDensity(List<FactorCell> groups)
    {
        IEnumerable<Mark> MarksOf(StageContribution stage, DensityDependence density) => groups.SelectMany(
            (group, index) => (Mark[])
            [
                new Line(density.LineThrough(group.Rows, stage).Points(end => end.LogEntering, end => end.LogSurvival))
                { Ink = Ink.Series(index) },
                new Dots(group.Rows.Points(table => density.LogEntering[table], table => -stage.Parts[table]))
                { Ink = Ink.Series(index), Label = groups.Count > 1 ? group.Label : null },
            ]);

        var panels = Drawn.Select(stage => new Panel(
            new Axis($"log₁₀ number entering {NameOf(stage.Index)}"),
            new Axis("log₁₀ survival"),
            stage.Item.Density is { } density ? MarksOf(stage.Item, density) : []));
        var lines = groups[0].Factors is [var factor] ? $" There is one for each {factor.Name}." : "";
        return new Chart([.. panels])
        { Caption = $"A line that falls means lower survival in a crowd.{lines}{Omission}" };
    }

    private string NameOf(int stage) => cohorts.Stages[stage].Name;
}
