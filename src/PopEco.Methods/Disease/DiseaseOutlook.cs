namespace PopEco.Methods.Disease;

/// <summary>What becomes of a pathogen that is still rare.</summary>
public enum DiseaseOutlook
{
    /// <summary>It multiplies from year to year.</summary>
    Persists,

    /// <summary>It does not multiply.</summary>
    Fades,
}
