namespace PopEco.Methods.Pattern;

/// <summary>How individuals are spread.</summary>
public enum SpatialPattern
{
    /// <summary>There are too few individuals to tell.</summary>
    Undetermined,

    /// <summary>No departure from a random pattern was detected, which does not prove that there is none.</summary>
    Random,

    /// <summary>More clumped than at random.</summary>
    Aggregated,

    /// <summary>More even than at random.</summary>
    Uniform,
}
