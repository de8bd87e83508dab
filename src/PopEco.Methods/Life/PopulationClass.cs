namespace PopEco.Methods.Life;

/// <summary>An age class or stage of a population that is counted just before breeding.</summary>
/// <param name="Count">The animals in the class now.</param>
public sealed record PopulationClass(double Count)
{
    /// <summary>The age; null for a stage.</summary>
    public double? Age { get; init; }

    /// <summary>Whether the class holds all older animals too.</summary>
    public bool AndOlder { get; init; }

    /// <summary>The share in the next class a year later; null in every class to read it off the counts.</summary>
    public double? Survival { get; init; }

    /// <summary>The share that is still in this class a year later.</summary>
    public double Stay { get; init; }

    /// <summary>The young born in a year to a female of the class.</summary>
    public double Fecundity { get; init; }

    /// <summary>One-year classes from the ages alive at one time, all breeding alike.</summary>
    /// <exception cref="UnsuitableDataException">An open class is out of place.</exception>
    public static IReadOnlyList<PopulationClass> FromAges(IReadOnlyList<AgeCount> animals, double fecundity)
    {
        var classes = AgeClasses.Of(animals, AgeClasses.Youngest(animals), 1);
        return [.. classes.Counts.Select((count, i) => new PopulationClass(count)
        {
            Age = classes.Age(i),
            AndOlder = classes.IsOpen && i == classes.Counts.Length - 1,
            Fecundity = fecundity,
        })];
    }
}
