namespace PopEco.Methods.Trial;

/// <summary>The binomial counts of a level, summed over its rows.</summary>
public sealed record LevelProportion
{
    /// <summary>The term.</summary>
    public string Term { get; internal init; } = "";

    /// <summary>The level.</summary>
    public string Level { get; internal init; } = "";

    /// <summary>The sum of the responses.</summary>
    public double Successes { get; internal init; }

    /// <summary>The sum of the totals.</summary>
    public double Total { get; internal init; }

    /// <summary>Their ratio with Clopper and Pearson's limits, which allow for no overdispersion.</summary>
    public Estimate Proportion { get; internal init; }
}
