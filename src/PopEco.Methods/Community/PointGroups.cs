namespace PopEco.Methods.Community;

/// <summary>Mapped points gathered into groups: two within a distance of each other are of one group.</summary>
public sealed record PointGroups
{
    /// <summary>The x of each point.</summary>
    internal IReadOnlyList<double> X { get; init; } = [];

    /// <summary>The y of each point.</summary>
    internal IReadOnlyList<double> Y { get; init; } = [];

    /// <summary>The group of each point, numbered from 0 in order of first appearance.</summary>
    public IReadOnlyList<int> GroupOf { get; internal init; } = [];

    /// <summary>The number of points in each group.</summary>
    public IReadOnlyList<double> Sizes { get; internal init; } = [];

    /// <summary>Pairs of points within the distance, just enough to hold each group together.</summary>
    internal IReadOnlyList<(int From, int To)> Links { get; init; } = [];

    /// <summary>Groups points, chains of any length included.</summary>
    public static PointGroups Of(IReadOnlyList<double> x, IReadOnlyList<double> y, double linkDistance)
    {
        Require.SameLength(x.Count, y.Count, nameof(y));
        Require.Positive(linkDistance);
        double[] across = [.. x], up = [.. y];
        Array.ForEach(across, value => Require.Finite(value, nameof(x)));
        Array.ForEach(up, value => Require.Finite(value, nameof(y)));

        var linker = new PointLinker(across, up, linkDistance);
        var (groupOf, sizes) = (new int[x.Count], new List<double>());
        for (var point = 0; point < groupOf.Length; point++)
        {
            var root = linker.Root(point);
            groupOf[point] = root == point ? sizes.Count : groupOf[root];
            if (root == point)
            {
                sizes.Add(0);
            }

            sizes[groupOf[point]]++;
        }

        return new PointGroups { X = across, Y = up, GroupOf = groupOf, Sizes = sizes, Links = linker.Links };
    }
}
