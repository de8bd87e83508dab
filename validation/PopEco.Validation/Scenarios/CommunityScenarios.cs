using MathNet.Numerics.Distributions;
using PopEco.Methods.Community;

namespace PopEco.Validation.Scenarios;

internal static class CommunityScenarios
{
    private const int Species = 40;

    /// <summary>The shares of the species in a lognormal community of σ 1.2.</summary>
    private static readonly double[] Shares =
        ToShares(Each(Species, i => LogNormal.InvCDF(0, 1.2, (i + 0.5) / Species)));

    public static IEnumerable<Scenario> All =>
    [
        Indices(Holds("about 50 individuals from 40 lognormal species"), individuals: 50),
        Indices(Holds("about 300"), individuals: 300),
        Indices(
            Fails("about 300, caught in clumps: variance 4 times the mean", Told.Clumps),
            individuals: 300, clumping: 4),

        Overlap(Holds("about 30 individuals from each of two such communities"), individuals: 30),
        Overlap(Holds("about 200 from each"), individuals: 200),
        Overlap(Fails("about 200 from each, caught in clumps", Told.Clumps), individuals: 200, clumping: 4),

        Lognormal(Holds("25 species, Poisson-lognormal with μ 1.5 and σ 1.3"), species: 25),
        Lognormal(Holds("80 such species"), species: 80),
        LogSeries(Holds("a log-series with α 10, of about 300 individuals")),
        Lognormal(Fails("80 lognormal species, each caught in clumps with k 1", Told.Clumps), species: 80, k: 1),
    ];

    private static Scenario<Diversity> Indices(Setting setting, int individuals, double clumping = 1)
    {
        const int RarefiedTo = 25;
        var richness = Shares.Sum(share => 1 - Math.Pow(1 - share, RarefiedTo));
        return Scenario.Of("community diversity", setting, chance =>
                Diversity.Of(Abundances.Of(Catch(chance, Shares, individuals, clumping)), rarefyTo: RarefiedTo))
            .Interval("Morisita's β", 1 / Product(Shares, Shares), fit => fit.MorisitaBeta)
            .Interval("species among 25 individuals", richness, fit => fit.Rarefied)
            .Interval("Shannon's H, corrected", -Shares.Sum(p => p * Math.Log(p)), fit => fit.ShannonCorrected);
    }

    /// <summary>The second community has the same shares, reversed within each run of eight species.</summary>
    private static Scenario<SitePair> Overlap(Setting setting, int individuals, double clumping = 1)
    {
        double[] other = [.. Shares.Chunk(8).SelectMany(Enumerable.Reverse)];
        double[][] sites = [Shares, other];
        return Scenario.Of("community similarity", setting, chance => SitePair.Of(
                CommunityTable.Of([.. sites.Select(shares => Catch(chance, shares, individuals, clumping))]), 0, 1))
            .Interval("Morisita's Cλ", Product(Shares, other) / Product(Shares, Shares), pair => pair.Morisita);
    }

    private static Scenario<AbundanceDistribution> Lognormal(
        Setting setting, int species, double k = double.PositiveInfinity) =>
        Scenario.Slow("community distribution", setting, chance => AbundanceDistribution.Of(
                Abundances.Of(Repeat(species, () => chance.NegativeBinomial(Math.Exp(1.5) * chance.Scatter(1.3), k)))))
            .Interval("σ", 1.3, fit => fit.Sigma)
            .Diagnostic("`poor-fit`", fit => fit.Best?.GoodnessOfFit);

    private static Scenario<AbundanceDistribution> LogSeries(Setting setting)
    {
        const double Alpha = 10, X = 300 / (300 + Alpha);
        return Scenario.Slow("community distribution", setting, chance => AbundanceDistribution.Of(
                Abundances.FromFrequencies(
                    Enumerable.Range(1, 500).Select(n => ((double)n, chance.Poisson(Alpha * Math.Pow(X, n) / n))))))
            .Interval("α", Alpha, fit => fit.FisherAlpha);
    }

    private static double[] Catch(Chance chance, double[] shares, int individuals, double clumping) =>
        Array.ConvertAll(shares, share => chance.Count(individuals * share, clumping * individuals * share));

    private static double[] ToShares(double[] amounts) => Array.ConvertAll(amounts, amount => amount / amounts.Sum());

    private static double Product(double[] first, double[] second) => first.Zip(second, (a, b) => a * b).Sum();

    private static class Told
    {
        public const string Clumps =
            "Individuals that come together count as independent evidence. A note says that the intervals are then "
            + "too narrow.";
    }
}
