namespace PopEco.Methods.Statistics;

/// <summary>The least-squares line of y on x, and their correlation, from centred sums.</summary>
internal sealed class Line
{
    private Line(Moments x, Moments y, double sumOfProducts, double rss) =>
        (X, Y, SumOfProducts, Rss) = (x, y, sumOfProducts, rss);

    public Moments X { get; }

    public Moments Y { get; }

    /// <summary>Σ (x − mean x)(y − mean y).</summary>
    public double SumOfProducts { get; }

    public double Rss { get; }

    public double Df => X.Count - 2;

    public double Slope => SumOfProducts / X.SumOfSquares;

    public double Intercept => At(0);

    /// <summary>Pearson's r; null when y is constant.</summary>
    public double? Correlation => Y.SumOfSquares > 0
        ? Math.Clamp(SumOfProducts / Math.Sqrt(X.SumOfSquares) / Math.Sqrt(Y.SumOfSquares), -1, 1)
        : null;

    public double? RSquared => Correlation * Correlation;

    /// <summary>Null with only two points.</summary>
    public double? ResidualVariance => Df > 0 ? Rss / Df : null;

    public double? SlopeError => ResidualVariance is { } variance ? Math.Sqrt(variance / X.SumOfSquares) : null;

    /// <summary>The line; null unless x takes at least two values.</summary>
    public static Line? Fit(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        Require.SameLength(x.Length, y.Length, nameof(y));
        var (ofX, ofY) = (Moments.Of(x), Moments.Of(y));
        if (!(ofX.SumOfSquares > 0))
        {
            return null;
        }

        double products = 0, rss = 0;
        for (var i = 0; i < x.Length; i++)
        {
            products += (x[i] - ofX.Mean) * (y[i] - ofY.Mean);
        }

        for (var i = 0; i < x.Length; i++)
        {
            var residual = y[i] - ofY.Mean - products / ofX.SumOfSquares * (x[i] - ofX.Mean);
            rss += residual * residual;
        }

        return new Line(ofX, ofY, products, rss);
    }

    public double At(double x) => Y.Mean + Slope * (x - X.Mean);

    public Estimate SlopeEstimate(double level) =>
        SlopeError is { } error ? Intervals.Student(Slope, error, Df, level) : new Estimate(Slope);

    /// <summary>The height of the line with Student's limits; at 0, the intercept.</summary>
    public Estimate MeanAt(double x, double level) => HeightAt(x, 0, level);

    /// <summary>The height of the line with limits for one new observation.</summary>
    public Estimate PredictionAt(double x, double level) => HeightAt(x, 1, level);

    /// <summary>The two-sided t test of a slope; null when there is no scatter about the line.</summary>
    public HypothesisTest? TestSlope(double slope = 0) =>
        SlopeError is { } error and > 0 ? HypothesisTest.TwoSidedT((Slope - slope) / error, Df) : null;

    private Estimate HeightAt(double x, double ownVariance, double level)
    {
        var leverage = 1 / X.Count + (x - X.Mean) * (x - X.Mean) / X.SumOfSquares;
        return ResidualVariance is { } variance
            ? Intervals.Student(At(x), Math.Sqrt(variance * (ownVariance + leverage)), Df, level)
            : new Estimate(At(x));
    }
}
