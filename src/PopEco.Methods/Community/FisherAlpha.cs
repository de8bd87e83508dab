using MathNet.Numerics;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Community;

/// <summary>The α of the log-series (Fisher, Corbet and Williams 1943). It exists while S is below N.</summary>
internal static class FisherAlpha
{
    private const double WidestLogarithm = 600;

    /// <summary>Solves S = α ln(1 + N/α).</summary>
    public static double Of(double species, double individuals)
    {
        double Excess(double alpha) => alpha * SpecialFunctions.Log1p(individuals / alpha) - species;

        // With nearly every individual a species of its own, α approaches N²/(2(N − S)).
        var highest = Math.Log(10 * individuals * individuals / Math.Min(1, individuals - species));
        return Math.Exp(Roots.FirstFrom(log => Excess(Math.Exp(log)), Math.Log(species / 100), 1, highest) ?? highest);
    }

    /// <summary>With profile limits that take the numbers of species of each count to be Poisson.</summary>
    public static Estimate WithLimits(double species, double individuals, double level)
    {
        double LogLikelihood(double logAlpha)
        {
            var alpha = Math.Exp(logAlpha);
            return species * logAlpha - individuals * SpecialFunctions.Log1p(alpha / individuals)
                - alpha * SpecialFunctions.Log1p(individuals / alpha);
        }

        var best = Of(species, individuals);
        var range = Bounds.SearchBox(-WidestLogarithm, WidestLogarithm);
        var limits = Profile.OfLikelihood(LogLikelihood, Math.Log(best), level, 1 / Math.Sqrt(species), range);
        return limits.Map(Math.Exp).Around(best);
    }
}
