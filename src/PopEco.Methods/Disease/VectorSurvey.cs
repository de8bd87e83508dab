namespace PopEco.Methods.Disease;

/// <summary>What was found in one year and region. Whatever was not recorded is null.</summary>
/// <param name="Year">The year.</param>
/// <param name="Density">The vectors per sampling unit, u.</param>
/// <param name="Viruliferous">The share of vectors that carry the pathogen, q.</param>
/// <param name="Diseased">The season's highest share of diseased plants, d.</param>
public sealed record VectorSurvey(int Year, double? Density, double? Viruliferous = null, double? Diseased = null)
{
    /// <summary>The region, where a fit pools several.</summary>
    public string? Region { get; init; }

    /// <summary>The variance of the vector counts among sampling units.</summary>
    public double? Variance { get; init; }

    internal static void Check(IReadOnlyList<VectorSurvey> surveys)
    {
        foreach (var survey in surveys)
        {
            Require.NonNegative(survey.Density ?? 0, nameof(Density));
            Require.NonNegative(survey.Variance ?? 0, nameof(Variance));
            Require.Share(survey.Viruliferous ?? 0, nameof(Viruliferous));
            Require.Share(survey.Diseased ?? 0, nameof(Diseased));
        }
    }

    /// <summary>The position of the second survey of the earliest year that a series has twice.</summary>
    internal static int? FirstRepeat(IReadOnlyList<VectorSurvey> surveys, bool withinRegions) => Enumerable
        .Range(0, surveys.Count)
        .GroupBy(i => (withinRegions ? surveys[i].Region : null, surveys[i].Year))
        .Where(same => same.Count() > 1)
        .MinBy(same => same.Key.Year)?
        .ElementAt(1);
}
