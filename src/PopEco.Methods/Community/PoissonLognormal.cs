using MathNet.Numerics;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Community;

/// <summary>
/// Poisson counts whose log mean t is normal, without their zeros (Bulmer 1974). The integrals over t are smooth
/// peaks, for which equal steps outwards from the top give nine digits in a few dozen terms.
/// </summary>
internal sealed class PoissonLognormal : SpeciesLaw
{
    private const double Negligible = 1e-11;

    private readonly double mu;
    private readonly double sigma;
    private readonly Mixture seen;

    public PoissonLognormal(double mu, double sigma)
    {
        (this.mu, this.sigma) = (mu, sigma);
        seen = OfAnyCount();
    }

    public override double? ChanceSeen => Math.Min(1, Math.Exp(seen.LogChance));

    public override double Spread => sigma;

    public override double LogProbability(double count) => OfCount(count).LogChance - seen.LogChance;

    /// <summary>The slopes of the log-likelihood along μ and along σ, each multiplied by σ.</summary>
    public (double Mu, double Sigma) Slopes(Abundances sample)
    {
        double alongMu = 0, alongSigma = 0;
        foreach (var (count, species) in sample.Classes)
        {
            var mixture = OfCount(count);
            alongMu += species * (mixture.MeanZ - seen.MeanZ);
            alongSigma += species * (mixture.MeanSquaredZ - seen.MeanSquaredZ);
        }

        return (alongMu, alongSigma);
    }

    /// <summary>
    /// A step fine enough for a peak of this width, and for the edge that exp(−exp t) has at any width.
    /// </summary>
    private static double StepFor(double width) => 1 / Math.Sqrt(1 / (0.8 * width * width) + 7);

    /// <summary>exp(d) − 1 − d.</summary>
    private static double Bend(double d) => Math.Abs(d) < 0.01
        ? d * d / 2 * (1 + d / 3 * (1 + d / 4 * (1 + d / 5 * (1 + d / 6))))
        : Math.Exp(d) - 1 - d;

    private Mixture OfCount(double count)
    {
        var peak = PeakFor(count);
        var (mean, precision) = (Math.Exp(peak), 1 / (sigma * sigma));
        var logTop = Logs.PoissonTerm(count, mean) - (peak - mu) * (peak - mu) * precision / 2;
        var step = StepFor(1 / Math.Sqrt(mean + precision));
        return Integrate(peak, step, logTop, d => Math.Exp(-mean * Bend(d) - d * d * precision / 2));
    }

    /// <summary>1 − Q(0), integrated directly so that it keeps its digits when few species are seen.</summary>
    private Mixture OfAnyCount()
    {
        var start = Math.Clamp(0, mu, mu + sigma * sigma);
        double Height(double t) =>
            -Logs.Expm1(-Math.Exp(t)) * Math.Exp(-(t - mu) * (t - mu) / (2 * sigma * sigma));

        return Integrate(start, StepFor(sigma), 0, d => Height(start + d));
    }

    /// <summary>Solves n − exp t = (t − μ)/σ² by Newton's steps, which from the right never overshoot.</summary>
    private double PeakFor(double count)
    {
        var variance = sigma * sigma;
        var t = Math.Min(Math.Max(Math.Log(count), mu), mu + count * variance);
        double move;
        do
        {
            var mean = Math.Exp(t);
            move = (mean - count + (t - mu) / variance) / (mean + 1 / variance);
            t -= move;
        }
        while (move > 1e-8);
        return t;
    }

    private Mixture Integrate(double centre, double step, double logScale, Func<double, double> heightAtDistance)
    {
        double sum = 0, firstMoment = 0, secondMoment = 0;
        for (var direction = 1; direction >= -1; direction -= 2)
        {
            var height = double.PositiveInfinity;
            for (var node = direction > 0 ? 0 : -1; height > Negligible * sum; node += direction)
            {
                height = heightAtDistance(node * step);
                var z = (centre - mu + node * step) / sigma;
                sum += height;
                firstMoment += height * z;
                secondMoment += height * z * z;
            }
        }

        var logChance = logScale + Math.Log(sum * step / (sigma * Constants.Sqrt2Pi));
        return new Mixture(logChance, firstMoment / sum, secondMoment / sum);
    }

    /// <summary>The chance of some counts, and the moments of z = (t − μ)/σ among the species that have them.</summary>
    private readonly record struct Mixture(double LogChance, double MeanZ, double MeanSquaredZ);
}
