using System.Runtime.CompilerServices;

namespace PopEco.Methods.Pattern;

/// <summary>Finds how far each individual is from its nearest neighbour.</summary>
internal static class NearestNeighbours
{
    /// <summary>The squared distances, in the tree's order.</summary>
    public static double[] SquaredDistances(PointTree tree, CancellationToken cancellationToken)
    {
        var nearest = new double[tree.X.Length];
        tree.ForEachLeaf(leaf =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (leaf.Count == 1 || !leaf.IsOnePosition)
            {
                SearchAround(tree, leaf, nearest.AsSpan(leaf.Start, leaf.Count));
            }
        });
        return nearest;
    }

    /// <summary>Looks within the leaf, and then in the other half of each box above it that is near enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SearchAround(PointTree tree, PointTree.Node leaf, Span<double> nearest)
    {
        ReadOnlySpan<double> x = tree.X.AsSpan(leaf.Start, leaf.Count), y = tree.Y.AsSpan(leaf.Start, leaf.Count);
        CompareWithin(x, y, nearest);
        var furthest = double.PositiveInfinity;
        for (var node = leaf; node?.Sibling is { } sibling; node = node.Parent)
        {
            if (sibling.Box.SquaredGap(leaf.Box) >= furthest)
            {
                continue;
            }

            furthest = 0;
            for (var i = 0; i < nearest.Length; i++)
            {
                if (sibling.Box.SquaredGap(x[i], y[i]) < nearest[i])
                {
                    nearest[i] = Search(tree, sibling, x[i], y[i], nearest[i]);
                }

                furthest = double.MaxNative(furthest, nearest[i]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CompareWithin(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> nearest)
    {
        for (var i = 0; i < nearest.Length; i++)
        {
            var best = double.PositiveInfinity;
            for (var earlier = 0; earlier < i; earlier++)
            {
                var (dx, dy) = (x[earlier] - x[i], y[earlier] - y[i]);
                var square = dx * dx + dy * dy;
                best = double.MinNative(best, square);
                nearest[earlier] = double.MinNative(nearest[earlier], square);
            }

            nearest[i] = best;
        }
    }

    /// <summary>The least squared distance to a point of the node, if that is below the best so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Search(PointTree tree, PointTree.Node node, double x, double y, double best)
    {
        if (node is { Low: { } near, High: { } far })
        {
            var (nearGap, farGap) = (near.Box.SquaredGap(x, y), far.Box.SquaredGap(x, y));
            if (farGap < nearGap)
            {
                (near, far, nearGap, farGap) = (far, near, farGap, nearGap);
            }

            best = nearGap < best ? Search(tree, near, x, y, best) : best;
            return farGap < best ? Search(tree, far, x, y, best) : best;
        }

        var end = node.IsOnePosition ? node.Start + 1 : node.End;
        for (var i = node.Start; i < end; i++)
        {
            var (dx, dy) = (tree.X[i] - x, tree.Y[i] - y);
            best = double.MinNative(best, dx * dx + dy * dy);
        }

        return best;
    }
}
