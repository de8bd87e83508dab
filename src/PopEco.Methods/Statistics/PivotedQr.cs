namespace PopEco.Methods.Statistics;

/// <summary>
/// Householder's QR factorisation of a matrix given as columns. A column that the earlier ones explain, to a tolerance
/// relative to its own length, is pivoted out as aliased; so neither rank nor solution depends on the columns' units.
/// </summary>
internal sealed class PivotedQr
{
    private const double DefaultTolerance = 1e-9;

    // Kept column k holds R above row k, and its reflection from row k down. R's diagonal is held apart.
    private readonly double[][] work;
    private readonly double[] lengths;
    private readonly List<double> diagonal = [];
    private readonly List<int> kept = [];
    private readonly List<int> aliased = [];

    public PivotedQr(IReadOnlyList<double[]> columns, double tolerance = DefaultTolerance)
    {
        work = new double[columns.Count][];
        lengths = new double[columns.Count];
        for (var j = 0; j < work.Length; j++)
        {
            Require.SameLength(columns[0].Length, columns[j].Length, nameof(columns));
            var length = Vectors.Norm(columns[j]);
            lengths[j] = length > 0 ? length : 1;
            work[j] = Rotate(columns[j]);
            var unexplained = Vectors.Norm(work[j].AsSpan(Rank));
            if (unexplained > tolerance * length)
            {
                Keep(j, unexplained);
            }
            else
            {
                aliased.Add(j);
            }
        }
    }

    public int Rank => kept.Count;

    /// <summary>The columns, in order, that add a dimension to those before them.</summary>
    public IReadOnlyList<int> Kept => kept;

    /// <summary>The columns, in order, that add nothing to those before them.</summary>
    public IReadOnlyList<int> Aliased => aliased;

    /// <summary>The least-squares coefficients; 0 for aliased columns.</summary>
    public double[] Solve(ReadOnlySpan<double> response) => BackSubstitute(Rotate(response), Rank);

    /// <summary>The length of the part of a vector that the columns explain.</summary>
    public double ExplainedLength(ReadOnlySpan<double> response) => Vectors.Norm(Rotate(response).AsSpan(0, Rank));

    /// <summary>The diagonal of the hat matrix; empty when there are no columns.</summary>
    public double[] Leverages()
    {
        var leverages = new double[work.Length == 0 ? 0 : work[0].Length];
        for (var k = 0; k < Rank; k++)
        {
            var basis = Vectors.Unit(leverages.Length, k);
            for (var reflection = k; reflection >= 0; reflection--)
            {
                Reflect(basis, reflection);
            }

            Vectors.AddTo(leverages, 1, Vectors.Times(basis, basis));
        }

        return leverages;
    }

    /// <summary>Whether the rows determine the combination L b, whatever the aliased coefficients are.</summary>
    public bool CanEstimate(IReadOnlyList<double> contrast)
    {
        double[] weights = [.. contrast];
        var size = Vectors.Norm([.. weights.Select((weight, j) => weight / lengths[j])]);
        return aliased.TrueForAll(j =>
        {
            var blindSpot = BackSubstitute([.. work[j]], kept.Count(column => column < j));
            blindSpot[j] = -1;
            var blindSize = Vectors.Norm(Vectors.Times(blindSpot, lengths));
            return Math.Abs(Vectors.Dot(weights, blindSpot)) <= 1e-7 * size * blindSize;
        });
    }

    /// <summary>The columns of R⁻¹, whose outer products add up to (X′X)⁻¹.</summary>
    public double[][] InverseFactor() =>
        [.. Enumerable.Range(0, Rank).Select(k => BackSubstitute(Vectors.Unit(Rank, k), Rank))];

    private void Keep(int j, double unexplained)
    {
        var reflection = work[j].AsSpan(Rank);
        var pivot = -Math.CopySign(unexplained, reflection[0]);
        reflection[0] -= pivot;
        foreach (ref var element in reflection)
        {
            element /= -pivot;
        }

        diagonal.Add(pivot);
        kept.Add(j);
    }

    private double[] Rotate(ReadOnlySpan<double> vector)
    {
        var rotated = vector.ToArray();
        for (var k = 0; k < Rank; k++)
        {
            Reflect(rotated, k);
        }

        return rotated;
    }

    private void Reflect(double[] vector, int k)
    {
        var reflection = work[kept[k]].AsSpan(k);
        var part = vector.AsSpan(k);
        Vectors.AddTo(part, -Vectors.Dot(reflection, part) / reflection[0], reflection);
    }

    private double[] BackSubstitute(double[] rotated, int leadingColumns)
    {
        var solution = new double[work.Length];
        for (var k = leadingColumns - 1; k >= 0; k--)
        {
            solution[kept[k]] = rotated[k] / diagonal[k];
            Vectors.AddTo(rotated, -solution[kept[k]], work[kept[k]].AsSpan(0, k));
        }

        return solution;
    }
}
