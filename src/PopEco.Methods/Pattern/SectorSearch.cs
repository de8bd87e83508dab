using System.Runtime.CompilerServices;

namespace PopEco.Methods.Pattern;

/// <summary>
/// Finds the n-th nearest individual in a sector, on a plot whose opposite edges are joined. Boxes outside the sector
/// are passed over, so a vacant sector costs no more than a full one. Each core needs a search of its own.
/// </summary>
internal sealed class SectorSearch(PointMap map, int sectors, int order)
{
    /// <summary>Puts an individual that lies on the line between two sectors into the later one.</summary>
    private const double Nudge = 1e-9;

    /// <summary>More than the rounding error of a direction, so that no box is passed over wrongly.</summary>
    private const double Slack = 1e-13;

    private readonly PointTree tree = map.Tree;
    private readonly double width = map.Bounds.Width;
    private readonly double height = map.Bounds.Height;
    private readonly double radius = RadiusIn(map.Bounds);

    /// <summary>The least squared distances so far, rising.</summary>
    private readonly double[] nearest = new double[order];

    private (double X, double Y) centre;
    private (double X, double Y) shift;
    private (double Sin, double Cos) firstEdge;
    private (double Sin, double Cos) lastEdge;
    private int sector;

    /// <summary>Beyond this the joined plot would overlap itself.</summary>
    public static double RadiusIn(PlotBounds bounds) => Math.Min(bounds.Width, bounds.Height) / 2;

    /// <summary>The distance from a point of the plot; null if the sector is vacant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double? Distance(double x, double y, int inSector)
    {
        (centre, sector) = ((x, y), inSector);
        if (sectors > 1)
        {
            firstEdge = Math.SinCos(Math.Tau * (sector - Nudge) / sectors);
            lastEdge = Math.SinCos(Math.Tau * (sector + 1 - Nudge) / sectors);
        }

        nearest.AsSpan().Fill(radius * radius * (1 + Slack));
        ReadOnlySpan<int> copies = [0, -1, 1];
        foreach (var across in copies)
        {
            foreach (var up in copies)
            {
                shift = (across * width, up * height);
                Search(tree.Root, SquaredGap(tree.Root));
            }
        }

        return Math.Sqrt(nearest[^1]) is var distance && distance <= radius ? distance : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(PointTree.Node node, double squaredGap)
    {
        if (squaredGap >= nearest[^1] || (sectors > 1 && !MayReachSector(Offsets(node.Box))))
        {
            return;
        }

        if (node is not { Low: { } near, High: { } far })
        {
            Scan(node);
            return;
        }

        var (nearGap, farGap) = (SquaredGap(near), SquaredGap(far));
        if (farGap < nearGap)
        {
            (near, far, nearGap, farGap) = (far, near, farGap, nearGap);
        }

        Search(near, nearGap);
        Search(far, farGap);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scan(PointTree.Node leaf)
    {
        var end = leaf.IsOnePosition ? Math.Min(leaf.End, leaf.Start + nearest.Length) : leaf.End;
        for (var i = leaf.Start; i < end; i++)
        {
            var (dx, dy) = (tree.X[i] - centre.X - shift.X, tree.Y[i] - centre.Y - shift.Y);
            var square = dx * dx + dy * dy;
            if (square < nearest[^1] && IsOwnCopy(i) && (sectors == 1 || SectorOf(dx, dy) == sector))
            {
                Insert(square);
            }
        }
    }

    /// <summary>An individual exactly half the plot away is in reach both ways round, and must count once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOwnCopy(int i) =>
        width * Math.Floor((tree.X[i] - centre.X) / width + 0.5) == shift.X
        && height * Math.Floor((tree.Y[i] - centre.Y) / height + 0.5) == shift.Y;

    private int SectorOf(double dx, double dy) =>
        ((int)Math.Floor(sectors * Math.Atan2(dy, dx) / Math.Tau + Nudge) + sectors) % sectors;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Insert(double square)
    {
        var place = nearest.Length - 1;
        for (; place > 0 && nearest[place - 1] > square; place--)
        {
            nearest[place] = nearest[place - 1];
        }

        nearest[place] = square;
    }

    /// <summary>A box as seen from the sample point, rounded just as the offsets of its individuals are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PlotBounds Offsets(PlotBounds box) => new(
        box.XMin - centre.X - shift.X,
        box.XMax - centre.X - shift.X,
        box.YMin - centre.Y - shift.Y,
        box.YMax - centre.Y - shift.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double SquaredGap(PointTree.Node node) => Offsets(node.Box).SquaredGap(0, 0);

    /// <summary>Whether a corner lies left of the sector's first edge, and a corner right of its last.</summary>
    private bool MayReachSector(PlotBounds box)
    {
        double Reach(double towardsX, double towardsY) =>
            towardsX * (towardsX > 0 ? box.XMax : box.XMin) + towardsY * (towardsY > 0 ? box.YMax : box.YMin);

        var slack = Slack * (Math.Abs(box.XMin) + Math.Abs(box.XMax) + Math.Abs(box.YMin) + Math.Abs(box.YMax));
        return Reach(-firstEdge.Sin, firstEdge.Cos) >= -slack && Reach(lastEdge.Sin, -lastEdge.Cos) >= -slack;
    }
}
