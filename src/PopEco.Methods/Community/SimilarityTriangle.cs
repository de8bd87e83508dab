using System.Runtime.CompilerServices;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Community;

/// <summary>Computes one index for all pairs. Row a holds the sites after a, and NaN marks an undefined pair.</summary>
internal static class SimilarityTriangle
{
    public static double[][] Of(CommunityTable table, SimilarityIndex index, CancellationToken cancellationToken)
    {
        var rows = table.Rows;
        var values = Array.ConvertAll(rows, row => index switch
        {
            SimilarityIndex.Percentage => Array.ConvertAll(row.Values, value => value / row.Total),
            SimilarityIndex.Sorensen => Vectors.Ones(row.Occupied),
            _ => row.Values,
        });
        double[][] triangle = [.. rows.Select((_, site) => new double[rows.Length - site - 1])];
        Cores.For(
            RowPanel<double>.CountFor(rows.Length),
            panel =>
                Fill(triangle, new RowPanel<double>(rows, values, table.Species.Count, panel), rows, values, index),
            cancellationToken);
        return triangle;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Fill(
        double[][] triangle,
        RowPanel<double> panel,
        SparseRow[] rows,
        double[][] values,
        SimilarityIndex index)
    {
        var lanes = new Lanes<double>[1];
        var sums = Lanes<double>.Flatten(lanes);
        for (var a = 0; a < panel.End - 1; a++)
        {
            if (index is SimilarityIndex.Percentage or SimilarityIndex.BrayCurtis)
            {
                RowPanel<double>.Sum<MinimumTerm>(panel.Cells, rows[a].Columns, values[a], out lanes[0]);
            }
            else
            {
                RowPanel<double>.Sum<ProductTerm>(panel.Cells, rows[a].Columns, values[a], out lanes[0]);
            }

            for (var b = Math.Max(a + 1, panel.First); b < panel.End; b++)
            {
                triangle[a][b - a - 1] = FromSum(index, sums[b - panel.First], rows[a], rows[b]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double FromSum(SimilarityIndex index, double sum, SparseRow a, SparseRow b) => index switch
    {
        _ when a.Occupied == 0 || b.Occupied == 0 => double.NaN,
        SimilarityIndex.Morisita => Overlap.Morisita(sum, a, b) ?? double.NaN,
        SimilarityIndex.Horn => Overlap.Horn(sum, a, b),
        SimilarityIndex.Percentage => Math.Min(1, sum),
        SimilarityIndex.BrayCurtis => Overlap.BrayCurtis(sum, a, b),
        _ => Overlap.Dice(sum, a, b),
    };
}
