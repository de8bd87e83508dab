using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

/// <summary>The charts of <see cref="RanksAnalysis"/>. Treatments that are numbers stand at those numbers.</summary>
internal sealed class RanksCharts(KruskalWallis ranks, Predictor treatment, string response)
{
    public static readonly ChartSpec Values = new("values", "Each treatment's values, median and quartiles");
    public static readonly ChartSpec Means = new("means", "Each treatment's mean and standard error");

    private Axis Across => treatment.LevelValues is null
        ? Axis.Of(treatment.Name, ranks.Treatments.Select(item => item.Name))
        : new Axis(treatment.Name);

    private List<(double X, RankedTreatment Item)> Placed =>
        [.. ranks.Treatments.Select((item, index) => (treatment.LevelValues?[item.Cell.Levels[0]] ?? index, item))];

    public void AddTo(ResultBuilder result, double[] values, bool isTally)
    {
        result.Chart(Values, () => ValuesOf(values) with
        {
            Caption = "Boxes span the quartiles, and the thick line is the median. "
                + (isTally ? "A dot is a row of the table, whatever its frequency." : "Dots are the values."),
        });
        result.Chart(Means, () => new Chart(
            Across,
            new Axis(response),
            new Whiskers(Placed.Select(
                place => ModelCharts.ErrorBar(place.X, place.Item.Mean, place.Item.StandardError))))
        { Caption = "Lines reach one standard error either side of the mean." });
    }

    private Chart ValuesOf(double[] values)
    {
        var placed = Placed;
        double[] positions = [.. placed.Select(place => place.X).Distinct().Order()];
        var gap = positions.Zip(positions.Skip(1), (left, right) => right - left).DefaultIfEmpty(1).Min();
        var width = Math.Max(0.55 * gap, 0.02 * (positions[^1] - positions[0]));
        var boxes = placed.Select(place => new ChartBar(place.X, place.Item.UpperQuartile, place.Item.LowerQuartile));
        var medians = placed.SelectMany(place => (ChartPoint[])
            [new(place.X - width / 2, place.Item.Median), new(place.X + width / 2, place.Item.Median), default]);
        var dots = placed.SelectMany(place => place.Item.Cell.Rows.Select(
            (row, index) => new ChartPoint(place.X + 0.7 * width * ModelCharts.Scatter(index), values[row])));
        return new Chart(
            Across,
            new Axis(response),
            new Bars(boxes) { Width = width, Ink = Ink.Series(0) with { Dash = Dash.Dashed } },
            new Line(medians) { Weight = 3 },
            new Dots(dots) { Ink = Ink.Black, Size = values.Length < 500 ? 2 : null });
    }
}
