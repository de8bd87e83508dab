namespace PopEco.Analyses.Growth;

/// <summary>The user's names for a series of counts.</summary>
/// <param name="Time">What the times are.</param>
/// <param name="Count">What was counted.</param>
/// <param name="DayZero">The first date, when the times are days from it.</param>
internal sealed record SeriesNames(string Time, string Count, DateTime? DayZero)
{
    private static readonly string[] Units = ["minute", "hour", "day", "week", "month", "year", "generation"];

    public string TimeAxis => DayZero is { } date ? $"Days from {date:yyyy-MM-dd}" : Time;

    /// <summary>"per year".</summary>
    public string PerUnit => DayZero is not null ? "per day"
        : Time.ToLowerInvariant().TrimEnd('s') is var word && Units.Contains(word) ? $"per {word}"
        : $"per unit of {Time}";
}
