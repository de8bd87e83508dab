namespace PopEco.Methods.Community;

/// <summary>
/// A measure of how alike two sites are: 0 when they share no species, about 1 when they are the same.
/// </summary>
public enum SimilarityIndex
{
    /// <summary>Morisita's Cλ, for counts. It hardly depends on sample size, and can exceed 1.</summary>
    Morisita,

    /// <summary>The Morisita-Horn index, which also suits cover and biomass.</summary>
    Horn,

    /// <summary>Whittaker's sum of the lesser shares.</summary>
    Percentage,

    /// <summary>Bray and Curtis's, which responds to total abundance too.</summary>
    BrayCurtis,

    /// <summary>Dice's or Sørensen's, of presence alone.</summary>
    Sorensen,
}
