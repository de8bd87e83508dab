using MathNet.Numerics;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Abundance;

/// <summary>Darroch's (1958) model: animals are alike, but occasions may differ in their chance of capture.</summary>
internal sealed class DarrochModel(IReadOnlyList<ClosedOccasion> occasions)
{
    private const double FarthestLogarithm = 600;

    public double Seen { get; } = occasions.Sum(row => row.Unmarked);

    /// <summary>The root of 1 − D/N = Π(1 − n/N) with its standard error; undefined without recaptures.</summary>
    public Estimate Solve()
    {
        if (occasions.All(row => row.Recaptured == 0))
        {
            return default;
        }

        if (occasions.Any(row => SeenButNotCaught(row) == 0))
        {
            return new Estimate(Seen);
        }

        // In terms of the animals never seen, whose number may be a tiny fraction of one.
        double Excess(double logMissed)
        {
            var missed = Math.Exp(logMissed);
            return SpecialFunctions.Log1p(Seen / missed)
                - occasions.Sum(row => SpecialFunctions.Log1p(row.Caught / (missed + SeenButNotCaught(row))));
        }

        var root = Roots.FirstFrom(Excess, 0, 1, Excess(0) > 0 ? FarthestLogarithm : -FarthestLogarithm);
        var unseen = Math.Exp(root ?? -FarthestLogarithm);
        var size = Seen + unseen;
        var information = Seen / (unseen * size)
            - occasions.Sum(row => row.Caught / ((unseen + SeenButNotCaught(row)) * (size - row.Lost)));
        return new Estimate(size, information > 0 ? 1 / Math.Sqrt(information) : null);
    }

    /// <summary>The likelihood of the recaptures, given the size of each catch.</summary>
    public AbundanceProfile Profile()
    {
        double LogLikelihood(double size) => occasions.Sum(row =>
            Logs.Choose(size - (row.Marked + row.Lost), row.Unmarked) - Logs.Choose(size - row.Lost, row.Caught));

        // One recapture puts the estimate near D², and the widest interval reaches far beyond that.
        return new AbundanceProfile(LogLikelihood, Seen, reach: 1e12 * Seen);
    }

    /// <summary>
    /// Whether each catch's marked share follows the marks at large; null if only one catch can tell.
    /// </summary>
    public HypothesisTest? TestProportionality(double size)
    {
        var (statistic, terms) = (0.0, 0);
        foreach (var row in occasions.Where(row => size - row.Lost > 1))
        {
            var present = size - row.Lost;
            var expected = row.Caught * row.Marked / present;
            var variance = expected * (1 - row.Marked / present) * (present - row.Caught) / (present - 1);
            if (variance > 0)
            {
                statistic += Math.Pow(row.Recaptured - expected, 2) / variance;
                terms++;
            }
        }

        return terms > 1 ? HypothesisTest.ChiSquare(statistic, terms - 1) : null;
    }

    private double SeenButNotCaught(ClosedOccasion row) => Seen - row.Lost - row.Caught;
}
