using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

/// <summary>The charts of pattern incidence.</summary>
internal sealed class IncidenceCharts(Incidence fit, LabelledSample[] samples, string meanLabel, double? units)
{
    private const string ShareLabel = "Share of units occupied, p";

    private static readonly ChartSpec Curves = new("occupancy", "Occupied share against the mean");
    private static readonly ChartSpec Straight = new("line", "The Kono-Sugino line");
    private static readonly ChartSpec LookUp = new("look-up", "From occupied share to density");

    public static IReadOnlyList<ChartSpec> All => [Curves, Straight, LookUp];

    public void AddTo(ResultBuilder result)
    {
        result.Chart(Curves, CurvesChart);
        result.Chart(Straight, StraightChart);
        if (fit.HasRelation)
        {
            result.Chart(LookUp, () => LookUpChart(result.Level));
        }
    }

    private static double? Link(double? share) => share is > 0 and < 1 ? IncidenceCurves.Link(share.Value) : null;

    private static Dots DotsOf(IEnumerable<ChartPoint> points) => new(points) { Ink = Ink.Black, IsHollow = true };

    private Chart CurvesChart()
    {
        List<SampleSummary> occupied = [.. samples.Select(sample => sample.Summary).Where(sample => sample.Mean > 0)];
        var (from, to) = (occupied.Min(sample => sample.Mean), occupied.Max(sample => sample.Mean));
        var poisson = Methods.Sampling.OccupancyLaw.OfCounts(VarianceLaw.Poisson);
        return new Chart(
            Axis.Log(meanLabel),
            Axis.FromZero(ShareLabel),
            [
                Line.Curve(mean => poisson.Proportion(mean), from, to, inLogSteps: true)
                    with { Label = "at random", Ink = Ink.Grey, Weight = 1.2 },
                DotsOf(occupied.Points(sample => sample.Mean, sample => sample.Proportion)),
                .. CurveReport.Lines(fit.Models, fit.BestModel, from, to),
            ])
        {
            Caption = "Each circle is a sample, and the heaviest line the closest curve. Clumped individuals occupy "
                + "fewer units than random ones.",
        };
    }

    private Chart StraightChart()
    {
        var (from, to) = (fit.Fitted.Min(sample => sample.Mean), fit.Fitted.Max(sample => sample.Mean));
        Line LineOf(Func<double, double?> share, string label, int series) =>
            Line.Curve(mean => Link(share(mean)), from, to, inLogSteps: true)
                with
            { Label = label, Ink = Ink.Series(series) };
        return new Chart(
            Axis.Log(meanLabel),
            new Axis("ln(−ln(1 − p))"),
            DotsOf(fit.Fitted.Points(sample => sample.Mean, sample => Link(sample.Proportion))),
            LineOf(fit.Models[(int)IncidenceModel.KonoSugino].At, "least squares", 0),
            fit.Glm is { } glm ? LineOf(glm.ProportionAt, "GLM", 1) : null)
        {
            Caption = "On these scales the curve is straight, with the slope g. Samples with every unit occupied "
                + "cannot be drawn.",
        };
    }

    private Chart LookUpChart(string level)
    {
        List<DensityPrediction> rows =
            [.. Line.Steps(fit.Shares.Least, fit.Shares.Most).Select(share => fit.Predict(share, units))];
        var inspected = rows[0].Units is { } known ? $" from {Show.Count(known, "unit")}" : "";
        return new Chart(
            new Axis(ShareLabel) { Minimum = 0, Maximum = 1 },
            Axis.Log(meanLabel),
            new Band(rows.Intervals(row => row.Proportion, row => row.Density))
            { Label = $"{level} interval{inspected}" },
            new Line(rows.Points(row => row.Proportion, row => row.Density.Value)) { Label = "Estimate" })
        {
            Caption = "Find the share of occupied units below, and read off the field's density. The curve spans "
                + "the shares that were fitted.",
        };
    }
}
