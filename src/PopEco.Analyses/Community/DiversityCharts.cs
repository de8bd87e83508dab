using PopEco.Methods.Community;

namespace PopEco.Analyses.Community;

internal static class DiversityCharts
{
    private const int MostCurvesNamed = 7;
    private const int MostSitesListed = 20;

    public static Chart Indices(List<SiteDiversity> sites, DiversityComparison comparison, string level)
    {
        Panel Of(string index, Func<Diversity, Estimate> estimate)
        {
            if (sites.Count <= MostSitesListed)
            {
                return ChartData.SideBySide(new Axis(index), sites.ConvertAll(site => (site.Label, estimate(site.Of))));
            }

            var intervals = sites.Select((site, row) => estimate(site.Of).At(row + 1));
            return new Panel(Axis.Whole("Site, in the order of the table"), new Axis(index), new Whiskers(intervals));
        }

        return comparison is { AreCounts: true, RarefiedTo: { } size }
            ? new Chart(
                Of($"Species in {Show.Count(size, "individual")}", site => site.Rarefied),
                Of("Minimum richness (Chao1)", site => site.Chao1),
                Of("Morisita's β", site => site.MorisitaBeta),
                Of("Simpson's λ", site => site.Simpson),
                Of("Fisher's α", site => site.FisherAlpha),
                Of("Shannon's H, corrected", site => site.ShannonCorrected))
            { Columns = 2, Caption = $"Lines are {level} intervals." }
            : new Chart(
                Of("Species", site => new Estimate(site.Richness)),
                Of("Shannon's H", site => new Estimate(site.Shannon)),
                Of("Evenness", site => new Estimate(site.Evenness)),
                Of("Dominance", site => new Estimate(site.Dominance)));
    }

    public static Chart Curves(List<SiteCurve> curves, double? commonSize, string level)
    {
        var areFew = curves.Count <= MostCurvesNamed;

        // Many bands would hide one another, so then only the richest and the poorest site get theirs.
        var byRichness = curves.Where(curve => curve.Site.Of.Rarefied.Value is not null)
            .OrderBy(curve => curve.Site.Of.Rarefied.Value);
        List<SiteCurve> named = areFew ? curves : [.. byRichness.TakeLast(1).Union(byRichness.Take(1))];
        Line Along(SiteCurve curve) =>
            new(curve.Points.Points(point => point.Individuals, point => point.Richness.Value));
        Mark[] WithBand(SiteCurve curve, int index) =>
        [
            new Band(curve.Points.Intervals(point => point.Individuals, point => point.Richness))
            { Ink = Ink.Series(index) },
            Along(curve) with { Ink = Ink.Series(index), Label = curve.Label },
        ];

        return new Chart(
            Axis.FromZero("Individuals"),
            Axis.FromZero("Species expected"),
            [
                .. curves.Except(named)
                    .Select(curve => Along(curve) with { Ink = Ink.Grey, Weight = 0.6, Label = "Other sites" }),
                .. named.SelectMany(WithBand),
                commonSize is { } size ? new Rule(size) { IsVertical = true } : null,
            ])
        {
            Caption = $"Bands are {level} intervals{(areFew ? "" : ", for the richest and the poorest site")}. "
                + "The sites are compared at the upright line. A curve that still climbs at its end has "
                + "species yet to be seen.",
        };
    }

    public static Chart BetaAgainstAlpha(List<SiteDiversity> sites)
    {
        var points = sites.Points(site => site.Of.BetaOfLogSeries, site => site.Of.MorisitaBeta.Value);
        var highest = sites.Max(site => Math.Max(site.Of.BetaOfLogSeries ?? 1, site.Of.MorisitaBeta.Value ?? 1));
        return new Chart(
            Axis.FromZero("Fisher's α + 1"),
            Axis.FromZero("Morisita's β"),
            new Line([new(0, 0), new(highest, highest)]) { Ink = Ink.Grey, Label = "Log-series" },
            new Dots(points))
        {
            Caption = "Each dot is a site. Below the line the commonest species dominate more than in a log-series; "
                + "above it, less.",
        };
    }
}
