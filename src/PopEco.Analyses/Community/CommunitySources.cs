namespace PopEco.Analyses.Community;

/// <summary>The works that several analyses of communities cite.</summary>
internal static class CommunitySources
{
    public const string Fisher =
        "Fisher, R. A., Corbet, A. S. and Williams, C. B. (1943) The relation between the number of species and the "
        + "number of individuals in a random sample of an animal population. Journal of Animal Ecology 12: 42-58.";

    public const string Morisita1959 =
        "Morisita, M. (1959) Measuring of interspecific association and similarity between communities. Memoirs of "
        + "the Faculty of Science, Kyushu University, Series E 3: 65-80.";

    public const string IndependentCatches =
        "The intervals assume that individuals were caught independently of one another. Where they come in clumps, "
        + "swarms or litters, the intervals are too narrow.";
}
