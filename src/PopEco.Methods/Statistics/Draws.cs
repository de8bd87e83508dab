using Distributions = MathNet.Numerics.Distributions;

namespace PopEco.Methods.Statistics;

/// <summary>Random variates whose cost does not grow in proportion to the counts, which may be billions.</summary>
internal static class Draws
{
    private const int FewTrials = 32;

    /// <summary>The successes among a whole number of trials.</summary>
    public static double Binomial(SeededRandom random, double trials, double chance)
    {
        // The median of n uniform variates is a beta variate, and settles half of the trials at one stroke.
        double successes = 0;
        while (trials > FewTrials && chance is > 0 and < 1)
        {
            var rank = Math.Floor(trials / 2) + 1;
            var median = Distributions.Beta.Sample(random, rank, trials + 1 - rank);
            if (median <= chance)
            {
                successes += rank;
                trials -= rank;
                chance = (chance - median) / (1 - median);
            }
            else
            {
                trials = rank - 1;
                chance /= median;
            }
        }

        if (chance is <= 0 or >= 1)
        {
            return chance >= 1 ? successes + trials : successes;
        }

        for (var trial = 0; trial < trials; trial++)
        {
            successes += random.NextDouble() < chance ? 1 : 0;
        }

        return successes;
    }

    /// <summary>A count of individuals placed at random, for any finite mean from 0.</summary>
    public static double Poisson(SeededRandom random, double mean)
    {
        Require.NonNegative(mean);

        // The waiting time for most of the arrivals is one gamma variate.
        double count = 0;
        while (mean > FewTrials)
        {
            var arrivals = Math.Floor(0.875 * mean);
            var wait = Gamma(random, arrivals);
            if (wait > mean)
            {
                return count + Binomial(random, arrivals - 1, mean / wait);
            }

            count += arrivals;
            mean -= wait;
        }

        var chanceOfNone = Math.Exp(-mean);
        for (var product = random.NextDouble(); product > chanceOfNone; product *= random.NextDouble())
        {
            count++;
        }

        return count;
    }

    /// <summary>A count of variance mean + mean²/k; an infinite k gives the Poisson.</summary>
    public static double NegativeBinomial(SeededRandom random, double mean, double k) =>
        Poisson(random, double.IsPositiveInfinity(k) ? mean : mean * (Gamma(random, k) / k));

    /// <summary>A standard normal variate.</summary>
    public static double Normal(SeededRandom random) => Distributions.Normal.Sample(random, 0, 1);

    /// <summary>A gamma variate of scale 1.</summary>
    public static double Gamma(SeededRandom random, double shape)
    {
        Require.Positive(shape);
        return Distributions.Gamma.Sample(random, shape, 1);
    }

    /// <summary>Puts items in random order, the same order in every version of .NET.</summary>
    public static void Shuffle<T>(SeededRandom random, Span<T> items)
    {
        for (var last = items.Length - 1; last > 0; last--)
        {
            var pick = random.Next(last + 1);
            (items[last], items[pick]) = (items[pick], items[last]);
        }
    }

    /// <summary>A bootstrap sample of tallied individuals: as many as there are, drawn with replacement.</summary>
    public static double[] ResampleTally(SeededRandom random, IReadOnlyList<double> tally) =>
        Multinomial(random, tally.Sum(), tally);

    /// <summary>
    /// Shares a whole number of individuals among classes, with chances in proportion to the weights.
    /// </summary>
    public static double[] Multinomial(SeededRandom random, double individuals, IReadOnlyList<double> weights)
    {
        // Summed from the end, so that rounding cannot leave anyone over after the last class.
        var fromHereOn = new double[weights.Count + 1];
        for (var i = weights.Count - 1; i >= 0; i--)
        {
            fromHereOn[i] = weights[i] + fromHereOn[i + 1];
        }

        var drawn = new double[weights.Count];
        for (var i = 0; i < drawn.Length && individuals > 0 && fromHereOn[i] > 0; i++)
        {
            drawn[i] = Binomial(random, individuals, weights[i] / fromHereOn[i]);
            individuals -= drawn[i];
        }

        return drawn;
    }
}
