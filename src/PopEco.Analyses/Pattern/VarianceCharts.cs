using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

/// <summary>The charts of pattern variance.</summary>
internal sealed class VarianceCharts(MeanVariance fit, string meanLabel)
{
    private const int MostSpecies = 12;

    private static readonly ChartSpec Laws = new("variance", "Variance against the mean");
    private static readonly ChartSpec Crowding = new("crowding", "Iwao's regression of mean crowding");
    private static readonly ChartSpec BySpecies = new("species", "Taylor's law for each species");
    private static readonly ChartSpec Residuals = new("residuals", "Departures from each law");

    public static IReadOnlyList<ChartSpec> All => [Laws, Crowding, BySpecies, Residuals];

    private IEnumerable<VarianceSample> Used => fit.Samples.Where(sample => sample.IsUsed);

    public void AddTo(ResultBuilder result)
    {
        result.Chart(Laws, LawsChart);
        result.Chart(Crowding, CrowdingChart);
        if (fit.Species is { Slopes: { Count: > 0 } slopes })
        {
            result.Chart(BySpecies, () => SpeciesChart(slopes));
        }

        result.Chart(Residuals, ResidualsChart);
    }

    private static Dots DotsOf(IEnumerable<VarianceSample> samples, Func<VarianceSample, double?> y) =>
        new(samples.Points(sample => sample.Summary.Mean, y)) { Ink = Ink.Black, IsHollow = true };

    private Line AtRandom(double from, bool inLogSteps) =>
        Line.Curve(mean => mean, from, fit.LargestMean, inLogSteps) with
        {
            Label = "at random",
            Ink = Ink.Grey,
            Weight = 1.2,
            IsGuide = true,
        };

    private Chart LawsChart() => new(
        Axis.Log(meanLabel),
        Axis.Log("Variance"),
        [
            AtRandom(fit.SmallestMean, inLogSteps: true),
            DotsOf(Used, sample => sample.Summary.Variance),
            .. CurveReport.Lines(fit.Models, fit.BestModel, fit.SmallestMean, fit.LargestMean),
        ])
    { Caption = "Each circle is a sample. The heaviest line is the law that lies closest." };

    private Chart CrowdingChart() => new(
        Axis.FromZero(meanLabel),
        new Axis("Mean crowding m*"),
        AtRandom(0, inLogSteps: false),
        DotsOf(Used, sample => sample.MeanCrowding),
        Line.Curve(fit.MeanCrowdingAt, 0, fit.LargestMean) with { Label = "m* = α + β m" })
    {
        Caption = "Mean crowding is the number of others that share the average individual's unit. The densest "
            + "samples steer this line.",
    };

    private Chart SpeciesChart(IReadOnlyList<SpeciesSlope> slopes)
    {
        var marks = new List<Mark>();
        foreach (var (index, slope) in slopes.Take(MostSpecies).Index())
        {
            List<VarianceSample> own = [.. Used.Where(sample => sample.Summary.Species == slope.Species)];
            var (from, to) = (own.Min(sample => sample.Summary.Mean), own.Max(sample => sample.Summary.Mean));
            var ink = Ink.Series(index);
            marks.Add(
                DotsOf(own, sample => sample.Summary.Variance) with
                {
                    Ink = ink,
                    IsHollow = false,
                    Label = slope.Species,
                });
            marks.Add(Line.Curve(slope.VarianceAt, from, to, inLogSteps: true) with { Ink = ink });
        }

        var some = slopes.Count > MostSpecies ? $" Only the first {MostSpecies} species are drawn." : "";
        return new Chart(Axis.Log(meanLabel), Axis.Log("Variance"), marks)
        {
            Caption = $"Parallel lines mean a common exponent.{some}",
        };
    }

    private Chart ResidualsChart()
    {
        Panel PanelOf(FittedCurve<VarianceModel> law) => new(
            Axis.Log(meanLabel),
            Axis.Log("Observed/fitted variance"),
            new Rule(1),
            DotsOf(Used, sample => sample.Summary.Variance / law.At(sample.Summary.Mean)))
        { Title = PatternWords.NameOf(law.Model) };

        return new Chart([.. fit.Models.Where(law => law.Rss is not null).Select(PanelOf)])
        { Caption = "Under a suitable law the samples scatter about 1 at every density, with no bend." };
    }
}
