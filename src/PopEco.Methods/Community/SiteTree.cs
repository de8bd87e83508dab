using PopEco.Methods.Statistics;

namespace PopEco.Methods.Community;

/// <summary>One side of a merge: a single site, or the cluster made at an earlier step.</summary>
public sealed record TreeBranch
{
    /// <summary>Its earliest site, counted from 0 in the table.</summary>
    public int FirstSite { get; internal init; }

    /// <summary>The step that made it, from 1; null for a single site.</summary>
    public int? Step { get; internal init; }

    /// <summary>The number of its sites.</summary>
    public int Size { get; internal init; }
}

/// <summary>The joining of two clusters.</summary>
public sealed record TreeMerge
{
    /// <summary>Its place in the order of merges, from 1.</summary>
    public int Step { get; internal init; }

    /// <summary>The side that holds the earlier site.</summary>
    public TreeBranch Left { get; internal init; } = new();

    /// <summary>The other side.</summary>
    public TreeBranch Right { get; internal init; } = new();

    /// <summary>The mean similarity between the sites of one side and those of the other.</summary>
    public double Similarity { get; internal init; }

    /// <summary>The number of sites on both sides.</summary>
    public int Size => Left.Size + Right.Size;
}

/// <summary>Sites grouped by average linkage (UPGMA).</summary>
public sealed record SiteTree
{
    /// <summary>The merges, from the most similar on.</summary>
    public IReadOnlyList<TreeMerge> Merges { get; internal init; } = [];

    /// <summary>The sites in the tree from left to right, each counted from 0 in the table.</summary>
    public IReadOnlyList<int> Leaves { get; internal init; } = [];

    /// <summary>
    /// The correlation of each pair's similarity with that at which it joins; null without variation.
    /// </summary>
    public double? Cophenetic { get; internal init; }

    private int SitesInTable { get; init; }

    /// <summary>Each site's cluster, numbered from 1 in order of first appearance; null outside the tree.</summary>
    /// <exception cref="UnsuitableDataException">The tree has fewer sites than that.</exception>
    public IReadOnlyList<int?> Cut(int clusters)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(clusters);
        if (clusters > Leaves.Count)
        {
            throw new UnsuitableDataException(
                $"The tree holds {Leaves.Count} of the sites, too few for {clusters} clusters. Ask for fewer.")
            { Setting = nameof(clusters) };
        }

        var joinedTo = Merges.Take(Leaves.Count - clusters)
            .ToDictionary(merge => merge.Right.FirstSite, merge => merge.Left.FirstSite);
        var numbers = new int?[SitesInTable];
        var found = 0;
        foreach (var site in Leaves.Order())
        {
            numbers[site] = joinedTo.TryGetValue(site, out var earlier) ? numbers[earlier] : ++found;
        }

        return numbers;
    }

    /// <summary>The tree of some sites, from the triangle of their similarities, which it overwrites.</summary>
    internal static SiteTree Of(double[][] triangle, int[] members, int sites, CancellationToken cancellationToken)
    {
        var scatter = SumOfSquares(triangle);
        var linkage = new AverageLinkage(triangle);
        var branches = Array.ConvertAll(members, site => new TreeBranch { FirstSite = site, Size = 1 });
        var leaves = Array.ConvertAll(members, site => new List<int> { site });
        var merges = new List<TreeMerge>();
        for (var step = 1; step < members.Length; step++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var (left, right, similarity) = linkage.JoinNext();
            merges.Add(
                new TreeMerge { Step = step, Left = branches[left], Right = branches[right], Similarity = similarity });
            branches[left] = branches[left] with { Step = step, Size = merges[^1].Size };
            leaves[left].AddRange(leaves[right]);
            leaves[right] = [];
        }

        return new SiteTree
        {
            Merges = merges,
            Leaves = leaves.FirstOrDefault() ?? [],
            Cophenetic = CopheneticOf(merges, scatter),
            SitesInTable = sites,
        };
    }

    /// <summary>
    /// A merge's height is the mean of the pairs that it joins, so r² is the variance that heights explain.
    /// </summary>
    private static double? CopheneticOf(List<TreeMerge> merges, double scatter)
    {
        var heights = merges.Aggregate(
            default(Moments),
            (moments, merge) => moments.With(merge.Similarity, (double)merge.Left.Size * merge.Right.Size));
        var varies = merges.Count > 1 && merges[^1].Similarity < merges[0].Similarity * (1 - 1e-12) && scatter > 0;
        return varies ? Math.Min(1, Math.Sqrt(heights.SumOfSquares / scatter)) : null;
    }

    private static double SumOfSquares(double[][] triangle)
    {
        // Sums taken about one of the values do not cancel.
        var origin = triangle is [[var first, ..], ..] ? first : 0;
        double count = 0, sum = 0, squares = 0;
        foreach (var row in triangle)
        {
            count += row.Length;
            foreach (var value in row)
            {
                sum += value - origin;
                squares += (value - origin) * (value - origin);
            }
        }

        return count > 0 ? squares - sum * sum / count : 0;
    }
}
