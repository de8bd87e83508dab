using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

/// <summary>What several analyses of pattern say alike.</summary>
internal static class PatternWords
{
    public const string HorizontalIndex = "Ih: colonies' spreading over their thickening";
    public const string VariabilityIndex = "Iv2: above 2 if they thicken unevenly";

    /// <summary>The opening of an answer.</summary>
    public static string Verdict(SpatialPattern pattern) => pattern switch
    {
        SpatialPattern.Aggregated => "The individuals are aggregated",
        SpatialPattern.Uniform => "The individuals are spread more evenly than at random",
        _ => "The pattern may be random, with no departure from random detected",
    };

    /// <summary>A distribution, a law of variance or a curve of occupancy, as it is called in a sentence.</summary>
    public static string NameOf(Enum model) => model switch
    {
        CountModel.Poisson => "Poisson",
        CountModel.NegativeBinomial => "negative binomial",
        CountModel.MixedPoisson => "mixed Poisson",
        CountModel.NeymanA => "Neyman type A",
        CountModel.Thomas => "Thomas",
        VarianceModel.Taylor => "Taylor's law",
        VarianceModel.Iwao => "Iwao's law",
        VarianceModel.TwoPhase => "two-phase law",
        VarianceModel.Nelder => "Nelder's law",
        IncidenceModel.KonoSugino => "Kono-Sugino",
        IncidenceModel.IwaoColony => "Iwao's colonies",
        IncidenceModel.NbIwao => "negative binomial, Iwao",
        IncidenceModel.NbTaylor => "negative binomial, Taylor",
        _ => throw new ArgumentOutOfRangeException(nameof(model)),
    };

    public static void WarnOfOpenK(ResultBuilder result, Estimate k) => result.WarnIf(
        k is { Value: not null, Upper: null },
        "open-interval",
        "k has no upper limit: these counts could be random, and k is then infinite.");
}
