using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>
/// A k-d tree: the box around some points is halved across its longer side until few are left. Unlike a grid, it
/// stays fast however tightly the points are clumped. Coincident points share one leaf, whatever their number.
/// </summary>
internal sealed class PointTree
{
    /// <summary>Branches with more points than this are worth a core of their own.</summary>
    private const int SharedWork = 50_000;

    private const int LeafSize = 24;

    /// <summary>Takes over the arrays, and reorders them so that each node's points lie together.</summary>
    public PointTree(double[] x, double[] y)
    {
        (X, Y) = (x, y);
        Root = Build(0, x.Length, null);
    }

    public double[] X { get; }

    public double[] Y { get; }

    public Node Root { get; }

    /// <summary>Visits every leaf, several at once.</summary>
    public void ForEachLeaf(Action<Node> visit) => Visit(Root, visit);

    /// <summary>The number of points that repeat the position of an earlier one.</summary>
    public int CountDuplicates()
    {
        var duplicates = 0;
        ForEachLeaf(leaf =>
        {
            if (DuplicatesIn(leaf) is > 0 and var found)
            {
                Interlocked.Add(ref duplicates, found);
            }
        });
        return duplicates;
    }

    private static void Visit(Node node, Action<Node> visit)
    {
        if (node is not { Low: { } low, High: { } high })
        {
            visit(node);
        }
        else if (Math.Min(low.Count, high.Count) > SharedWork)
        {
            VisitTogether(low, high, visit);
        }
        else
        {
            Visit(low, visit);
            Visit(high, visit);
        }
    }

    private static void VisitTogether(Node low, Node high, Action<Node> visit) =>
        Cores.For(2, side => Visit(side == 0 ? low : high, visit));

    /// <summary>Moves the keys up to the cut to the front, without a branch to mispredict, and counts them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Partition(Span<double> keys, Span<double> others, double cut)
    {
        var low = 0;
        for (var i = 0; i < keys.Length; i++)
        {
            var (key, other) = (keys[i], others[i]);
            (keys[i], others[i]) = (keys[low], others[low]);
            (keys[low], others[low]) = (key, other);
            low += key <= cut ? 1 : 0;
        }

        return low;
    }

    /// <summary>The middle of a side; its start if the two ends are neighbouring numbers.</summary>
    private static double Cut(double from, double to) => from / 2 + to / 2 is var middle && middle < to ? middle : from;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int DuplicatesIn(Node leaf)
    {
        if (leaf.IsOnePosition)
        {
            return leaf.Count - 1;
        }

        var duplicates = 0;
        for (var i = leaf.Start + 1; i < leaf.End; i++)
        {
            var earlier = leaf.Start;
            while (X[earlier] != X[i] || Y[earlier] != Y[i])
            {
                earlier++;
            }

            duplicates += earlier < i ? 1 : 0;
        }

        return duplicates;
    }

    private Node Build(int start, int end, Node? parent)
    {
        Span<double> x = X.AsSpan(start..end), y = Y.AsSpan(start..end);
        var box = new PlotBounds(
            TensorPrimitives.Min(x), TensorPrimitives.Max(x), TensorPrimitives.Min(y), TensorPrimitives.Max(y));
        var node = new Node(start, end, box, parent);
        if (node.Count <= LeafSize || node.IsOnePosition)
        {
            return node;
        }

        var middle = start + (box.Width >= box.Height
            ? Partition(x, y, Cut(box.XMin, box.XMax))
            : Partition(y, x, Cut(box.YMin, box.YMax)));
        (node.Low, node.High) = Math.Min(middle - start, end - middle) > SharedWork
            ? BuildTogether(node, middle)
            : (Build(start, middle, node), Build(middle, end, node));
        return node;
    }

    private (Node Low, Node High) BuildTogether(Node node, int middle)
    {
        int[] edges = [node.Start, middle, node.End];
        var halves = new Node[2];
        Cores.For(2, side => halves[side] = Build(edges[side], edges[side + 1], node));
        return (halves[0], halves[1]);
    }

    /// <summary>The points from a start up to an end, and the least box around them. A leaf has no halves.</summary>
    internal sealed class Node(int start, int end, PlotBounds box, Node? parent)
    {
        public int Start { get; } = start;

        public int End { get; } = end;

        public PlotBounds Box { get; } = box;

        public Node? Parent { get; } = parent;

        public Node? Low { get; set; }

        public Node? High { get; set; }

        public int Count => End - Start;

        public bool IsOnePosition => Box.Width == 0 && Box.Height == 0;

        /// <summary>The other half of its parent.</summary>
        public Node? Sibling => Parent?.Low == this ? Parent.High : Parent?.Low;
    }
}
