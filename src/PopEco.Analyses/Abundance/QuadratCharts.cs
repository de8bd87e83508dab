using PopEco.Methods.Abundance;

namespace PopEco.Analyses.Abundance;

internal sealed class QuadratCharts(QuadratSheet sheet, QuadratDensity sample, Input input, string unit, string level)
{
    private static readonly ChartSpec Densities = new("histogram", "Densities in the sampling units");
    private static readonly ChartSpec Running = new("running", "The estimate as units are added");
    private static readonly ChartSpec Sizes = new("area", "Count against the size of the unit");

    public static IEnumerable<ChartSpec> Specs => [Densities, Running, Sizes];

    private double Per => input.Get(AreaOptions.Per);

    private string DensityLabel => $"{sheet.Subject} {unit}";

    public void AddTo(ResultBuilder result)
    {
        result.Chart(Densities, DensitiesChart);

        // A table of frequencies has lost the order in which the units were taken.
        if (!sheet.HasFrequencies && sheet.Units.Count > 1)
        {
            result.Chart(Running, RunningChart);
        }

        if (!sheet.HasEqualSizes)
        {
            result.Chart(Sizes, SizesChart);
        }
    }

    private Chart DensitiesChart()
    {
        var marks = Histogram.Marks(
            [.. sheet.Units.Where(item => item.Units > 0).Select(item => (Per * item.Density, item.Units))],
            sheet.HasEqualSizes ? Per / sheet.Units[0].Area : null,
            sample.Density.Times(Per),
            level);
        return new Chart(new Axis(DensityLabel), Axis.Whole("Sampling units") with { Minimum = 0 }, marks)
        { Caption = "The line is the estimate. Its interval is for the whole area, not for a single unit." };
    }

    private Chart RunningChart()
    {
        var steps = QuadratDensity.Running(sheet.Units, input.Find(AreaOptions.TotalArea), input.Level)
            .Intervals(step => step.Units, step => step.Density.Times(Per))
            .ToList();

        // The first few intervals are so wide that they would flatten the rest.
        var settled = steps.Count / 6;
        return new Chart(
            Axis.Whole("Sampling units, in the order of the table"),
            Axis.FromZero(DensityLabel),
            new Band(steps[..(settled + 1)]) { IsGuide = true },
            new Band(steps[settled..]) { Label = $"{level} interval" },
            new Line(steps.Points(step => step.Position, step => step.Value)) { Label = "Estimate" })
        { Caption = "A line that still jumps near its end calls for more units." };
    }

    private Chart SizesChart()
    {
        var largest = sheet.Units.Max(item => item.Area);
        return new Chart(
            Axis.FromZero(sheet.SizeName ?? "area"),
            Axis.FromZero(sheet.Subject),
            new Dots(sheet.Units.Where(item => item.Units > 0).Points(item => item.Area, item => item.Count)),
            new Line([new(0, 0), new(largest, largest * sample.Density.Value)])
            { Label = "At the estimated density", Ink = Ink.Black })
        { Caption = "The scatter about the line sets the standard error." };
    }
}
