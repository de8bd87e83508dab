namespace PopEco.Methods.Community;

/// <summary>The similarity of every pair of sites by one index, and the tree that groups them.</summary>
/// <remarks>Morisita, Statistical animal ecology, section 7b.</remarks>
public sealed class Similarity
{
    /// <summary>The triangle and its working copy then take 3 GB.</summary>
    private const int MostSites = 20_000;
    private const double AboveOne = 1 + 1e-14;

    private readonly SparseRow[] sites;
    private readonly double[][] triangle;

    private Similarity(CommunityTable table, SimilarityIndex index, CancellationToken cancellationToken)
    {
        (sites, Index) = (table.Rows, index);
        triangle = SimilarityTriangle.Of(table, index, cancellationToken);
        (MeanSimilarity, UndefinedPairs, PairsAboveOne) = Summarise(triangle);
        var members = SitesForTree();
        Tree = SiteTree.Of(WorkingCopy(members), members, sites.Length, cancellationToken);
    }

    /// <summary>The index used.</summary>
    public SimilarityIndex Index { get; }

    /// <summary>The mean over the pairs of different sites that have a value.</summary>
    public double? MeanSimilarity { get; }

    /// <summary>The number of pairs without a value.</summary>
    internal long UndefinedPairs { get; }

    /// <summary>The number of pairs whose Cλ exceeds 1, as it can for two samples of one community.</summary>
    internal long PairsAboveOne { get; }

    /// <summary>The average-linkage tree of the sites that can all be compared with one another.</summary>
    public SiteTree Tree { get; }

    /// <summary>The similarity of two sites, counted from 0; 1 for a site with itself, unless it is empty.</summary>
    public double? this[int first, int second]
    {
        get
        {
            if (first == second)
            {
                return sites[first].Occupied > 0 ? 1 : null;
            }

            var value = triangle[Math.Min(first, second)][Math.Abs(first - second) - 1];
            return double.IsNaN(value) ? null : value;
        }
    }

    /// <summary>Compares all the sites of a table.</summary>
    /// <param name="table">The community table.</param>
    /// <param name="index">By default Morisita's for counts, and Morisita-Horn for other amounts.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="UnsuitableDataException">There are too few or too many sites, or Cλ lacks counts.</exception>
    public static Similarity Of(
        CommunityTable table,
        SimilarityIndex? index = null,
        CancellationToken cancellationToken = default)
    {
        if (table.Sites.Count is < 2 or > MostSites)
        {
            throw new UnsuitableDataException(
                $"Similarity needs at least 2 sites and at most {MostSites}, and the table has {table.Sites.Count}.");
        }

        if (index == SimilarityIndex.Morisita && !table.AreCounts)
        {
            throw new UnsuitableDataException(
                "Morisita's Cλ needs whole counts of individuals. For cover or biomass choose the index horn.")
            { Setting = nameof(index) };
        }

        var usual = table.AreCounts ? SimilarityIndex.Morisita : SimilarityIndex.Horn;
        return new Similarity(table, index ?? usual, cancellationToken);
    }

    private static (double? Mean, long Undefined, long AboveOne) Summarise(double[][] triangle)
    {
        double sum = 0;
        long pairs = 0, undefined = 0, aboveOne = 0;
        foreach (var row in triangle)
        {
            pairs += row.Length;
            foreach (var value in row)
            {
                sum += double.IsNaN(value) ? 0 : value;
                undefined += double.IsNaN(value) ? 1 : 0;
                aboveOne += value > AboveOne ? 1 : 0;
            }
        }

        return (pairs > undefined ? sum / (pairs - undefined) : null, undefined, aboveOne);
    }

    private int[] SitesForTree()
    {
        var singletonsClash = sites.Count(site => site.Concentration == 0) > 1;
        bool CanJoin(SparseRow site) => Index == SimilarityIndex.Morisita
            ? site.Concentration > 0 || (site.Concentration == 0 && !singletonsClash)
            : site.Occupied > 0;

        return [.. Enumerable.Range(0, sites.Length).Where(site => CanJoin(sites[site]))];
    }

    private double[][] WorkingCopy(int[] members) => members.Length == sites.Length
        ? Array.ConvertAll(triangle, row => row.AsSpan().ToArray())
        : [.. members.Select((a, place) => Array.ConvertAll(members[(place + 1)..], b => triangle[a][b - a - 1]))];
}
