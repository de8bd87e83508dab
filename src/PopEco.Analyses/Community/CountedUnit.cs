namespace PopEco.Analyses.Community;

/// <summary>What the counts of a distribution are of, in the words of its report.</summary>
/// <param name="One">A thing that has a count: "genus".</param>
/// <param name="Many">Its plural.</param>
/// <param name="Members">What is counted in each: "species".</param>
internal sealed record CountedUnit(string One, string Many, string Members)
{
    public static CountedUnit Species { get; } = new("species", "species", "individuals");

    public static CountedUnit Genera { get; } = new("genus", "genera", "species");

    public static CountedUnit Groups { get; } = new("group", "groups", "points");

    public static string Capital(string word) => char.ToUpperInvariant(word[0]) + word[1..];
}
