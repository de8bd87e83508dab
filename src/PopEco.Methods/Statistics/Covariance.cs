namespace PopEco.Methods.Statistics;

/// <summary>
/// The covariance of fitted parameters. It is held as a square root, so no variance can come out negative. What the
/// data do not determine has a null standard error.
/// </summary>
internal sealed class Covariance
{
    private const double FullLeverage = 1 - 1e-10;

    private readonly PivotedQr design;
    private readonly double[][] roots;
    private readonly double scale;

    /// <summary>scale × (X′X)⁻¹, from the factorised design or Jacobian, its rows already weighted.</summary>
    public Covariance(PivotedQr design, double scale)
        : this(design, design.InverseFactor(), scale)
    {
    }

    private Covariance(PivotedQr design, double[][] roots, double scale) =>
        (this.design, this.roots, this.scale) = (design, roots, scale);

    private int Size => design.Rank + design.Aliased.Count;

    public double this[int row, int column] => scale * roots.Sum(root => root[row] * root[column]);

    /// <summary>The sandwich HC3, which allows for unequal variances; null when a row has a leverage of 1.</summary>
    public static Covariance? Robust(IReadOnlyList<double[]> jacobian, IReadOnlyList<double> residuals)
    {
        var design = new PivotedQr(jacobian);
        var leverages = design.Leverages();
        if (leverages.Any(leverage => leverage > FullLeverage))
        {
            return null;
        }

        var inverse = design.InverseFactor();
        double[] ShiftWithout(int row)
        {
            double[] values = [.. jacobian.Select(column => column[row] * residuals[row] / (1 - leverages[row]))];
            return Vectors.Combine(inverse, [.. inverse.Select(root => Vectors.Dot(root, values))], jacobian.Count);
        }

        return new Covariance(design, [.. Enumerable.Range(0, leverages.Length).Select(ShiftWithout)], 1);
    }

    public double? StandardError(int parameter) => StandardError(Vectors.Unit(Size, parameter));

    /// <summary>The standard error of L b; with a gradient for L, the delta method.</summary>
    public double? StandardError(IReadOnlyList<double> contrast)
    {
        Require.SameLength(Size, contrast.Count, nameof(contrast));
        double[] weights = [.. contrast];
        var error = Math.Sqrt(scale * roots.Sum(root => Math.Pow(Vectors.Dot(root, weights), 2)));
        return double.IsFinite(error) && design.CanEstimate(weights) ? error : null;
    }
}
