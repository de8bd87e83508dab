namespace PopEco.Methods.Life;

/// <summary>One census of a <see cref="StageFrequencies"/>.</summary>
public sealed record CensusMeans
{
    /// <summary>Its date, if dates were given.</summary>
    public DateTime? Date { get; internal init; }

    /// <summary>Its time as given, or else the days or degree-days since the first census.</summary>
    public double Time { get; internal init; }

    /// <summary>The mean count of each stage; null for one that was not counted.</summary>
    public IReadOnlyList<double?> Counts { get; internal init; } = [];
}
