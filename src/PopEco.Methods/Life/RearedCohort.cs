namespace PopEco.Methods.Life;

/// <summary>Individuals' records, gathered into a schedule and into each mother's offspring by age.</summary>
internal sealed class RearedCohort
{
    private readonly List<(int Individual, int Step, double Offspring)> births = [];
    private readonly List<int> lastSteps = [];
    private readonly AgeSteps steps;
    private readonly IncreaseSettings settings;

    public RearedCohort(IReadOnlyList<OffspringRecord> records, IncreaseSettings settings)
    {
        this.settings = settings;
        steps = AgeSteps.Of([.. records.Select(record => record.Age)]);
        var individuals = new Dictionary<string, int>();
        var seen = new HashSet<long>();
        for (var i = 0; i < records.Count; i++)
        {
            var (id, age, offspring) = records[i];
            Require.NonNegative(offspring, nameof(records));
            if (individuals.TryAdd(id, lastSteps.Count))
            {
                lastSteps.Add(0);
            }

            var (individual, step) = (individuals[id], steps.StepOf[i]);
            if (!seen.Add((long)individual * steps.Count + step))
            {
                throw new UnsuitableDataException(
                    $"The age {age} is repeated for the individual {id}. Keep one record for each age, or, if these "
                    + "are individuals of different groups, name the groups.")
                { Index = i, Setting = "compare" };
            }

            lastSteps[individual] = Math.Max(lastSteps[individual], step);
            if (offspring > 0)
            {
                births.Add((individual, step, offspring));
            }
        }
    }

    public int Size => lastSteps.Count;

    /// <summary>lx is the share alive at each step, and mx their mean offspring.</summary>
    public MaternitySchedule Schedule()
    {
        var (alive, born) = (new double[steps.Count], new double[steps.Count]);
        lastSteps.ForEach(step => alive[step]++);
        births.ForEach(birth => born[birth.Step] += birth.Offspring);
        for (var step = steps.Count - 2; step >= 0; step--)
        {
            alive[step] += alive[step + 1];
        }

        return new MaternitySchedule(
            steps,
            Array.ConvertAll(alive, count => count / Size * settings.ImmatureSurvival),
            [.. born.Select((count, step) => count / alive[step] * settings.DaughterShare)]);
    }

    /// <summary>The offspring of those that have any, over the steps at which any are born; null if none are.</summary>
    public OffspringMatrix? Mothers()
    {
        if (births.Count == 0)
        {
            return null;
        }

        var mothers = new Dictionary<int, int>();
        births.ForEach(birth => mothers.TryAdd(birth.Individual, mothers.Count));
        var (first, last) = (births.Min(birth => birth.Step), births.Max(birth => birth.Step));
        var matrix = new OffspringMatrix(mothers.Count, first, last - first + 1);
        births.ForEach(birth => matrix[mothers[birth.Individual], birth.Step - first] = birth.Offspring);
        return matrix;
    }
}
