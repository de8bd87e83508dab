namespace PopEco.Methods.Life;

/// <summary>The numbers alive at successive ages, to which every source of a life table comes down.</summary>
/// <param name="Ages">The start of each class, then the end of the last; null for stages.</param>
/// <param name="Alive">The number alive at the start of each class.</param>
internal sealed record SurvivorSchedule(double[]? Ages, double[] Alive)
{
    /// <summary>The number alive after the last class: 0 when all have died, null when it is not known.</summary>
    public double? AliveAtEnd { get; init; } = 0;

    /// <summary>The time left to the last class's animals, where it is known although they outlive it.</summary>
    public double? TimeFromLastClass { get; init; }

    /// <summary>The columns that follow from the schedule, without intervals.</summary>
    public LifeTable ToTable(double radix)
    {
        var scale = radix / Alive[0];
        var rows = new LifeTableRow[Alive.Length];
        double? remaining = 0;
        for (var i = Alive.Length - 1; i >= 0; i--)
        {
            var isLast = i == Alive.Length - 1;
            var (alive, next) = (Alive[i], isLast ? AliveAtEnd : Alive[i + 1]);
            var lived = next is null ? null : (Ages?[i + 1] - Ages?[i]) * (alive + next) / 2;
            remaining = isLast ? TimeFromLastClass ?? lived : remaining + lived;
            rows[i] = new LifeTableRow
            {
                Age = Ages?[i],
                Alive = alive,
                Survivors = new Estimate(alive / Alive[0] * radix),
                Deaths = (alive - next) * scale,
                Mortality = new Estimate(alive > 0 ? (alive - next) / alive : null),
                KillingPower = next > 0 ? Math.Log10(alive / next.Value) : null,
                TimeLived = lived * scale,
                TimeRemaining = remaining * scale,
                Expectancy = new Estimate(alive > 0 ? remaining / alive : null),
            };
        }

        var (firstAge, lifeSpan) = (rows[0].Age, rows[0].Expectancy.Value);
        return new LifeTable
        {
            Rows = [.. rows.Select(row => row with { Deviation = 100 * (row.Age - firstAge - lifeSpan) / lifeSpan })],
            MortalityRatio = AliveAtEnd is null ? null : LateOverEarlyMortality(rows, firstAge + lifeSpan),
        };
    }

    private static double? LateOverEarlyMortality(LifeTableRow[] rows, double? meanAgeAtDeath)
    {
        static double? DeathRate(IEnumerable<LifeTableRow> classes) =>
            classes.Sum(row => row.Deaths) / classes.Sum(row => row.TimeLived);

        var early = Math.Max(1, rows.Count(row => row.Age < meanAgeAtDeath * (1 - 1e-12)));
        var hasLateClass = meanAgeAtDeath is not null && early < rows.Length;
        return hasLateClass ? DeathRate(rows[early..]) / DeathRate(rows[..early]) : null;
    }
}
