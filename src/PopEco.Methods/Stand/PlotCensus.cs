namespace PopEco.Methods.Stand;

/// <summary>One plot at one census.</summary>
/// <param name="Density">The living plants per unit area.</param>
/// <param name="Size">Their mean weight or volume.</param>
public readonly record struct PlotCensus(double Density, double Size)
{
    /// <summary>When it was measured; null in a trial with one harvest.</summary>
    public double? Time { get; init; }

    /// <summary>The density as sown or planted.</summary>
    public double? InitialDensity { get; init; }

    /// <summary>The label that ties a plot's censuses together; null for a plot measured once.</summary>
    public string? Plot { get; init; }
}
