using PopEco.Methods.Statistics;

namespace PopEco.Methods.Sampling;

/// <summary>How a sequential plan behaves in fields of one true density.</summary>
public sealed record PerformancePoint
{
    /// <summary>The mean count; null for a plan stated in shares.</summary>
    public double? Density { get; internal init; }

    /// <summary>The share of occupied units; null for a plan that counts.</summary>
    public double? Proportion { get; internal init; }

    /// <summary>The chance of ending in each class. The first is the operating characteristic.</summary>
    public IReadOnlyList<double> ClassChances { get; internal init; } = [];

    /// <summary>The chance that the decision is forced at the last unit.</summary>
    public double ChanceForced { get; internal init; }

    /// <summary>The mean number of units examined.</summary>
    public double AverageSampleNumber { get; internal init; }

    /// <summary>Wald's approximation for each boundary alone; empty for Iwao's plan.</summary>
    internal IReadOnlyList<WaldApproximation> Wald { get; init; } = [];
}

/// <summary>
/// The true risks at a boundary. For Wald's they include forced decisions; for Iwao's they tell how often a field
/// at the critical density reaches each line.
/// </summary>
public readonly record struct BoundaryRisks
{
    internal BoundaryRisks(double alpha, double beta) => (Alpha, Beta) = (alpha, beta);

    /// <summary>The chance of a class above the boundary, at its low limit.</summary>
    public double Alpha { get; }

    /// <summary>The chance of a class below the boundary, at its high limit.</summary>
    public double Beta { get; }
}

/// <summary>How often a sequential plan is wrong, and how many units it takes.</summary>
public sealed record PlanPerformance
{
    /// <summary>The behaviour at each density asked for.</summary>
    public IReadOnlyList<PerformancePoint> Points { get; internal init; } = [];

    /// <summary>The behaviour at each of the plan's limits, or at its critical density.</summary>
    internal IReadOnlyList<PerformancePoint> AtLimits { get; init; } = [];

    /// <summary>The true risks at each boundary.</summary>
    public IReadOnlyList<BoundaryRisks> Risks { get; internal init; } = [];

    /// <summary>Whether the lines lie too far apart for the exact sums, so that walks were simulated.</summary>
    public bool IsSimulated { get; internal init; }

    internal static PlanPerformance Of(SequentialPlan plan, IReadOnlyList<double> densities, Resampling resampling)
    {
        double[] needed = [.. densities.Union(plan.Limits)];
        var scores = Array.ConvertAll(needed, plan.ScoreAt);
        var isSimulated = plan.Rule.WidestGap > ExactWalk.MostTotals;
        var outcomes = new PlanOutcome[needed.Length];
        var done = 0;
        void Evaluate(int i)
        {
            outcomes[i] = isSimulated
                ? PlanOutcome.Simulate(plan.Rule, scores[i], resampling with { Progress = null })
                : ExactWalk.Of(plan.Rule, scores[i], resampling.CancellationToken);
            resampling.Progress?.Report((double)Interlocked.Increment(ref done) / needed.Length);
        }

        Cores.For(needed.Length, Evaluate, resampling.CancellationToken);
        PlanOutcome At(double density) => outcomes[Array.IndexOf(needed, density)];
        return new PlanPerformance
        {
            Points = [.. densities.Select(density => Point(plan, density, At(density)))],
            AtLimits = [.. plan.Limits.Select(limit => Point(plan, limit, At(limit)))],
            Risks = [.. plan.Boundaries.Select((line, index) => RisksOf(line, index, At(line.Low), At(line.High)))],
            IsSimulated = isSimulated,
        };
    }

    private static BoundaryRisks RisksOf(PlanBoundary boundary, int index, PlanOutcome low, PlanOutcome high) =>
        boundary is IwaoBoundary
            ? new BoundaryRisks(low.OnLine[1], low.OnLine[0])
            : new BoundaryRisks(low.Chances.Skip(index + 1).Sum(), high.Chances.Take(index + 1).Sum());

    private static PerformancePoint Point(SequentialPlan plan, double density, PlanOutcome outcome)
    {
        var mean = plan.ScoreAt(density).Mean;
        return new PerformancePoint
        {
            Density = plan.IsInShares ? null : density,
            Proportion = plan.IsBinomial ? mean : null,
            ClassChances = outcome.Chances,
            ChanceForced = Math.Min(1, outcome.Forced.Sum()),
            AverageSampleNumber = outcome.AverageUnits,
            Wald = [.. plan.Boundaries.OfType<WaldBoundary>().Select(boundary => boundary.Approximate(mean))],
        };
    }
}
