using MathNet.Numerics.Distributions;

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
            var median = Beta.Sample(random, rank, trials + 1 - rank);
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

    /// <summary>A bootstrap sample of tallied individuals: as many as there are, drawn with replacement.</summary>
    public static double[] ResampleTally(SeededRandom random, IReadOnlyList<double> tally)
    {
        var drawn = new double[tally.Count];
        var pool = tally.Sum();
        var toDraw = pool;
        for (var i = 0; i < drawn.Length && toDraw > 0; i++)
        {
            drawn[i] = Binomial(random, toDraw, tally[i] / pool);
            toDraw -= drawn[i];
            pool -= tally[i];
        }

        return drawn;
    }
}
