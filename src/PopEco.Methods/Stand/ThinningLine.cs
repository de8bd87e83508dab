namespace PopEco.Methods.Stand;

/// <summary>One fit of the thinning law w = K ρ^−α.</summary>
public sealed record ThinningLaw
{
    /// <summary>α, which is minus the slope on log axes.</summary>
    public Estimate Alpha { get; internal init; }

    /// <summary>K, the size at a density of 1.</summary>
    public Estimate Constant => LogScale.BackFromBase10(Intercept);

    /// <summary>The test of the given α.</summary>
    public HypothesisTest? Test { get; internal init; }

    internal Estimate Intercept { get; init; }

    /// <summary>The size on the line at a density.</summary>
    public double? SizeAt(double density) =>
        LogScale.Back(Intercept.Value * Math.Log(10) - Alpha.Value * Math.Log(density));

    /// <summary>A stand's density over that of the line for plants of its size; null unless the line falls.</summary>
    public double? RelativeDensity(double density, double size) => Alpha.Value > 0
        ? LogScale.Back(Math.Log(density) + (Math.Log(size) - Intercept.Value * Math.Log(10)) / Alpha.Value)
        : null;

    internal static ThinningLaw Of(Estimate slope, Estimate intercept, HypothesisTest? test) => new()
    {
        Alpha = new Estimate(0 - slope.Value, slope.StandardError, 0 - slope.Upper, 0 - slope.Lower),
        Intercept = intercept,
        Test = test,
    };
}

/// <summary>The largest mean size that stands carry at each density.</summary>
/// <remarks>Hagihara, eqs 11 and 14.</remarks>
public sealed record ThinningLine
{
    /// <summary>The reduced major axis, through the middle of the points.</summary>
    public ThinningLaw ReducedMajorAxis { get; internal init; } = new();

    /// <summary>The least-squares line, also through their middle.</summary>
    public ThinningLaw LeastSquares { get; internal init; } = new();

    /// <summary>The upper boundary, by quantile regression. Its K has no limits.</summary>
    public ThinningLaw Boundary { get; internal init; } = new();

    /// <summary>How the reduced major axis stands to the tested α.</summary>
    public SlopeVerdict? Verdict => Middle.Verdict;

    /// <summary>The squared correlation of log size and log density.</summary>
    public double RSquared => Middle.RSquared;

    /// <summary>The F test of the correlation of log yield and log density; null for a perfect fit.</summary>
    public HypothesisTest? YieldTest { get; internal init; }

    /// <summary>Whether yield rises as density falls, with p below 0.05. Only that shows a thinning line.</summary>
    public bool YieldRises { get; internal init; }

    /// <summary>The number of stands expected above the boundary.</summary>
    internal double ExpectedAbove { get; init; }

    internal ScalingLine Middle { get; init; } = new();

    /// <summary>Fits the three lines.</summary>
    /// <param name="densities">The living plants per unit area in each stand.</param>
    /// <param name="sizes">Their mean weight or volume.</param>
    /// <param name="alpha">The exponent to test.</param>
    /// <param name="quantile">The share of stands under the boundary: at least 0.5, and less than 1.</param>
    /// <param name="level">The level of the intervals.</param>
    /// <exception cref="UnsuitableDataException">
    /// There are under three stands, or density or size is constant.
    /// </exception>
    public static ThinningLine Of(
        IReadOnlyList<double> densities,
        IReadOnlyList<double> sizes,
        double alpha = 1.5,
        double quantile = 0.95,
        double level = 0.95)
    {
        Require.Positive(alpha);
        Require.That(quantile is >= 0.5 and < 1, quantile, "be from 0.5 to below 1");
        Require.Level(level);
        var points = new LogScatter(densities, sizes, "density", "size");
        var axis = points.Fit(LineMethod.ReducedMajorAxis, -alpha, level);
        var regression = points.Fit(LineMethod.LeastSquares, -alpha, level);

        // Yield is unrelated to density exactly when size has the slope −1.
        var yieldTest = points.TestSlope(LineMethod.LeastSquares, -1);
        return new ThinningLine
        {
            Middle = axis,
            ReducedMajorAxis = ThinningLaw.Of(axis.Slope, axis.Intercept, axis.Test),
            LeastSquares = ThinningLaw.Of(regression.Slope, regression.Intercept, regression.Test),
            Boundary = BoundaryOf(points, alpha, quantile, level),
            YieldTest = yieldTest,
            YieldRises = points.IsPerfect
                ? points.Line.Slope < -1 - 1e-5
                : points.Line.Slope < -1 && yieldTest?.P < 0.05,
            ExpectedAbove = Math.Round(densities.Count * (1 - quantile), 9),
        };
    }

    private static ThinningLaw BoundaryOf(LogScatter points, double alpha, double quantile, double level)
    {
        var line = new QuantileLine(points, quantile);
        var (lower, upper) = points.IsPerfect ? (line.Slope, line.Slope) : line.SlopeLimits(level);
        var test = points.IsPerfect ? null : line.Test(-alpha);
        return ThinningLaw.Of(new Estimate(line.Slope, null, lower, upper), new Estimate(line.Intercept), test);
    }
}
