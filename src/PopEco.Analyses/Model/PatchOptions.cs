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

    /// <summary>Completes "when …".</summary>
    public static string When(PatchDistribution distribution) => distribution switch
    {
        PatchDistribution.Uniform => "evenly spread",
        PatchDistribution.Poisson => "randomly spread",
        _ => "clumped",
    };

    /// <summary>Joins the word of the sentences to that of the tables.</summary>
    public static string Name(PatchDistribution distribution) => distribution switch
    {
        PatchDistribution.Uniform => "Even (uniform)",
        PatchDistribution.Poisson => "Random (Poisson)",
        _ => "Clumped (aggregated)",
    };

    /// <summary>", and a further 80% died", or nothing.</summary>
    public static string FurtherDeaths(double mortality) =>
        mortality > 0 ? $", and a further {Show.Exact(100 * mortality)}% died" : "";

    public static Line Styled(this Line line, PatchDistribution distribution) =>
        line with { Ink = Ink.Series((int)distribution), Label = Name(distribution) };
}
