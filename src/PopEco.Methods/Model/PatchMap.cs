using PopEco.Methods.Growth;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Model;

/// <summary>Next generation's mean density from this one's: M(m) = (1 − d) E F(x).</summary>
/// <param name="Curve">The offspring per head.</param>
/// <param name="Survival">1 − d.</param>
internal sealed record PatchMap(RateCurve Curve, double Survival)
{
    /// <summary>Where the search for an equilibrium begins.</summary>
    public const double Rare = 0.001;

    /// <summary>A run that passes this has exploded, and ends.</summary>
    public const double Vast = 1e100;

    private const double Rounding = 1e-10;
    private const int LongestShortcut = 16;

    private readonly PatchAverage perHead = new(Curve, shift: 1);

    /// <summary>The variance of the counts; null for an even spread.</summary>
    public VarianceLaw? Law { get; init; }

    /// <summary>Where the search for an equilibrium ends.</summary>
    public double Crowded => Curve is TabulatedCurve table ? 100 * table.Rates.Count : 1e5;

    /// <summary>Whether the ratio can only fall as the mean rises, so that it passes 1 once at most.</summary>
    private bool IsFalling => Curve is CrowdingCurve && Law is null or PoissonVariance or NegativeBinomialVariance;

    public static VarianceLaw LawOf(double inverseK) =>
        inverseK > 0 ? VarianceLaw.NegativeBinomial(1 / inverseK) : VarianceLaw.Poisson;

    /// <summary>The rate of increase before extra mortality, E F(x)/m.</summary>
    public double Rate(double mean)
    {
        if (Law is null)
        {
            return Curve.Rate(mean);
        }

        // An individual's companions are negative binomial too, with k + 1; so this holds down to a mean of 0.
        var k = Math.Max(Law.NegativeBinomialK(mean) ?? double.PositiveInfinity, 1e-280);
        return perHead.Over(mean + mean / k, k + 1);
    }

    public double Ratio(double mean) => Survival * Rate(mean);

    public double Next(double mean) => mean > 0 ? mean * Ratio(mean) : 0;

    public bool Declines(double mean) => Ratio(mean) < 1 - Rounding;

    /// <summary>The least mean at which the ratio falls through 1.</summary>
    public double? Equilibrium()
    {
        var declined = Declines(Rare);
        if (declined && Curve is CrowdingCurve)
        {
            return null;
        }

        var factor = IsFalling ? 4 : 1.1;
        for (var low = Rare; low < Crowded; low *= factor)
        {
            var high = Math.Min(low * factor, Crowded);
            var declines = Declines(high);
            if (declines && !declined)
            {
                return Ratio(low) > 1 ? Roots.Between(mean => Ratio(mean) - 1, low, high, 1e-13 * low) : low;
            }

            declined = declines;
        }

        return null;
    }

    /// <summary>M′(m). Within its own error of 0 or −1 it is that number, since verdicts turn there.</summary>
    public double Slope(double mean)
    {
        var step = 1e-5 * mean;
        var slope = (Next(mean + step) - Next(mean - step)) / (2 * step);
        return Math.Abs(slope) < 1e-8 ? 0 : Math.Abs(slope + 1) < 1e-8 ? -1 : slope;
    }

    /// <summary>The means of generations 0 to the last; fewer if the population explodes.</summary>
    public List<double> Run(double initial, int generations)
    {
        List<double> means = new(generations + 1) { initial };
        var period = 0;
        while (means.Count <= generations && (period > 0 ? means[^period] : Next(means[^1])) is <= Vast and var next)
        {
            means.Add(next);
            period = period > 0 ? period : SettledPeriod(means);
        }

        return means;
    }

    /// <summary>The period of a run that has closed on itself to rounding error, and need only be copied on.</summary>
    private static int SettledPeriod(List<double> means)
    {
        for (var period = 1; period <= LongestShortcut && period < means.Count; period++)
        {
            if (Math.Abs(means[^1] - means[^(1 + period)]) <= 1e-14 * means[^1])
            {
                return period;
            }
        }

        return 0;
    }
}
