using PopEco.Methods.Statistics;

namespace PopEco.Methods.Life;

/// <summary>lx and mx at every step from the youngest age listed to the oldest with survivors.</summary>
internal sealed record MaternitySchedule(AgeSteps Steps, double[] Survivors, double[] Offspring)
{
    /// <summary>lx mx.</summary>
    public double[] Maternity => Vectors.Times(Survivors, Offspring);

    /// <summary>Orders a schedule, and fills its gaps with lx on a straight line and no offspring.</summary>
    public static MaternitySchedule Of(IReadOnlyList<ScheduleEntry> entries, IncreaseSettings settings)
    {
        var steps = AgeSteps.Of([.. entries.Select(entry => entry.Age)]);
        int[] order = [.. Enumerable.Range(0, entries.Count).OrderBy(i => steps.StepOf[i])];
        Check(entries, steps, order);

        var radix = Math.Max(1, entries[order[0]].Survivors);
        List<double> survivors = [], offspring = [];
        foreach (var index in order.TakeWhile(i => entries[i].Survivors > 0))
        {
            var alive = entries[index].Survivors / radix * settings.ImmatureSurvival;
            for (var left = steps.StepOf[index] - survivors.Count; left > 0; left--)
            {
                survivors.Add(survivors[^1] + (alive - survivors[^1]) / (left + 1));
                offspring.Add(0);
            }

            survivors.Add(alive);
            offspring.Add(entries[index].Offspring * settings.DaughterShare);
        }

        return new MaternitySchedule(steps, [.. survivors], [.. offspring]);
    }

    /// <summary>The rows at their pivotal ages, completed back to birth, with what follows from any r.</summary>
    public List<ScheduleRow> Rows(double firstAge, double? r)
    {
        var earlier = Math.Floor((firstAge + AgeClasses.Tolerance) / Steps.Width);
        if (earlier > AgeSteps.MostSteps)
        {
            throw new UnsuitableDataException(
                $"From birth to the first age, {firstAge}, is over {AgeSteps.MostSteps} steps of {Steps.Width:G6}. "
                + "Check the ages and their unit.");
        }

        var rows = Enumerable.Range(-(int)earlier, (int)earlier + Survivors.Length).Select(step =>
        {
            var age = firstAge + step * Steps.Width;
            age = step < 0 && age < AgeClasses.Tolerance ? 0 : age;
            return new ScheduleRow
            {
                Age = AgeClasses.Tidy(age),
                Survivors = step < 0 ? 1 + (Survivors[0] - 1) * age / firstAge : Survivors[step],
                Offspring = step < 0 ? 0 : Offspring[step],
            };
        });
        return r is { } rate ? WithStableState([.. rows], rate) : [.. rows];
    }

    /// <summary>b = 1/∫ exp(−r x) l(x) dx, where l runs straight from 1 at birth through the rows to 0.</summary>
    public double BirthRate(double firstAge, double r)
    {
        var pieces = Survivors.Select((alive, i) =>
            LogIntegral(r, firstAge + i * Steps.Width, Steps.Width, alive, Survivors.ElementAtOrDefault(i + 1)));
        return Math.Exp(-Logs.SumOfExponentials([LogIntegral(r, 0, firstAge, 1, Survivors[0]), .. pieces]));
    }

    /// <summary>ln ∫ exp(−r x) l(x) dx over one straight piece, measured from the end that weighs more.</summary>
    private static double LogIntegral(double r, double start, double length, double atStart, double atEnd)
    {
        var (anchor, near, far) = r >= 0 ? (start, atStart, atEnd) : (start + length, atEnd, atStart);
        var (whole, ramp) = DecayIntegrals(Math.Abs(r) * length);
        return Math.Log(length) - r * anchor + Math.Log(near * (whole - ramp) + far * ramp);
    }

    /// <summary>The integrals of exp(−z t) and of t exp(−z t) from 0 to 1, by their series where z is small.</summary>
    private static (double Whole, double Ramp) DecayIntegrals(double z)
    {
        if (z > 0.1)
        {
            var mean = (1 - Math.Exp(-z)) / z;
            return (mean, (mean - Math.Exp(-z)) / z);
        }

        double whole = 0, ramp = 0, term = 1;
        for (var power = 0; power < 12; power++)
        {
            whole += term / (power + 1);
            ramp += term / (power + 2);
            term *= -z / (power + 1);
        }

        return (whole, ramp);
    }

    private static void Check(IReadOnlyList<ScheduleEntry> entries, AgeSteps steps, int[] order)
    {
        foreach (var entry in entries)
        {
            Require.NonNegative(entry.Survivors, nameof(entries));
            Require.NonNegative(entry.Offspring, nameof(entries));
        }

        foreach (var (before, index) in order.Zip(order.Skip(1)))
        {
            var (younger, entry) = (entries[before], entries[index]);
            if (steps.StepOf[before] == steps.StepOf[index])
            {
                throw new UnsuitableDataException(
                    $"The age {entry.Age} is repeated. A schedule has each age once; take several as groups.")
                { Index = index, Setting = "by" };
            }

            if (entry.Survivors > younger.Survivors)
            {
                throw new UnsuitableDataException(
                    $"lx rises from {younger.Survivors} at age {younger.Age} to {entry.Survivors} at age {entry.Age}. "
                    + "It must be the survivors from birth, not the survival of one step.")
                { Index = index };
            }
        }

        var first = entries[order[0]];
        if (first.Survivors == 0 || (first.Survivors > 1 && first.Age > AgeClasses.Tolerance))
        {
            throw new UnsuitableDataException(first.Survivors == 0
                ? "lx is 0 at every age, so there is no population."
                : $"lx starts at {first.Survivors}, so it counts survivors, but at age {first.Age} and not at birth. "
                    + "Add a row for age 0, or give lx as shares of those born.")
            { Index = order[0] };
        }
    }

    private List<ScheduleRow> WithStableState(List<ScheduleRow> rows, double r)
    {
        double[] logWeights = [.. rows.Select(row => Math.Log(row.Survivors) - r * row.Age)];
        var logTotal = Logs.SumOfExponentials(logWeights);
        var logFuture = double.NegativeInfinity;
        for (var i = rows.Count - 1; i >= 0; i--)
        {
            // The future is lx times the value of the next row, discounted by one step.
            var value = rows[i].Offspring + Math.Exp(logFuture - Math.Log(rows[i].Survivors));
            logFuture = Math.Log(value) + Math.Log(rows[i].Survivors) - r * Steps.Width;
            rows[i] = rows[i] with { StableShare = Math.Exp(logWeights[i] - logTotal), ReproductiveValue = value };
        }

        return rows;
    }
}
