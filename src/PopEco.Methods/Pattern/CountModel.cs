namespace PopEco.Methods.Pattern;

/// <summary>The distributions that can be fitted to counts.</summary>
public enum CountModel
{
    /// <summary>Individuals placed at random.</summary>
    Poisson,

    /// <summary>Variance m + m²/k (Yamamura's thesis, eq. 1.5).</summary>
    NegativeBinomial,

    /// <summary>Two kinds of unit, each with random counts about its own mean.</summary>
    MixedPoisson,

    /// <summary>Neyman's type A: a Poisson number of clusters, each of Poisson size.</summary>
    NeymanA,

    /// <summary>Thomas's law: a Poisson number of clusters, each a founder and a Poisson number of others.</summary>
    Thomas,
}
