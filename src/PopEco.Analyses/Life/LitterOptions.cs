using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>The options from which births follow.</summary>
internal static class LitterOptions
{
    public static readonly NumberOption Size = new("litter-size", "the young in a litter", ValueRange.Positive);

    public static readonly NumberOption PerYear = new(
        "litters", "the litters of a female in a year", ValueRange.Positive)
    { Default = "1" };

    public static readonly NumberOption FemaleShare = new(
        "female-share", "the share of females", ValueRange.Positive.To(1))
    { Default = "0.5", IsRare = true };

    public static Option[] All => [Size, PerYear, FemaleShare];

    /// <summary>Null when no litter size is given.</summary>
    public static Litters? Read(Arguments arguments) =>
        arguments.Find(Size) is { } size ? new Litters(size, arguments.Get(PerYear), arguments.Get(FemaleShare)) : null;

    public static string Describe(Litters litters) =>
        $"{Show.Count(litters.PerYear, "litter")} of {Show.Exact(litters.Size)} a year to each female, "
        + $"with {Show.Percent(litters.FemaleShare, 3)} females";
}
