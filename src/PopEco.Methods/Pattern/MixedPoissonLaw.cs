using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>A share of the units with Poisson counts about a low mean, and the rest about a high one.</summary>
internal sealed record MixedPoissonLaw(double LowShare, double LowMean, double HighMean) : CountLaw
{
    private const int MostSplits = 20;
    private const int MostCycles = 2000;
    private const double Settled = 1e-12;

    private bool IsValid => LowShare is > 0 and < 1 && LowMean >= 0 && LowMean < HighMean;

    /// <summary>The likeliest mixture that EM reaches from splits of the counts into low and high.</summary>
    public static MixedPoissonLaw? Fit(CountSample counts)
    {
        var mean = counts.Total / counts.Units;
        var gaps = counts.Frequencies.Count - 1;
        var splits = Math.Min(gaps, MostSplits);
        var best = Enumerable.Range(0, splits)
            .Select(split => 1 + (int)Math.Round((gaps - 1.0) * split / Math.Max(1, splits - 1)))
            .Select(lowClasses => Start(counts, lowClasses, mean).Climb(counts, mean))
            .Where(law => law.IsValid)
            .MaxBy(law => CountModels.LogLikelihood(counts, law));

        // EM only ever nears a low mean of 0.
        return best is { LowMean: < 1e-9 } ? best with { LowMean = 0 } : best;
    }

    public override double LogProbability(double count) => Logs.SumOfExponentials(
        [
            Math.Log(LowShare) + Logs.PoissonTerm(count, LowMean),
            Math.Log(1 - LowShare) + Logs.PoissonTerm(count, HighMean),
        ]);

    public override double AtMost(double count) =>
        LowShare * new PoissonLaw(LowMean).AtMost(count) + (1 - LowShare) * new PoissonLaw(HighMean).AtMost(count);

    public override double AtLeast(double count) =>
        LowShare * new PoissonLaw(LowMean).AtLeast(count) + (1 - LowShare) * new PoissonLaw(HighMean).AtLeast(count);

    private static MixedPoissonLaw Start(CountSample counts, int lowClasses, double mean)
    {
        var highestLow = counts.Frequencies[lowClasses - 1].Count;
        var split = Shared(counts, count => count <= highestLow ? 1 : 0);

        // A low mean of exactly 0 could never rise again.
        return split with { LowMean = Math.Max(split.LowMean, mean / 100) };
    }

    /// <summary>The mixture that results when each count is shared between the two parts.</summary>
    private static MixedPoissonLaw Shared(CountSample counts, Func<double, double> lowPart)
    {
        Moments low = default, high = default;
        for (var i = 0; i < counts.Frequencies.Count; i++)
        {
            var (count, units) = counts.Frequencies[i];
            var part = lowPart(count);
            (low, high) = (low.With(count, units * part), high.With(count, units * (1 - part)));
        }

        return new MixedPoissonLaw(low.Count / counts.Units, low.Mean, high.Mean);
    }

    private MixedPoissonLaw Step(CountSample counts)
    {
        var odds = (1 - LowShare) / LowShare;
        double LogRatio(double count) => (Deviance.Poisson(count, LowMean) - Deviance.Poisson(count, HighMean)) / 2;
        return IsValid ? Shared(counts, count => 1 / (1 + odds * Math.Exp(LogRatio(count)))) : this;
    }

    /// <summary>
    /// EM, which crawls where the parts overlap, with Varadhan and Roland's squared extrapolation from each two steps.
    /// </summary>
    private MixedPoissonLaw Climb(CountSample counts, double mean)
    {
        double[] Scaled(MixedPoissonLaw law) => [law.LowShare, law.LowMean / mean, law.HighMean / mean];

        var current = this;
        for (var cycle = 0; cycle < MostCycles && current.IsValid; cycle++)
        {
            var once = current.Step(counts);
            var twice = once.Step(counts);
            double[][] path = [Scaled(current), Scaled(once), Scaled(twice)];
            var (pace, bend) = (Vectors.Combine(path, [-1, 1, 0], 3), Vectors.Combine(path, [1, -2, 1], 3));
            if (Vectors.Norm(pace) < Settled * Vectors.Norm(path[0]) || !twice.IsValid)
            {
                return twice;
            }

            current = twice;
            var toBeat = CountModels.LogLikelihood(counts, twice);
            for (var leap = Math.Min(1e6, Vectors.Norm(pace) / Vectors.Norm(bend)); leap > 1; leap /= 4)
            {
                var far = Vectors.Combine([path[0], pace, bend], [1, 2 * leap, leap * leap], 3);
                var trial = new MixedPoissonLaw(far[0], far[1] * mean, far[2] * mean).Step(counts);
                if (trial.IsValid && CountModels.LogLikelihood(counts, trial) >= toBeat * (1 + 1e-15))
                {
                    current = trial;
                    break;
                }
            }
        }

        return current;
    }
}
