using PopEco.Methods.Statistics;

namespace PopEco.Methods.Abundance;

/// <summary>The named estimators for a closed population, none of which allows for losses on capture.</summary>
/// <remarks>Morisita, Statistical animal ecology, 4b(ii).</remarks>
internal static class ClassicalRecapture
{
    /// <summary>Beyond this the tails take long to sum, and the normal law gives limits to seven digits.</summary>
    private const double LargestSummedVariance = 1e8;

    public static Estimate Chapman(ClosedOccasion second)
    {
        var (marked, n, m) = (second.Marked, second.Caught, second.Recaptured);
        var variance = (marked + 1) * (n + 1) * (marked - m) * (n - m) / ((m + 1) * (m + 1) * (m + 2));
        return new Estimate((marked + 1) * (n + 1) / (m + 1) - 1, Math.Sqrt(variance));
    }

    public static Estimate Bailey(ClosedOccasion second)
    {
        var (marked, n, m) = (second.Marked, second.Caught, second.Recaptured);
        var variance = marked * marked * (n + 1) * (n - m) / ((m + 1) * (m + 1) * (m + 2));
        return new Estimate(marked * (n + 1) / (m + 1), Math.Sqrt(variance));
    }

    /// <summary>The least and greatest sizes under which the recaptures lie in neither hypergeometric tail.</summary>
    public static (double? Lower, double? Upper) ExactLimits(ClosedOccasion second, double level)
    {
        var (tail, m) = ((1 - level) / 2, second.Recaptured);

        // A tail of exactly α/2 is rejected, whichever way its last digit was rounded.
        bool Exceeds(double chance) => chance > tail * (1 + 1e-12);

        var seen = second.Marked + second.Unmarked;
        var firstTooLarge = m > 0 ? WholeAnimals.Least(seen, size => !Exceeds(TailsAt(size, second).AtLeast)) : null;
        return (WholeAnimals.Least(seen, size => Exceeds(TailsAt(size, second).AtMost)), firstTooLarge - 1);
    }

    /// <summary>Σ nM/Σ m, with the exact Poisson limits of the recaptures. There must be some.</summary>
    public static Estimate Schnabel(IReadOnlyList<ClosedOccasion> occasions, double level)
    {
        var (tail, recaptures) = ((1 - level) / 2, occasions.Sum(row => row.Recaptured));
        var products = occasions.Sum(row => row.Caught * row.Marked);
        return new Estimate(
            products / recaptures,
            Lower: products / Quantiles.Gamma(1 - tail, recaptures + 1),
            Upper: products / Quantiles.Gamma(tail, recaptures));
    }

    /// <summary>The reciprocal of the slope of m/n on M through the origin, each catch weighted by its size.</summary>
    public static Estimate Schumacher(IReadOnlyList<ClosedOccasion> occasions, double level)
    {
        var telling = occasions.Where(row => row.Caught * row.Marked > 0).ToList();
        var weight = telling.Sum(row => row.Caught * row.Marked * row.Marked);
        var slope = telling.Sum(row => row.Recaptured * row.Marked) / weight;
        var df = telling.Count - 1;
        if (df == 0)
        {
            return new Estimate(1 / slope);
        }

        var scatter = telling.Sum(row => row.Caught * Math.Pow(row.Recaptured / row.Caught - slope * row.Marked, 2));
        var (_, _, least, most) = Intervals.Student(slope, Math.Sqrt(scatter / (df * weight)), df, level);
        return new Estimate(1 / slope, null, 1 / most, least > 0 ? 1 / least : null);
    }

    /// <summary>The chances of so few recaptures and of so many, in a population of some size.</summary>
    private static (double AtMost, double AtLeast) TailsAt(double size, ClosedOccasion second)
    {
        var (marked, n, m) = (second.Marked, second.Caught, second.Recaptured);
        var mean = n * marked / size;
        var variance = mean * (1 - marked / size) * (size - n) / (size - 1);
        if (variance > LargestSummedVariance)
        {
            var deviation = Math.Sqrt(variance);
            return (Tails.NormalUpper((mean - m - 0.5) / deviation), Tails.NormalUpper((m - 0.5 - mean) / deviation));
        }

        var law = new HypergeometricLaw(size, marked, n);
        return (law.AtMost(m), law.AtLeast(m));
    }
}
