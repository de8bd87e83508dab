namespace PopEco.Methods.Life;

/// <summary>At what ages animals die, and how long they live. Deaths are put at the middle of their class.</summary>
/// <remarks>Shibata and Yamamoto's Table 3; Morisita, Statistical animal ecology, section 5.</remarks>
public sealed record LifeTable
{
    private const double TypeThreshold = 1.5;

    /// <summary>The classes, youngest first.</summary>
    public IReadOnlyList<LifeTableRow> Rows { get; internal init; } = [];

    /// <summary>The number of animals in the data.</summary>
    public double Animals { get; internal init; }

    /// <summary>The births that head a table of standing ages; null without them.</summary>
    public double? Births { get; internal init; }

    /// <summary>The life expectancy of the first row, e0. With births it has no limits, being fixed by them.</summary>
    public Estimate LifeExpectancy => Rows[0].Expectancy;

    /// <summary>The death rate beyond the mean life span over that before it; null without a late class.</summary>
    public double? MortalityRatio { get; internal init; }

    /// <summary>Type 1 when the mortality ratio is above 1.5 and type 3 below 1/1.5: this project's own rule.</summary>
    public SurvivorshipType? Survivorship => MortalityRatio switch
    {
        null => null,
        > TypeThreshold => SurvivorshipType.Type1,
        < 1 / TypeThreshold => SurvivorshipType.Type3,
        _ => SurvivorshipType.Type2,
    };

    /// <summary>The last row over the first, if some outlive the table; null when all have died.</summary>
    public Estimate? TotalSurvival { get; internal init; }

    /// <summary>The sum of the killing powers when some are still alive at the last row.</summary>
    public double? TotalKillingPower => TotalSurvival?.Value is { } survival ? Math.Log10(1 / survival) : null;

    /// <summary>Whether the data are whole numbers. Densities and the like get no intervals.</summary>
    internal bool IsFromCounts { get; init; }

    /// <summary>The ages of the standing classes that were smoothed because the counts rose with age.</summary>
    internal IReadOnlyList<double> SmoothedAges { get; init; } = [];

    /// <summary>The table of a cohort whose every member was followed until it died.</summary>
    /// <exception cref="UnsuitableDataException">There are no animals, or an open class is out of place.</exception>
    public static LifeTable FromDeaths(IReadOnlyList<AgeCount> deaths, LifeTableSettings? settings = null) =>
        CohortLifeTable.FromDeaths(deaths, Checked(settings, isStanding: false));

    /// <summary>The table of a cohort counted at ages that may be unevenly spaced. A count of 0 closes it.</summary>
    /// <exception cref="UnsuitableDataException">There are no animals, counts rise, or an age repeats.</exception>
    public static LifeTable FromSurvivors(IReadOnlyList<AgeCount> survivors, LifeTableSettings? settings = null) =>
        CohortLifeTable.FromSurvivors(survivors, Checked(settings, isStanding: false));

    /// <summary>The table of the numbers entering successive stages, which has no life expectancy.</summary>
    /// <exception cref="UnsuitableDataException">There are no animals, or the numbers rise.</exception>
    public static LifeTable FromStages(IReadOnlyList<double> entering, LifeTableSettings? settings = null) =>
        CohortLifeTable.FromStages(entering, Checked(settings, isStanding: false));

    /// <summary>The table of the ages alive at one time, in a stationary or steadily growing population.</summary>
    /// <exception cref="UnsuitableDataException">There are no animals, or too few births for them.</exception>
    public static LifeTable FromStanding(IReadOnlyList<AgeCount> animals, LifeTableSettings? settings = null) =>
        StandingLifeTable.Of(animals, Checked(settings, isStanding: true));

    private static LifeTableSettings Checked(LifeTableSettings? settings, bool isStanding)
    {
        settings ??= new LifeTableSettings();
        Require.Positive(settings.Radix);
        Require.Finite(settings.GrowthRate);
        Require.Level(settings.Level);
        Require.Positive(settings.Births ?? 1, nameof(settings.Births));
        Require.NonNegative(settings.Offset ?? 0, nameof(settings.Offset));
        if (!isStanding && settings is not { Births: null, Litters: null, Offset: null })
        {
            throw new ArgumentException("Births, litters and an offset apply to standing ages only.", nameof(settings));
        }

        return settings is { Births: not null, Litters: not null }
            ? throw new ArgumentException("Give either births or litters.", nameof(settings))
            : settings;
    }
}
