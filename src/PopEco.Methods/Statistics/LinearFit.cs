namespace PopEco.Methods.Statistics;

/// <summary>
/// Linear least squares. The design is a list of columns; an intercept is <see cref="Vectors.Ones"/>.
/// </summary>
internal sealed class LinearFit
{
    private readonly double[] coefficients;

    private LinearFit(IReadOnlyList<double[]> columns, double[] response, double[] weights)
    {
        var roots = Array.ConvertAll(weights, Math.Sqrt);
        double[][] weightedColumns = [.. columns.Select(column => Vectors.Times(column, roots))];
        Design = new PivotedQr(weightedColumns);
        coefficients = Design.Solve(Vectors.Times(response, roots));
        Fitted = Vectors.Combine(columns, coefficients, response.Length);
        double[] residuals = [.. response.Zip(Fitted, (observed, fitted) => observed - fitted)];
        Residuals = residuals;
        Rss = Vectors.SumOfSquares(Vectors.Times(residuals, roots));
        Df = weights.Count(weight => weight > 0) - Rank;
    }

    /// <summary>The factorised design, which knows the aliased columns and the leverages.</summary>
    public PivotedQr Design { get; }

    /// <summary>One for each column; 0 for an aliased one.</summary>
    public IReadOnlyList<double> Coefficients => coefficients;

    public IReadOnlyList<double> Fitted { get; }

    /// <summary>Observed less fitted, unweighted.</summary>
    public IReadOnlyList<double> Residuals { get; }

    /// <summary>The weighted residual sum of squares. A perfect fit leaves rounding error here, seldom 0.</summary>
    public double Rss { get; }

    public int Rank => Design.Rank;

    /// <summary>The residual degrees of freedom.</summary>
    public int Df { get; }

    public double? ResidualVariance => Df > 0 ? Rss / Df : null;

    public Covariance? Covariance =>
        field ??= ResidualVariance is { } variance ? new Covariance(Design, variance) : null;

    public static LinearFit Of(
        IReadOnlyList<double[]> columns,
        IReadOnlyList<double> response,
        IReadOnlyList<double>? weights = null)
    {
        Require.SameLength(response.Count, weights?.Count ?? response.Count, nameof(weights));
        foreach (var column in columns)
        {
            Require.SameLength(response.Count, column.Length, nameof(columns));
        }

        return new LinearFit(columns, [.. response], [.. weights ?? Vectors.Ones(response.Count)]);
    }

    public Estimate Coefficient(int column, double level) => Contrast(Vectors.Unit(coefficients.Length, column), level);

    /// <summary>
    /// L b with its standard error and Student's limits; all null when the design cannot estimate it.
    /// </summary>
    public Estimate Contrast(IReadOnlyList<double> contrast, double level)
    {
        Require.SameLength(coefficients.Length, contrast.Count, nameof(contrast));
        if (!Design.CanEstimate(contrast))
        {
            return default;
        }

        var value = Vectors.Dot([.. contrast], coefficients);
        return Covariance?.StandardError(contrast) is { } error
            ? Intervals.Student(value, error, Df, level)
            : new Estimate(value);
    }

    /// <summary>The F test of what this model adds to a smaller one nested in it.</summary>
    public HypothesisTest? TestAgainst(LinearFit smaller) =>
        NestedModels.FTest(smaller.Rss - Rss, Rank - smaller.Rank, ResidualVariance, Df);
}
