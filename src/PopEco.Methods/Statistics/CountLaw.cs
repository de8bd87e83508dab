namespace PopEco.Methods.Statistics;

/// <summary>A distribution of whole counts, which may be billions. Each tail is computed directly.</summary>
internal abstract record CountLaw
{
    /// <summary>ln P(X = count); −∞ for a count that cannot occur.</summary>
    public abstract double LogProbability(double count);

    /// <summary>P(X ≤ count).</summary>
    public abstract double AtMost(double count);

    /// <summary>P(X ≥ count).</summary>
    public abstract double AtLeast(double count);

    public double Probability(double count) => Math.Exp(LogProbability(count));
}
