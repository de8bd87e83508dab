using PopEco.Methods.Statistics;

namespace PopEco.Methods.Community;

/// <summary>
/// The richness and diversity of one sample. Amounts that are not counts give only the totals, dominance, Shannon's H
/// and evenness, and so does a single individual. The intervals take individuals to be caught independently.
/// </summary>
/// <remarks>Morisita, Statistical animal ecology, section 7.</remarks>
public sealed record Diversity
{
    /// <summary>The number of individuals N, or the total amount.</summary>
    public double Individuals { get; internal init; }

    /// <summary>The number of species seen, S.</summary>
    public double Richness { get; internal init; }

    /// <summary>The species seen exactly once, f1.</summary>
    internal double? Singletons { get; init; }

    /// <summary>Simpson's λ = Σn(n − 1)/(N(N − 1)): how often a random pair belongs to the same species.</summary>
    public Estimate Simpson { get; internal init; }

    /// <summary>Morisita's β = 1/λ: diversity as a count of equally abundant species.</summary>
    public Estimate MorisitaBeta { get; internal init; }

    /// <summary>Fisher's α, from S = α ln(1 + N/α); undefined when every species is a singleton.</summary>
    public Estimate FisherAlpha { get; internal init; }

    /// <summary>α + 1, which is the β of a community that follows the log-series.</summary>
    public double? BetaOfLogSeries => FisherAlpha.Value + 1;

    /// <summary>Σp².</summary>
    public double? Dominance { get; internal init; }

    /// <summary>H = −Σp ln p, which is too low in small samples.</summary>
    public double? Shannon { get; internal init; }

    /// <summary>H/ln S; null for one species.</summary>
    public double? Evenness { get; internal init; }

    /// <summary>H with the unseen species allowed for (Chao, Wang and Jost 2013).</summary>
    public Estimate ShannonCorrected { get; internal init; }

    /// <summary>S + f1(f1 − 1)/(2(f2 + 1)), a floor under the true richness.</summary>
    public Estimate Chao1 { get; internal init; }

    /// <summary>1 − f1/N: the share of the community's individuals whose species has been seen.</summary>
    public double? Coverage { get; internal init; }

    /// <summary>The species expected at the size asked for; undefined if none was, or the sample is smaller.</summary>
    public Estimate Rarefied { get; internal init; }

    /// <summary>Measures the diversity of a sample.</summary>
    /// <param name="sample">The abundance of each species.</param>
    /// <param name="level">The level of the intervals.</param>
    /// <param name="rarefyTo">A number of individuals at which to give the richness too.</param>
    public static Diversity Of(Abundances sample, double level = 0.95, double? rarefyTo = null)
    {
        Require.Level(level);
        var (total, richness) = (sample.Total, sample.Richness);
        var plain = OfAmounts(sample);
        if (!sample.AreCounts || total < 2)
        {
            return plain;
        }

        var z = Quantiles.TwoSidedNormal(level);
        var simpson = SimpsonOf(sample, z);
        return plain with
        {
            Singletons = sample.SpeciesWith(1),
            Simpson = simpson,
            MorisitaBeta = richness < total ? Reciprocal(simpson) : default,
            FisherAlpha = richness < total ? Community.FisherAlpha.WithLimits(richness, total, level) : default,
            ShannonCorrected = CorrectedShannon.Of(sample, z),
            Chao1 = Chao1Of(sample, z),
            Coverage = 1 - sample.SpeciesWith(1) / total,
            Rarefied = rarefyTo is { } size && size <= total ? Rarefaction.At(sample, size, level) : default,
        };
    }

    /// <summary>Only what any amounts allow.</summary>
    internal static Diversity OfAmounts(Abundances sample)
    {
        var (total, richness) = (sample.Total, sample.Richness);
        var shannon = sample.Sum(amount => amount / total * Math.Log(total / amount));
        return richness == 0 ? new Diversity() : new Diversity
        {
            Individuals = total,
            Richness = richness,
            Dominance = DominanceOf(sample),
            Shannon = shannon,
            Evenness = richness > 1 ? Math.Min(1, shannon / Math.Log(richness)) : null,
        };
    }

    private static double DominanceOf(Abundances sample) => sample.Sum(amount => Math.Pow(amount / sample.Total, 2));

    private static Estimate SimpsonOf(Abundances sample, double z)
    {
        var total = sample.Total;
        var pairs = total * (total - 1);
        var alike = sample.Sum(count => count * (count - 1)) / pairs;
        var unlike = sample.Sum(count => count * (total - count)) / pairs;
        if (alike == 0 || unlike == 0)
        {
            return new Estimate(alike);
        }

        // Σp³ − (Σp²)² and 1 − Σp², in forms that do not cancel.
        var dominance = DominanceOf(sample);
        var spread = sample.Sum(count => count / total * Math.Pow(count / total - dominance, 2));
        var rest = unlike * (total - 1) / total;
        var error = Math.Sqrt((4 * (total - 2) * spread + 2 * dominance * rest) / pairs);
        var oddsFactor = Math.Exp(z * error / (alike * unlike));
        return new Estimate(alike, error, alike / (alike + unlike * oddsFactor), alike / (alike + unlike / oddsFactor));
    }

    private static Estimate Reciprocal(Estimate simpson) =>
        new(1 / simpson.Value, null, 1 / simpson.Upper, simpson.Lower > 0 ? 1 / simpson.Lower : null);

    private static Estimate Chao1Of(Abundances sample, double z)
    {
        var (seen, f1, f2) = (sample.Richness, sample.SpeciesWith(1), sample.SpeciesWith(2));
        var unseen = f1 * (f1 - 1) / (2 * (f2 + 1));
        if (f1 < 2)
        {
            return new Estimate(seen);
        }

        var variance = unseen + f1 * Math.Pow((2 * f1 - 1) / (2 * (f2 + 1)), 2) + f2 * Math.Pow(unseen / (f2 + 1), 2);
        var factor = Math.Exp(z * Math.Sqrt(Math.Log(1 + variance / (unseen * unseen))));
        return new Estimate(seen + unseen, Math.Sqrt(variance), seen + unseen / factor, seen + unseen * factor);
    }
}
