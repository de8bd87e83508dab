namespace PopEco.Methods.Life;

/// <summary>The individuals of each stage found at one census, in one sampling unit or in all.</summary>
public sealed record StageCounts
{
    /// <summary>Counts at a time in days or degree-days.</summary>
    public StageCounts(double time, IReadOnlyList<double?> counts) => (Time, Counts) = (time, counts);

    /// <summary>Counts on a date.</summary>
    public StageCounts(DateTime date, IReadOnlyList<double?> counts) => (Date, Counts) = (date, counts);

    /// <summary>The time; null if a date was given.</summary>
    public double? Time { get; }

    /// <summary>The date; null if a time was given.</summary>
    public DateTime? Date { get; }

    /// <summary>The count of each stage in order of development; null for a stage that is never counted.</summary>
    public IReadOnlyList<double?> Counts { get; }

    /// <summary>The plant or quadrat, where the same ones are counted at every census.</summary>
    public string? Unit { get; init; }
}
