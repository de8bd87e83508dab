using PopEco.Methods.Statistics;

namespace PopEco.Methods.Trial;

/// <summary>A level of a factor against an earlier one. The limits hold for one comparison at a time.</summary>
public sealed record LevelComparison
{
    internal LevelComparison(PairContrast pair) =>
        (Term, Level, Versus) = (pair.Level.Term.Name, pair.Level.Cell.Label, pair.Versus.Cell.Label);

    /// <summary>The factor.</summary>
    public string Term { get; }

    /// <summary>The later level.</summary>
    public string Level { get; }

    /// <summary>The earlier level.</summary>
    public string Versus { get; }

    /// <summary>The later less the earlier, on the scale of the model: after the transformation, or the link.</summary>
    public Estimate Difference { get; internal init; }

    /// <summary>The ratio of the means, or of binomial odds; empty unless the model's scale is logarithmic.</summary>
    public Estimate Ratio { get; internal init; }

    /// <summary>The two-sided p of no difference.</summary>
    public double? P { get; internal init; }

    /// <summary>That p after Holm's adjustment for all the pairs of the factor.</summary>
    public double? HolmP { get; internal init; }

    internal static LevelComparison[] WithHolm(IEnumerable<LevelComparison> pairs) =>
        [.. pairs.GroupBy(pair => pair.Term).SelectMany(term => WithinTerm([.. term]))];

    /// <summary>A pair that could not be tested still counts as a comparison.</summary>
    private static IEnumerable<LevelComparison> WithinTerm(LevelComparison[] pairs) => pairs.Zip(
        Multiplicity.Holm([.. pairs.Select(pair => pair.P ?? 1)]),
        (pair, adjusted) => pair with { HolmP = pair.P is null ? null : adjusted });
}
