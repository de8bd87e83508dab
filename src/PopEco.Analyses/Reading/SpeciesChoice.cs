using PopEco.Tables;

namespace PopEco.Analyses.Reading;

/// <summary>Finds the species that the user named.</summary>
internal static class SpeciesChoice
{
    /// <summary>
    /// Their indices, in the order of the file. The exact spelling wins over one that differs in case.
    /// </summary>
    /// <exception cref="UnsuitableDataException">A name is not among the species.</exception>
    public static int[] Find(IEnumerable<string> names, IReadOnlyList<string> species, Option option)
    {
        List<int> Matching(string name, Func<string, string> fold) =>
            [.. Enumerable.Range(0, species.Count).Where(index => fold(species[index]) == fold(name))];

        List<int> Named(string name) =>
            Matching(name, Folding.Label) is { Count: > 0 } exact ? exact
            : Matching(name, Folding.HeaderKey) is { Count: > 0 } alike ? alike
            : throw new UnsuitableDataException(
                $"{option}: there is no species \"{name}\".{Spelling.Suggest(name, species.Take(1000))} "
                + $"The table has {Show.List(species.Select(label => $"\"{label}\""), most: 20)}.");

        return [.. names.SelectMany(Named).Distinct().Order()];
    }
}
