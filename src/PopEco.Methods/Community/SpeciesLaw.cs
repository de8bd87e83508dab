using MathNet.Numerics;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Community;

/// <summary>A distribution of the counts 1, 2, 3, … of the species that were seen.</summary>
internal abstract class SpeciesLaw
{
    /// <summary>The chance that a species is seen at all; null where the law has no end of rare species.</summary>
    public abstract double? ChanceSeen { get; }

    /// <summary>The least width of the law's peak on the scale of ln n.</summary>
    public abstract double Spread { get; }

    /// <summary>ln P(n), for any real n from 1.</summary>
    public abstract double LogProbability(double count);

    public double Probability(double count) => Math.Exp(LogProbability(count));

    public double LogLikelihood(Abundances sample) => sample.Sum(LogProbability);
}

/// <summary>The negative binomial without its zeros, given k and the odds m/k. At k = 0 it is the log-series.</summary>
internal sealed class TruncatedNegativeBinomial(double k, double odds) : SpeciesLaw
{
    private const double WidestLogOdds = 100;

    private readonly NegativeBinomialLaw whole = new(k * odds, k);
    private readonly double logScale = Math.Log(k > 0 ? Seen(k, odds) : SpecialFunctions.Log1p(odds));

    public double Mean => whole.Mean;

    public override double? ChanceSeen => k > 0 ? Seen(k, odds) : null;

    public override double Spread => 1 / Math.Sqrt(1 + k);

    /// <summary>P(n) = xⁿ/(n ln(1 + N/α)), with x = N/(N + α).</summary>
    public static TruncatedNegativeBinomial LogSeries(double alpha, double individuals) => new(0, individuals / alpha);

    /// <summary>The likeliest law with this k, which is the one whose mean count is the sample's.</summary>
    public static TruncatedNegativeBinomial BestWith(double k, Abundances sample)
    {
        if (k < 1e-12)
        {
            return LogSeries(FisherAlpha.Of(sample.Richness, sample.Total), sample.Total);
        }

        double Excess(double odds) => Math.Log(k * odds / Seen(k, odds) * sample.Richness / sample.Total);
        var logOdds = Roots.Between(log => Excess(Math.Exp(log)), -WidestLogOdds, WidestLogOdds);
        return new TruncatedNegativeBinomial(k, Math.Exp(logOdds));
    }

    public override double LogProbability(double count) =>
        (k > 0 ? whole.LogProbability(count) : -count * SpecialFunctions.Log1p(1 / odds) - Math.Log(count)) - logScale;

    private static double Seen(double k, double odds) =>
        -Logs.Expm1(-k * SpecialFunctions.Log1p(odds));
}
