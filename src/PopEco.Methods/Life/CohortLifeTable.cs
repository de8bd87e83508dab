using PopEco.Methods.Statistics;

namespace PopEco.Methods.Life;

/// <summary>Life tables of one cohort, in which each class is a part of the class before.</summary>
internal static class CohortLifeTable
{
    public static LifeTable FromDeaths(IReadOnlyList<AgeCount> deaths, LifeTableSettings settings)
    {
        var classes = AgeClasses.Of(deaths, settings.FirstAge ?? 0, settings.Width);
        RefuseWithoutAnimals(classes.Total);
        var isFromCounts = deaths.All(entry => double.IsInteger(entry.Count));
        if (settings.GrowthRate == 0)
        {
            return Finish(ScheduleOf(classes), settings, isFromCounts, classes.IsOpen);
        }

        LifeTable Corrected(AgeClasses sample) =>
            ScheduleOf(GrowthCorrection.Apply(sample, settings.GrowthRate)).ToTable(settings.Radix);

        var table = Corrected(classes) with { Animals = classes.Total, IsFromCounts = isFromCounts };
        return isFromCounts ? GrowthCorrection.WithBootstrapLimits(table, classes, Corrected, settings) : table;
    }

    public static LifeTable FromSurvivors(IReadOnlyList<AgeCount> survivors, LifeTableSettings settings)
    {
        var hasOpenClass = AgeClasses.OpenEntry(survivors) is not null;
        var youngest = (settings.FirstAge ?? 0) - AgeClasses.Tolerance;
        int[] order = [.. Enumerable.Range(0, survivors.Count)
            .Where(i => survivors[i].Age >= youngest)
            .OrderBy(i => survivors[i].Age)];
        for (var i = 1; i < order.Length; i++)
        {
            var (earlier, later) = (survivors[order[i - 1]], survivors[order[i]]);
            if (later.Age - earlier.Age <= AgeClasses.Tolerance)
            {
                throw new UnsuitableDataException(
                    $"The age {later.Age} is listed twice, with {earlier.Count} and {later.Count} survivors. "
                    + "A cohort has one count at each age; analyse several cohorts apart.")
                { Index = order[i] };
            }

            RefuseRise(earlier.Count, later.Count, order[i]);
        }

        var schedule = ScheduleOf([.. order.Select(i => survivors[i].Count)], settings);
        var isFromCounts = schedule.Alive.All(double.IsInteger);
        schedule = schedule with { Ages = [.. order.Select(i => survivors[i].Age)] };
        if (hasOpenClass)
        {
            schedule = schedule with { AliveAtEnd = null };
        }

        return Finish(schedule, settings, isFromCounts, hasOpenClass);
    }

    public static LifeTable FromStages(IReadOnlyList<double> entering, LifeTableSettings settings)
    {
        for (var i = 0; i < entering.Count; i++)
        {
            Require.NonNegative(entering[i], nameof(entering));
            RefuseRise(entering[Math.Max(0, i - 1)], entering[i], i);
        }

        return Finish(ScheduleOf([.. entering], settings), settings, entering.All(double.IsInteger), false);
    }

    public static void RefuseWithoutAnimals(double animals)
    {
        if (animals == 0)
        {
            throw new UnsuitableDataException("There are no animals from the first age on, so there is no life table.");
        }
    }

    private static void RefuseRise(double earlier, double later, int index)
    {
        if (later > earlier)
        {
            throw new UnsuitableDataException(
                $"The survivors rise from {earlier} to {later}, which those of one cohort cannot. "
                + "Check the count, and whether these are deaths or standing ages instead.")
            { Index = index };
        }
    }

    private static SurvivorSchedule ScheduleOf(double[] survivors, LifeTableSettings settings)
    {
        if (settings.GrowthRate != 0)
        {
            throw new ArgumentException("A growth rate does not apply to the survivors of a cohort.", nameof(settings));
        }

        RefuseWithoutAnimals(survivors.FirstOrDefault());
        return new SurvivorSchedule(null, [.. survivors.TakeWhile(count => count > 0)])
        {
            AliveAtEnd = survivors[^1] == 0 ? 0 : null,
        };
    }

    private static SurvivorSchedule ScheduleOf(AgeClasses deaths)
    {
        double[] alive = [.. deaths.Counts];
        for (var i = alive.Length - 2; i >= 0; i--)
        {
            alive[i] += alive[i + 1];
        }

        double[] ages = [.. Enumerable.Range(0, alive.Length + 1).Select(deaths.Age)];
        return new SurvivorSchedule(ages, alive) { AliveAtEnd = deaths.IsOpen ? null : 0 };
    }

    private static LifeTable Finish(
        SurvivorSchedule schedule,
        LifeTableSettings settings,
        bool isFromCounts,
        bool hasOpenClass)
    {
        var table = schedule.ToTable(settings.Radix);
        LifeTableRow[] rows = isFromCounts ? WithLimits(table.Rows, schedule, settings) : [.. table.Rows];
        rows[^1] = rows[^1] with { AndOlder = hasOpenClass };
        return table with
        {
            Rows = rows,
            Animals = schedule.Alive[0],
            IsFromCounts = isFromCounts,
            TotalSurvival = schedule.AliveAtEnd is null ? rows[^1].Survivors.Times(1 / settings.Radix) : null,
        };
    }

    private static LifeTableRow[] WithLimits(
        IReadOnlyList<LifeTableRow> plain,
        SurvivorSchedule schedule,
        LifeTableSettings settings)
    {
        var rows = new LifeTableRow[plain.Count];
        Moments agesAtDeath = default;
        for (var i = rows.Length - 1; i >= 0; i--)
        {
            var row = plain[i];
            var survivors = i == 0
                ? new Estimate(1, null, 1, 1)
                : Intervals.Exact(row.Alive, plain[0].Alive, settings.Level);
            row = row with { Survivors = survivors.Times(settings.Radix) };
            if (row.Alive - (i + 1 < rows.Length ? plain[i + 1].Alive : schedule.AliveAtEnd) is { } deaths)
            {
                row = row with { Mortality = Intervals.Exact(deaths, row.Alive, settings.Level) };
                if (schedule is { Ages: { } ages, AliveAtEnd: 0 })
                {
                    var halfWidth = (ages[i + 1] - ages[i]) / 2;
                    agesAtDeath = agesAtDeath.With(ages[i] + halfWidth, deaths);
                    var lifeSpans = agesAtDeath with { Mean = row.Expectancy.Value ?? halfWidth };
                    row = row with { Expectancy = Intervals.AboveFloor(lifeSpans, halfWidth, settings.Level) };
                }
            }

            rows[i] = row;
        }

        return rows;
    }
}
