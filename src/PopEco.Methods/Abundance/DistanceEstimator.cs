namespace PopEco.Methods.Abundance;

/// <summary>An estimator of density from distances.</summary>
public enum DistanceEstimator
{
    /// <summary>The one that assumes a random pattern.</summary>
    Random,

    /// <summary>Morisita's first, from each sector on its own.</summary>
    M1,

    /// <summary>Morisita's second, from each point's sectors together.</summary>
    M2,

    /// <summary>The mean of Morisita's two.</summary>
    M0,
}
