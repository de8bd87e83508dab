using CsCheck;
using PopEco.Methods;

namespace PopEco.Tests;

/// <summary>Random community tables, and their plain rows for checking formulas by.</summary>
internal static class Communities
{
    private static readonly Gen<double> Count = Gen.Int[-6, 7].Select(count => Math.Max(0.0, count));

    /// <summary>Rows of small counts, about half of them 0.</summary>
    public static Gen<double[][]> Rows(int fewestSites, int mostSites, int mostSpecies) =>
        Gen.Int[2, mostSpecies].SelectMany(species => Count.Array[species].Array[fewestSites, mostSites]);

    public static CommunityTable Table(params double[][] rows) => CommunityTable.Of(rows);
}
