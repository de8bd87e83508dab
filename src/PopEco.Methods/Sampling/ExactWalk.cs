using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Sampling;

/// <summary>
/// Follows the chance of every undecided total from unit to unit, which gives a rule's outcome exactly.
/// </summary>
internal static class ExactWalk
{
    /// <summary>With more undecided totals than this, simulation is used instead.</summary>
    public const int MostTotals = 1000;

    private const double Nothing = 1e-14;

    public static PlanOutcome Of(StoppingRule rule, UnitScore score, CancellationToken cancellationToken)
    {
        var outcome = new PlanOutcome(rule.Classes) { AverageUnits = rule.MinUnits };
        var (firstUnits, oneUnit) = (score.SumOf(rule.MinUnits), new Remembered(score.SumOf(1)));
        Run[] undecided = [new Run(0, [1])];
        for (var units = rule.MinUnits; units <= rule.MaxUnits; units++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var (before, jump) = (undecided, units == rule.MinUnits ? firstUnits : oneUnit);
            foreach (var (index, zone) in rule.Rows[units - 1].Zones.Index())
            {
                outcome.OnLine[index] += zone is { } range ? before.Sum(run => run.ChanceOfLanding(range, jump)) : 0;
            }

            undecided = Array.ConvertAll(rule.Gaps[units - 1], gap => Convolve(before, jump, gap));
            var left = undecided.Sum(run => run.Chances.Sum());
            if (left < Nothing)
            {
                return outcome;
            }

            outcome.AverageUnits += units < rule.MaxUnits ? left : 0;
        }

        foreach (var (index, zone) in rule.Forced.Zones.Index())
        {
            outcome.Forced[index] =
                undecided.Sum(run => run.Chances.Where((_, i) => zone?.Holds(run.First + i) ?? false).Sum());
        }

        return outcome;
    }

    /// <summary>The chances of the totals in a gap after one more jump.</summary>
    private static Run Convolve(Run[] sources, CountLaw jump, TotalRange gap)
    {
        var chances = new double[(int)(gap.To.GetValueOrDefault() - gap.From) + 1];
        foreach (var source in sources)
        {
            var last = source.Chances.Length - 1;
            var shortestJump = gap.From - (source.First + last);
            var kernel = new double[chances.Length + last];
            for (var i = (int)Math.Clamp(-shortestJump, 0, kernel.Length); i < kernel.Length; i++)
            {
                kernel[i] = Flushed(jump.Probability(shortestJump + i));
            }

            for (var i = 0; i <= last; i++)
            {
                // Totals never fall, so the targets below the source are skipped.
                var skipped = (int)Math.Clamp(source.First + i - gap.From, 0, chances.Length);
                var targets = chances.AsSpan(skipped);
                var jumps = kernel.AsSpan(last - i + skipped, targets.Length);
                TensorPrimitives.MultiplyAdd(jumps, Flushed(source.Chances[i]), targets, targets);
            }
        }

        return new Run(gap.From, chances);
    }

    /// <summary>Products of smaller chances would be subnormal numbers, on which processors are very slow.</summary>
    private static double Flushed(double chance) => chance < 1e-150 ? 0 : chance;

    /// <summary>The chances of consecutive totals.</summary>
    private sealed record Run(double First, double[] Chances)
    {
        public double ChanceOfLanding(TotalRange zone, CountLaw jump)
        {
            var (from, to) = (zone.From - First, zone.To - First ?? double.PositiveInfinity);
            double sum = 0;
            for (var i = 0; i < Chances.Length && i <= to; i++)
            {
                sum += Chances[i] > 1e-30 ? Chances[i] * jump.Between(from - i, to - i) : 0;
            }

            return sum;
        }
    }

    /// <summary>A law that works out each chance once, since the same jumps recur at every unit.</summary>
    private sealed record Remembered(CountLaw Law) : CountLaw
    {
        private readonly Dictionary<long, double> logs = [], lowerTails = [], upperTails = [];

        public override double LogProbability(double count) =>
            Recall(logs, count, static (law, x) => law.LogProbability(x));

        public override double AtMost(double count) => Recall(lowerTails, count, static (law, x) => law.AtMost(x));

        public override double AtLeast(double count) => Recall(upperTails, count, static (law, x) => law.AtLeast(x));

        private double Recall(Dictionary<long, double> known, double count, Func<CountLaw, double, double> compute)
        {
            ref var value = ref CollectionsMarshal.GetValueRefOrAddDefault(known, (long)count, out var exists);
            return exists ? value : value = compute(Law, count);
        }
    }
}
