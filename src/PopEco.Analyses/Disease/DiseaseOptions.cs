using PopEco.Methods.Disease;

namespace PopEco.Analyses.Disease;

/// <summary>The options that state a disease model.</summary>
internal static class DiseaseOptions
{
    public const string Assumptions =
        "The model suits a pathogen that passes through the vector's eggs, is also picked up from sick plants and does "
        + "the vector no harm, where the vectors of a region mix once a year.";

    public static readonly NumberOption Vertical = new(
        "vertical", "the yearly probability of transmission through eggs", ValueRange.Share)
    { IsRequired = true };

    public static readonly NumberOption Horizontal = new(
        "horizontal", "the yearly probability of transmission through plants", ValueRange.Share)
    { IsRequired = true };

    public static readonly NumberOption PatchSize = new(
        "patch-size", "the sampling units in a patch within which infection spreads", ValueRange.Positive)
    { Default = "1" };

    public static readonly NumberOption Resistant = new(
        "resistant", "the share of the area under resistant varieties", ValueRange.Share)
    { Default = "0" };

    public static readonly VarianceLawOptions Laws = new(ValueRange.From(1), ValueRange.Positive);

    public static Option[] All => [Vertical, Horizontal, PatchSize, .. Laws.All, Resistant];

    /// <summary>Yamamura's estimates for rice stripe virus, with 25 plants as the sampling unit.</summary>
    public static (Option, string)[] RiceStripe =>
        [(Vertical, "0.8"), (Horizontal, "0.085"), (PatchSize, "2.7"), (Laws.Iwao, "0.11,4.07")];

    /// <exception cref="CommandException">There is no variance law, or there are two.</exception>
    public static DiseaseModel Read(Arguments arguments)
    {
        var law = Laws.Read(arguments) ?? throw new CommandException(
            $"Say how the vectors are spread, with one of {Laws.Iwao}, {Laws.K} or {Laws.Taylor}. For vectors spread "
            + $"at random, give {Laws.Iwao} 0,1.",
            Laws.Iwao);
        return new DiseaseModel(arguments.Get(Vertical), arguments.Get(Horizontal), law)
        {
            PatchSize = arguments.Get(PatchSize),
            Resistant = arguments.Get(Resistant),
        };
    }

    /// <summary>The model in words, for a methods paragraph.</summary>
    public static string Describe(DiseaseModel model) =>
        $"Yamamura's (2000) model with yearly transmission probabilities of {Show.Exact(model.Vertical)} through eggs "
        + $"and {Show.Exact(model.Horizontal)} through plants, a patch size of {Show.Exact(model.PatchSize)}, "
        + (model.Resistant > 0 ? $"resistant varieties on {Show.Level(model.Resistant)} of the area, " : "")
        + $"and the variance of vectors per patch from {VarianceLawOptions.Describe(model.Law)}";

    /// <summary>The notes of a result that takes the parameters as known.</summary>
    public static void AddNotes(ResultBuilder result, Arguments arguments)
    {
        if (!arguments.Has(PatchSize))
        {
            result.Note(
                $"No {PatchSize} was given, so infection is taken to spread within exactly one sampling unit. The "
                + "result depends strongly on this; disease fit estimates it.");
        }

        result.Note(Assumptions);
        result.Note(
            "The parameters are taken as exact, so there are no intervals. To see how much they matter, run again "
            + "with the limits from disease fit.");
    }

    public static void WarnOfThreshold(ResultBuilder result, double? criticalDensity)
    {
        result.WarnIf(
            criticalDensity is null,
            "never-invades",
            "Nothing is passed on through plants, so no crowding or density of vectors lets the pathogen multiply.");
        result.WarnIf(
            criticalDensity == 0,
            "always-invades",
            "Even the sparsest vectors reach the critical crowding, so thinning them cannot stop the pathogen.");
    }
}
