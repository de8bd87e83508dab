using PopEco.Methods.Statistics;

namespace PopEco.Methods.Life;

/// <summary>The life table of the ages alive at one time, whose classes are separate counts.</summary>
internal static class StandingLifeTable
{
    public static LifeTable Of(IReadOnlyList<AgeCount> animals, LifeTableSettings settings)
    {
        var counted = AgeClasses.Of(animals, settings.FirstAge ?? AgeClasses.Youngest(animals), settings.Width);
        CohortLifeTable.RefuseWithoutAnimals(counted.Total);
        var births = settings.Births ?? settings.Litters?.Births(counted.Total);
        var yieldsAgeZero = births is not null && counted.FirstAge < AgeClasses.Tolerance;
        var classes = counted.Shifted(settings.Offset ?? (yieldsAgeZero ? counted.Width : 0));

        LifeTable TableOf(AgeClasses sample) =>
            ScheduleOf(GrowthCorrection.Apply(sample, settings.GrowthRate), births).ToTable(settings.Radix);

        var corrected = GrowthCorrection.Apply(classes, settings.GrowthRate);
        RefuseImpossibleStart(corrected, births);
        var table = TableOf(classes) with
        {
            Animals = classes.Total,
            Births = births,
            IsFromCounts = animals.All(entry => double.IsInteger(entry.Count)),
            SmoothedAges = [.. corrected.ChangedBySmoothing().Select(classes.Age)],
        };
        if (!table.IsFromCounts)
        {
            return table;
        }

        return settings.GrowthRate == 0
            ? table with { Rows = WithLimits(table, classes, settings) }
            : GrowthCorrection.WithBootstrapLimits(table, classes, TableOf, settings);
    }

    private static void RefuseImpossibleStart(AgeClasses classes, double? births)
    {
        var first = classes.Smoothed()[0];
        if (classes.IsOpen && classes.Counts[..^1].Sum() == 0)
        {
            throw new UnsuitableDataException(
                "Every animal is in the open last class, so nothing shows when they die. Add the younger classes.");
        }

        if (births is not null && classes.FirstAge < AgeClasses.Tolerance)
        {
            throw new UnsuitableDataException(
                $"The births take age 0, so the first class ({first:G6} animals) must be older. "
                + "Give it an offset above 0.")
            { Setting = nameof(LifeTableSettings.Offset) };
        }

        if (births < first)
        {
            throw new UnsuitableDataException(
                $"The births, {births:G6}, are fewer than the {first:G6} animals of the first class, who are their "
                + "survivors. Check the births or the litters.");
        }
    }

    private static SurvivorSchedule ScheduleOf(AgeClasses classes, double? births)
    {
        var smoothed = classes.Smoothed();
        var alive = classes.IsOpen ? smoothed[..^1] : smoothed;
        double[] ages = [.. Enumerable.Range(0, alive.Length + 1).Select(classes.Age)];
        var schedule = births is { } born ? new SurvivorSchedule([0, .. ages], [born, .. alive]) : new(ages, alive);

        // However old the open class's animals are, each stands for one width of time lived.
        return classes.IsOpen
            ? schedule with { AliveAtEnd = null, TimeFromLastClass = classes.Width * (alive[^1] / 2 + smoothed[^1]) }
            : schedule;
    }

    private static LifeTableRow[] WithLimits(LifeTable table, AgeClasses classes, LifeTableSettings settings)
    {
        LifeTableRow[] rows = [.. table.Rows];
        var firstClass = table.Births is null ? 0 : 1;
        var older = classes.IsOpen ? classes.Counts[^1] : 0;
        for (var i = rows.Length - 1; i >= firstClass; i--)
        {
            var row = rows[i];
            var survivors = table.Births is { } births
                ? Intervals.Exact(row.Alive, table.Animals, settings.Level).Times(table.Animals / births)
                : Intervals.Ratio(row.Alive, rows[0].Alive, settings.Level);
            var next = i + 1 < rows.Length ? rows[i + 1].Alive : 0;
            var survival = row.Mortality.Value is null ? default : Intervals.Ratio(next, row.Alive, settings.Level);
            rows[i] = row with
            {
                Survivors = survivors.WithLimitsWithin(0, 1).Times(settings.Radix),
                Mortality = survival.WithLimitsWithin(0, 1).Complement(),
                Expectancy = Intervals.Ratio(older, row.Alive, settings.Level).Plus(0.5).Times(classes.Width),
            };
            older += row.Alive;
        }

        rows[0] = rows[0] with { Survivors = new Estimate(settings.Radix, null, settings.Radix, settings.Radix) };
        if (table.Births is not null)
        {
            rows[0] = rows[0] with { Mortality = rows[1].Survivors.Times(1 / settings.Radix).Complement() };
        }

        return rows;
    }
}
