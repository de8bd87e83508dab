namespace PopEco.Methods.Pattern;

/// <summary>
/// The rival curves of Z = −ln(1 − p) against the mean m, p being the share of occupied units. Equation numbers are of
/// Yamamura's thesis, and G(w) = ln(w)/(w − 1).
/// </summary>
public enum IncidenceModel
{
    /// <summary>Z = f mᵍ (eq. 1.36).</summary>
    KonoSugino,

    /// <summary>Z = k ln(1 + m/(k μ)): negative binomial colonies of mean size μ (eq. 1.27).</summary>
    IwaoColony,

    /// <summary>Z = m G(c + d m): negative binomial counts under Iwao's law (eq. 1.39).</summary>
    NbIwao,

    /// <summary>Z = m G(a mᵇ⁻¹): negative binomial counts under Taylor's law (eq. 1.40).</summary>
    NbTaylor,
}
