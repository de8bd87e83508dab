namespace PopEco.Methods.Life;

/// <summary>Where a population is heading.</summary>
public enum PopulationTrend
{
    /// <summary>It grows.</summary>
    Increasing,

    /// <summary>It just replaces itself.</summary>
    Stationary,

    /// <summary>It shrinks.</summary>
    Decreasing,
}
