using PopEco.Methods.Disease;

namespace PopEco.Validation.Scenarios;

/// <summary>Surveys under the constants of rice stripe in Yamamura's thesis, chapter III.</summary>
internal static class DiseaseScenarios
{
    private const double Vertical = 0.8, Horizontal = 0.085, PatchSize = 2.7, IwaoAlpha = 0.11, IwaoBeta = 4.07;
    private const double CriticalDensity = ((1 - Vertical) / Horizontal - IwaoAlpha) / IwaoBeta / PatchSize;

    public static IEnumerable<Scenario> All =>
    [
        Fit(Holds("10 years in one region"), regions: 1, years: 10),
        Fit(Holds("15 years in each of 3 regions"), regions: 3, years: 15),
        Fit(
            Fails("the same, with the viruliferous share found from 200 vectors", Told.SampledShares),
            3, 15, tested: 200),
    ];

    private static Scenario<DiseaseFit> Fit(Setting setting, int regions, int years, int? tested = null) =>
        Scenario.Of("disease fit", setting, chance => DiseaseFit.Of(
                [.. Each(regions, region => Surveys(chance, $"{region}", years, tested)).SelectMany(series => series)],
                VarianceLaw.Iwao(IwaoAlpha, IwaoBeta)))
            .Interval("critical density", CriticalDensity, fit => fit.CriticalDensity)
            .Interval("transmission through eggs", Vertical, fit => fit.Vertical)
            .Interval("transmission through plants", Horizontal, fit => fit.Horizontal);

    private static IEnumerable<VectorSurvey> Surveys(Chance chance, string region, int years, int? tested)
    {
        var viruliferous = 0.1;
        for (var year = 1; year <= years; year++)
        {
            var density = 0.5 * chance.Scatter(0.9);
            var mean = PatchSize * density;
            var excess = IwaoAlpha + (IwaoBeta - 1) * mean;
            var healthy = Math.Pow(1 + viruliferous * excess, -mean / excess);
            var seen = tested is { } vectors ? chance.Binomial(vectors, viruliferous) / vectors : viruliferous;
            yield return new VectorSurvey(year, density, seen, Jolted(chance, 1 - healthy)) { Region = region };

            // Eq. 3.15.
            var exposed = 1 - healthy / (1 + viruliferous * excess);
            viruliferous = Jolted(chance, Vertical * viruliferous + Horizontal * (1 - viruliferous) * exposed);
        }
    }

    /// <summary>A share with normal scatter on the angular scale.</summary>
    private static double Jolted(Chance chance, double share) =>
        Math.Pow(Math.Sin(Math.Asin(Math.Sqrt(share)) + chance.Normal(0.025)), 2);

    private static class Told
    {
        public const string SampledShares =
            "Error in last year's share flattens its effect on this year's. A note gives the direction and size of "
            + "the bias.";
    }
}
