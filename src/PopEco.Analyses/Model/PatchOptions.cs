using PopEco.Methods.Model;

namespace PopEco.Analyses.Model;

/// <summary>The options, names and inks that the models of patches share.</summary>
internal static class PatchOptions
{
    public static readonly NumberOption Mortality = new(
        "mortality", "the share that dies of causes other than crowding", ValueRange.From(0).Below(1))
    { Default = "0" };

    public static readonly IntegerOption Generations = new("generations", "the generations to follow", 1, 100_000)
    { Default = "30" };

    /// <summary>Completes "with … counts" and "when spread …".</summary>
    public static string When(PatchDistribution distribution) => distribution switch
    {
        PatchDistribution.Uniform => "evenly spread",
        PatchDistribution.Poisson => "randomly spread",
        _ => "clumped",
    };

    public static Line Styled(this Line line, PatchDistribution distribution) =>
        line with { Ink = Ink.Series((int)distribution), Label = distribution.ToString() };
}
