namespace PopEco.Methods.Pattern;

/// <summary>The rival laws of the variance s² against the mean m. Equation numbers are of Yamamura's thesis.</summary>
public enum VarianceModel
{
    /// <summary>s² = a mᵇ (eq. 1.1).</summary>
    Taylor,

    /// <summary>s² = c m + d m² (eq. 1.2).</summary>
    Iwao,

    /// <summary>s² = m up to a break, and a mᵇ above it (eq. 1.41).</summary>
    TwoPhase,

    /// <summary>s² = m + q mᵘ (eq. 1.42).</summary>
    Nelder,
}
