using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>Which species share their sampling units, and which keep apart.</summary>
/// <remarks>Morisita, Statistical animal ecology, section 3.</remarks>
public sealed record SpeciesAssociation
{
    private const int DefaultResamples = 9999;

    /// <summary>These make just under a million pairs.</summary>
    private const int MostSpecies = 1414;

    /// <summary>The species compared, counted from 0 in the table: those with any individuals.</summary>
    internal IReadOnlyList<int> Species { get; init; } = [];

    /// <summary>Every pair of them, in the order of the table.</summary>
    public IReadOnlyList<SpeciesPair> Pairs { get; internal init; } = [];

    /// <summary>The number of shuffles behind each p.</summary>
    internal int Shuffles { get; init; }

    /// <summary>Measures and tests the association of every pair of species.</summary>
    /// <param name="table">A table whose sites are the sampling units, the empty ones included.</param>
    /// <param name="level">A pair is associated when its adjusted p is below 1 − level.</param>
    /// <param name="resampling">The shuffles; 9999 by default.</param>
    /// <exception cref="UnsuitableDataException">There are under 3 units, or too few or too many species.</exception>
    public static SpeciesAssociation Of(CommunityTable table, double level = 0.95, Resampling? resampling = null)
    {
        Require.Level(level);
        var (rows, units) = (table.Transposed().Rows, table.Sites.Count);
        int[] present = [.. Enumerable.Range(0, rows.Length).Where(species => rows[species].Occupied > 0)];
        RefuseUnsuitable(present.Length, units);

        var species = Array.ConvertAll(present, index => rows[index]);
        var replicates = new Replicates(resampling, DefaultResamples);
        double[] p = [.. ShuffleTest.Of(species, units, replicates).SelectMany(row => row)];
        var adjusted = Multiplicity.BenjaminiHochberg(p);
        var pairs = new SpeciesPair[p.Length];
        void CompareWithLater(int first)
        {
            var place = first * (2 * species.Length - first - 1) / 2;
            for (var second = first + 1; second < species.Length; second++, place++)
            {
                var (x, y) = (species[first], species[second]);
                var overlap = Overlap.Of(x, y);
                var sign = units * overlap.Products > x.Total * y.Total
                    ? AssociationKind.Positive
                    : AssociationKind.Negative;
                pairs[place] = SpeciesPair.Of(x, y, overlap, units, table.AreCounts) with
                {
                    First = present[first],
                    Second = present[second],
                    P = p[place],
                    AdjustedP = adjusted[place],

                    Association = Tails.IsSignificant(adjusted[place], level) ? sign : AssociationKind.None,
                };
            }
        }

        Cores.For(species.Length, CompareWithLater, resampling?.CancellationToken ?? default);
        return new SpeciesAssociation { Species = present, Pairs = pairs, Shuffles = replicates.Count };
    }

    private static void RefuseUnsuitable(int species, int units)
    {
        if (units < 3)
        {
            throw new UnsuitableDataException(
                $"Association needs at least 3 sampling units, and the table has {units}. Include the empty ones too.");
        }

        if (species is < 2 or > MostSpecies)
        {
            throw new UnsuitableDataException(
                $"Association needs at least 2 species with individuals and at most {MostSpecies}; here there "
                + $"{(species == 1 ? "is" : "are")} {species}.{(species < 2 ? "" : " Pick the species of interest.")}")
            { Setting = species < 2 ? null : "only" };
        }
    }
}
