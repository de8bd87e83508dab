using PopEco.Methods.Statistics;

namespace PopEco.Methods.Sampling;

/// <summary>How a rule ends at one true density.</summary>
/// <param name="Classes">The number of classes.</param>
internal sealed record PlanOutcome(int Classes)
{
    private const int DefaultWalks = 10_000;

    /// <summary>For each class, the chance of stopping in it on a line.</summary>
    public double[] OnLine { get; } = new double[Classes];

    /// <summary>For each class, the chance of being forced into it at the last unit.</summary>
    public double[] Forced { get; } = new double[Classes];

    public double AverageUnits { get; set; }

    public double[] Chances => [.. OnLine.Zip(Forced, (onLine, forced) => Math.Min(1, onLine + forced))];

    public static PlanOutcome Simulate(StoppingRule rule, UnitScore score, Resampling? resampling)
    {
        var walks = new Replicates(resampling, DefaultWalks).Collect(random => Walk(rule, score, random));
        var outcome = new PlanOutcome(rule.Classes) { AverageUnits = walks.Average(walk => walk.Units) };
        foreach (var (ending, count) in walks.CountBy(walk => (walk.Class, walk.IsForced)))
        {
            (ending.IsForced ? outcome.Forced : outcome.OnLine)[ending.Class - 1] = (double)count / walks.Length;
        }

        return outcome;
    }

    private static (int Class, bool IsForced, int Units) Walk(StoppingRule rule, UnitScore score, SeededRandom random)
    {
        double total = 0;
        for (var units = 1; ; units++)
        {
            total += score.Draw(random);
            if (rule.Verdict(units, total) is ({ } verdict, var isForced))
            {
                return (verdict, isForced, units);
            }
        }
    }
}
