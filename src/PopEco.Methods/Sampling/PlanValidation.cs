using PopEco.Methods.Statistics;

namespace PopEco.Methods.Sampling;

/// <summary>How a stop line does on one field's own counts. Errors are shares of the field's mean.</summary>
public sealed record PlanValidation
{
    private const int DefaultRuns = 2000;

    /// <summary>The mean number of units taken, with the central range of the runs as its limits.</summary>
    public Estimate Units { get; internal init; }

    /// <summary>The share of runs that took the most units without reaching the line.</summary>
    public double ChanceForced { get; internal init; }

    /// <summary>
    /// The mean of the precision that each run would report of itself; null if none found an individual.
    /// </summary>
    public double? Achieved { get; internal init; }

    /// <summary>The mean error of the runs' densities; null for an empty field.</summary>
    public double? Bias { get; internal init; }

    /// <summary>Their root mean square error, which is the real precision; null for an empty field.</summary>
    public double? RmsError { get; internal init; }

    internal static PlanValidation Of(PrecisionPlan plan, CountSample counts, double level, Resampling? resampling)
    {
        if (counts is not { Units: >= 2, Mean: { } mean })
        {
            throw new UnsuitableDataException($"Trying a plan needs at least 2 units, and there are {counts.Units}.");
        }

        var field = new Urn(counts);
        var runs = new Replicates(resampling, DefaultRuns).Collect(random => Sample(plan, field, random));
        var units = Array.ConvertAll(runs, run => run.Counts.Count);
        Array.Sort(units);
        var errors = mean > 0 ? Array.ConvertAll(runs, run => run.Counts.Mean / mean - 1) : null;
        var tail = (1 - level) / 2;
        return new PlanValidation
        {
            Units = new Estimate(
                units.Average(), null, Quantiles.OfSorted(units, tail), Quantiles.OfSorted(units, 1 - tail)),
            ChanceForced = (double)runs.Count(run => run.IsForced) / runs.Length,
            Achieved =
                runs.Where(run => run.Counts.Mean > 0).Average(run => run.Counts.StandardError / run.Counts.Mean),
            Bias = errors?.Average(),
            RmsError = errors is null ? null : Math.Sqrt(Vectors.SumOfSquares(errors) / errors.Length),
        };
    }

    private static (Moments Counts, bool IsForced) Sample(PrecisionPlan plan, Urn field, SeededRandom random)
    {
        Moments counts = default;
        double total = 0;
        for (var units = 1; units <= plan.Settings.MaxUnits; units++)
        {
            var count = field.Draw(random);
            counts = counts.With(count);
            if (plan.Stops(units, total += count))
            {
                return (counts, false);
            }
        }

        return (counts, true);
    }

    /// <summary>A field's units, to be drawn with replacement.</summary>
    private sealed class Urn
    {
        private readonly double[] counts;
        private readonly double[] unitsUpTo;

        public Urn(CountSample sample)
        {
            double running = 0;
            counts = [.. sample.Frequencies.Select(row => row.Count)];
            unitsUpTo = [.. sample.Frequencies.Select(row => running += row.Units)];
        }

        public double Draw(SeededRandom random)
        {
            var found = unitsUpTo.AsSpan().BinarySearch(random.NextDouble() * unitsUpTo[^1]);
            return counts[found < 0 ? ~found : found];
        }
    }
}
