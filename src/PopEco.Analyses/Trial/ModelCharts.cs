using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

/// <summary>The charts that anova and glm share.</summary>
internal static class ModelCharts
{
    public static readonly ChartSpec Means = new("means", "Adjusted means over the plots' values");
    public static readonly ChartSpec Residuals = new("residuals", "Residuals against fitted values");

    private const int MostPanels = 9;

    /// <summary>Adds a panel for each term of factors, if there are any.</summary>
    public static void AddMeans(
        ResultBuilder result,
        IReadOnlyList<LevelMean> means,
        IReadOnlyList<double> values,
        Axis y)
    {
        if (means.Count == 0)
        {
            return;
        }

        result.Chart(Means, () =>
        {
            var terms = means.GroupBy(mean => mean.Term).ToList();
            var omission = terms.Count > MostPanels ? $" Only the first {MostPanels} terms are drawn." : "";
            return new Chart([.. terms.Take(MostPanels).Select(term => MeansOf([.. term], values, y))])
            { Caption = $"Filled marks are means with {result.Level} intervals; hollow ones are plots.{omission}" };
        });
    }

    public static Chart OfResiduals(IEnumerable<double> fitted, IEnumerable<double> residuals, Axis x, Axis y) =>
        new(x, y, new Rule(0), new Dots(fitted.Zip(residuals, (value, residual) => new ChartPoint(value, residual))));

    /// <summary>A value with one standard error on either side.</summary>
    public static ChartInterval ErrorBar(double position, double? value, double? standardError) =>
        new(position, value, value - standardError, value + standardError);

    /// <summary>Offsets from −0.5 to 0.5 that keep equal values apart, and are the same on every run.</summary>
    public static double Scatter(int index) => (0.5 + index * 0.6180339887) % 1 - 0.5;

    /// <summary>The factor with most levels runs along the axis; the others' combinations are series.</summary>
    private static Panel MeansOf(List<LevelMean> means, IReadOnlyList<double> values, Axis y)
    {
        var factors = means[0].Cell.Factors;
        var (along, factor) = factors.Index().MaxBy(item => item.Item.Levels.Count);
        var series = means.GroupBy(mean => string.Join(':', mean.Cell.Labels.Where((_, i) => i != along))).ToList();
        var lane = 0.5 / series.Count;
        var marks = new List<Mark>();
        foreach (var (index, members) in series.Index())
        {
            double Position(LevelMean mean) => mean.Cell.Levels[along] + (index - (series.Count - 1) / 2.0) * lane;

            var (ink, isAlone) = (Ink.Series(index), series.Count == 1);
            var plots = members.SelectMany(mean => mean.Cell.Rows.Select(
                (row, i) => new ChartPoint(Position(mean) + lane * (0.3 + 0.25 * Scatter(i)), values[row])));
            marks.Add(new Dots(plots) { Ink = isAlone ? Ink.Grey : ink, IsHollow = true, Size = 2.2 });
            if (!isAlone)
            {
                marks.Add(new Line(members.Points(mean => Position(mean), mean => mean.Mean.Value)) { Ink = ink });
            }

            marks.Add(new Whiskers(members.Intervals(Position, mean => mean.Mean))
            { Ink = ink, Label = isAlone ? null : members.Key });
        }

        return new Panel(Axis.Of(factor.Name, factor.Levels), y, marks)
        { Title = factors.Count > 1 ? means[0].Term : null };
    }
}
