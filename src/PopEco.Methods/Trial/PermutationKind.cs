namespace PopEco.Methods.Trial;

/// <summary>How a permutation p-value was found.</summary>
public enum PermutationKind
{
    /// <summary>There is none.</summary>
    None,

    /// <summary>From every allocation of the values to the treatments.</summary>
    Exact,

    /// <summary>From allocations drawn at random.</summary>
    Random,
}
