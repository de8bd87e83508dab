using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace PopEco.Methods.Community;

/// <summary>
/// Joins clusters by average linkage, overwriting a triangle of similarities. A cluster goes by its earliest member.
/// Averaging never raises a row's highest value, so a row is searched afresh only when its old one would win.
/// </summary>
internal sealed class AverageLinkage
{
    /// <summary>Means that differ only by rounding are ties, which go to the earliest members.</summary>
    private const double Tie = 1 - 1e-13;
    private const double Gone = double.NegativeInfinity;
    private const int Unknown = -1;

    private readonly double[][] triangle;
    private readonly double[] ceilings;
    private readonly int[] partners;
    private readonly int[] sizes;

    public AverageLinkage(double[][] triangle)
    {
        this.triangle = triangle;
        (ceilings, partners) = (new double[triangle.Length], new int[triangle.Length]);
        sizes = [.. Enumerable.Repeat(1, triangle.Length)];
        for (var cluster = 0; cluster < triangle.Length; cluster++)
        {
            FindPartner(cluster);
        }
    }

    /// <summary>Joins the two most similar clusters; the left is the earlier, and names the new cluster.</summary>
    public (int Left, int Right, double Similarity) JoinNext()
    {
        int left;
        while (partners[left = FirstHighest(ceilings)] == Unknown)
        {
            FindPartner(left);
        }

        var (right, similarity) = (partners[left], ceilings[left]);
        Join(left, right);
        return (left, right, similarity);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int FirstHighest(double[] values)
    {
        var least = TensorPrimitives.Max<double>(values) * Tie;
        var place = 0;
        while (values[place] < least)
        {
            place++;
        }

        return place;
    }

    private void FindPartner(int cluster)
    {
        var row = triangle[cluster];
        var place = row.Length > 0 ? FirstHighest(row) : 0;
        (partners[cluster], ceilings[cluster]) = (cluster + 1 + place, row.Length > 0 ? row[place] : Gone);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Join(int left, int right)
    {
        var rightShare = (double)sizes[right] / (sizes[left] + sizes[right]);
        (sizes[left], sizes[right]) = (sizes[left] + sizes[right], 0);
        for (var other = 0; other < sizes.Length; other++)
        {
            if (sizes[other] > 0 && other != left)
            {
                ref var toLeft = ref Between(other, left);
                ref var toRight = ref Between(other, right);
                toLeft += rightShare * (toRight - toLeft);
                toRight = Gone;
                partners[other] = partners[other] == left || partners[other] == right ? Unknown : partners[other];
            }
        }

        Between(left, right) = ceilings[right] = Gone;
        FindPartner(left);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref double Between(int a, int b) => ref a < b ? ref triangle[a][b - a - 1] : ref triangle[b][a - b - 1];
}
