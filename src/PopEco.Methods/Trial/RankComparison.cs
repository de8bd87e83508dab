using PopEco.Methods.Statistics;

namespace PopEco.Methods.Trial;

/// <summary>Dunn's comparison of the mean ranks of two treatments. Its numbers are null when all values tie.</summary>
public sealed record RankComparison
{
    /// <summary>The later treatment.</summary>
    public string Treatment { get; internal init; } = "";

    /// <summary>The earlier one.</summary>
    public string Versus { get; internal init; } = "";

    /// <summary>The later mean rank less the earlier, over its standard error.</summary>
    public double? Z { get; internal init; }

    /// <summary>The two-sided normal p.</summary>
    public double? P => Z is { } z ? HypothesisTest.TwoSidedNormal(z).P : null;

    /// <summary>That p after Holm's adjustment for all pairs.</summary>
    public double? HolmP { get; internal init; }

    internal static RankComparison[] All(RankedTreatment[] treatments, double rankVariance)
    {
        RankComparison Compare(RankedTreatment later, RankedTreatment earlier)
        {
            var error = Math.Sqrt(rankVariance * (1 / later.Count + 1 / earlier.Count));
            var z = error > 0 ? (later.MeanRank - earlier.MeanRank) / error : (double?)null;
            return new RankComparison { Treatment = later.Name, Versus = earlier.Name, Z = z };
        }

        RankComparison[] pairs =
            [.. treatments.SelectMany((later, i) => treatments[..i].Select(earlier => Compare(later, earlier)))];
        var adjusted = Multiplicity.Holm([.. pairs.Select(pair => pair.P ?? 1)]);
        return rankVariance > 0 ? [.. pairs.Zip(adjusted, (pair, p) => pair with { HolmP = p })] : pairs;
    }
}
