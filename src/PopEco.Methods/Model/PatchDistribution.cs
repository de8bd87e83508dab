namespace PopEco.Methods.Model;

/// <summary>How individuals are shared among patches.</summary>
public enum PatchDistribution
{
    /// <summary>Every patch holds exactly the mean, whole or not.</summary>
    Uniform,

    /// <summary>They fall at random.</summary>
    Poisson,

    /// <summary>They are clumped, as a negative binomial.</summary>
    Aggregated,
}
