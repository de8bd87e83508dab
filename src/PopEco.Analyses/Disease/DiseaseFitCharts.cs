using PopEco.Methods.Disease;

namespace PopEco.Analyses.Disease;

/// <summary>The charts of <see cref="DiseaseFitAnalysis"/>.</summary>
internal static class DiseaseFitCharts
{
    private const int MostRegions = 8;

    private static readonly ChartSpec Years = new("fit", "Observed and fitted infection by year");
    private static readonly ChartSpec Variance = new("variance", "Variance of the vector counts against their mean");
    private static readonly ChartSpec Joint = new("transmission", "Probabilities of transmission that fit the data");

    public static ChartSpec[] All => [Years, Variance, Joint];

    public static void Add(ResultBuilder result, DiseaseFit fit, Func<IColumnChoice, string> header)
    {
        result.Chart(Years, () => ByYear(fit, header));
        if (fit.Variances is { } laws)
        {
            result.Chart(Variance, () => Variances(fit, laws, header(SurveyColumns.Density)));
        }

        if (fit.Converged)
        {
            result.Chart(Joint, () => JointRegion(fit, result.Level));
        }
    }

    /// <summary>Yamamura's fig. 3.2.</summary>
    private static Chart ByYear(DiseaseFit fit, Func<IColumnChoice, string> header)
    {
        Panel Of(
            FittedRegion region,
            ColumnOption share,
            Func<VectorSurvey, double?> seen,
            Func<FittedSurvey, double?> fitted)
        {
            var line = new Line(BrokenAtGaps(region.Years, fitted)) { Label = "Fitted", HasMarkers = true };
            var observed = region.Years.Points(year => year.Observed.Year, year => seen(year.Observed));
            var panel = ShareCharts.ByYear(header(SurveyColumns.Year), $"{header(share)} (share)", observed, [line]);
            return panel with { Title = region.Name };
        }

        var panels = fit.Regions.Take(MostRegions).SelectMany(region => (Panel[])
        [
            Of(region, SurveyColumns.Viruliferous, survey => survey.Viruliferous, year => year.Viruliferous),
            Of(region, SurveyColumns.Diseased, survey => survey.Diseased, year => year.Diseased),
        ]);
        var cut = fit.Regions.Count > MostRegions ? $" The first {MostRegions} regions are drawn." : "";
        return new Chart([.. panels])
        {
            Columns = 2,
            Caption = $"Vectors (left) are predicted from the year before, plants (right) from the same year.{cut}",
        };
    }

    private static IEnumerable<ChartPoint> BrokenAtGaps(
        IReadOnlyList<FittedSurvey> years,
        Func<FittedSurvey, double?> share)
    {
        for (var i = 0; i < years.Count; i++)
        {
            if (i > 0 && years[i].Observed.Year - years[i - 1].Observed.Year > 1)
            {
                yield return default;
            }

            yield return new ChartPoint(years[i].Observed.Year, share(years[i]) is > 0 and var value ? value : null);
        }
    }

    private static Chart Variances(DiseaseFit fit, VectorVariances laws, string densityHeader)
    {
        var points = fit.Regions.SelectMany(region => region.Years)
            .Points(year => year.Observed.Density, year => year.Observed.Variance)
            .Where(point => point is { X: > 0, Y: > 0 })
            .ToList();
        var (from, to) = (points.Min(point => point.X) ?? 1, points.Max(point => point.X) ?? 1);
        Line Curve(VarianceLaw law, string label, Ink ink) =>
            Line.Curve(mean => law.Variance(mean), from, to, inLogSteps: true) with { Label = label, Ink = ink };

        return new Chart(
            Axis.Log(densityHeader),
            Axis.Log("Variance"),
            Curve(VarianceLaw.Poisson, "Random", Ink.Grey with { Dash = Dash.Dotted }) with { IsGuide = true },
            Curve(laws.Iwao, "Iwao's law (used)", Ink.Series(0)),
            laws.TaylorA > 0
                ? Curve(VarianceLaw.Taylor(laws.TaylorA, laws.TaylorB), "Taylor's law", Ink.Series(1))
                : null,
            new Dots(points) { Ink = Ink.Black, IsHollow = true });
    }

    private static Chart JointRegion(DiseaseFit fit, string level)
    {
        var outline = fit.Transmission.Outline().Points(point => point.Vertical, point => point.Horizontal).ToList();
        return new Chart(
            new Axis("Transmission through eggs"),
            new Axis("Transmission through plants"),
            new Region(outline),
            new Line(outline),
            new Dots([new(fit.Model.Vertical, fit.Model.Horizontal)]) { Ink = Ink.Black, Label = "Estimate" })
        {
            Caption = $"The region's extent along each axis is that probability's {level} interval. Its slant shows "
                + "how far one route can stand in for the other.",
        };
    }
}
