namespace PopEco.Methods.Sampling;

/// <summary>The lines that a sequential plan uses.</summary>
public enum SequentialPlanKind
{
    /// <summary>Wald's, for random counts.</summary>
    WaldPoisson,

    /// <summary>Wald's, for aggregated counts at one boundary or more.</summary>
    WaldNegativeBinomial,

    /// <summary>Wald's, for units scored as occupied or empty.</summary>
    WaldBinomial,

    /// <summary>Iwao's, around one critical density.</summary>
    Iwao,
}
