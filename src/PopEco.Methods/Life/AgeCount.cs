namespace PopEco.Methods.Life;

/// <summary>A number of animals of one age. Entries of the same age add up.</summary>
/// <param name="Age">The age, or the start of the age class.</param>
/// <param name="Count">How many animals; 1 for an entry that is a single animal.</param>
/// <param name="AndOlder">Whether the entry is an open class such as "10+", holding the older animals too.</param>
public readonly record struct AgeCount(double Age, double Count = 1, bool AndOlder = false);
