namespace PopEco.Methods.Life;

/// <summary>The settings of <see cref="StageFrequencies"/>.</summary>
public sealed record StageSettings
{
    /// <summary>Each stage's duration, in the unit of time; null for the Kiritani-Nakasuji-Manly method.</summary>
    public IReadOnlyList<double>? Durations { get; init; }

    /// <summary>The temperatures that turn dates into degree-days; null to turn them into days.</summary>
    public Weather? Weather { get; init; }

    /// <summary>The temperature above which degree-days are summed. The weather needs it.</summary>
    public double? DevelopmentalZero { get; init; }

    /// <summary>The temperature above which development is no faster; null for none.</summary>
    public double? MaxTemperature { get; init; }

    /// <summary>The level of the intervals.</summary>
    public double Level { get; init; } = 0.95;
}
