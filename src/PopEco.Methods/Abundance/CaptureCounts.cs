namespace PopEco.Methods.Abundance;

/// <summary>How often animals were caught and how large each catch was: all that the estimators of Chao use.</summary>
internal sealed class CaptureCounts(int occasions)
{
    /// <summary>f: the animals caught 0, 1, 2, … times. The first is always 0.</summary>
    public double[] ByTimes { get; } = new double[occasions + 1];

    public double[] ByOccasion { get; } = new double[occasions];

    public double Seen => ByTimes.Sum();

    /// <summary>W: the pairs of captures that were of one animal.</summary>
    public double SharedPairs => ByTimes.Select((animals, times) => animals * times * (times - 1) / 2).Sum();

    /// <summary>The sum of the products of every two different items.</summary>
    public static double Pairs(IEnumerable<double> items)
    {
        double sum = 0, pairs = 0;
        foreach (var item in items)
        {
            pairs += sum * item;
            sum += item;
        }

        return pairs;
    }

    /// <summary>Starts afresh with so many animals of each history.</summary>
    public CaptureCounts Fill(IReadOnlyList<SharedHistory> histories, double[] animals)
    {
        Array.Clear(ByTimes);
        Array.Clear(ByOccasion);
        for (var i = 0; i < histories.Count; i++)
        {
            ByTimes[histories[i].CaughtOn.Length] += animals[i];
            foreach (var occasion in histories[i].CaughtOn)
            {
                ByOccasion[occasion] += animals[i];
            }
        }

        return this;
    }

    /// <summary>
    /// Chao's (1987) lower bound, in its bias-corrected form when no animal was caught exactly twice.
    /// </summary>
    public (double Size, double StandardError) Chao()
    {
        var (a, once, twice) = ((occasions - 1.0) / occasions, ByTimes[1], ByTimes[2]);
        if (twice > 0)
        {
            var x = once / twice;
            return (Seen + a * once * x / 2, x * Math.Sqrt(twice * (a / 2 + a * a * x + a * a * x * x / 4)));
        }

        var missed = a * once * (once - 1) / 2;
        var variance = missed + a * a * (once * Math.Pow(2 * once - 1, 2) - Math.Pow(once, 4) / (Seen + missed)) / 4;
        return (Seen + missed, Math.Sqrt(Math.Max(0, variance)));
    }

    /// <summary>The sample-coverage estimate of Chao, Lee and Jeng (1992); null without recaptures.</summary>
    public (double Size, double IDelta)? Coverage()
    {
        var shared = SharedPairs;
        if (shared == 0)
        {
            return null;
        }

        var coverage = Math.Min(1, 1 - (ByTimes[1] - 2 * ByTimes[2] / (occasions - 1)) / ByOccasion.Sum());
        var iDelta = Seen / coverage * shared / Pairs(ByOccasion);
        return ((Seen + ByTimes[1] * Math.Max(iDelta - 1, 0)) / coverage, iDelta);
    }
}
