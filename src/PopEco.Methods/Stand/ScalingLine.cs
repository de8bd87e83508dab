namespace PopEco.Methods.Stand;

/// <summary>How a line is laid through points on log axes.</summary>
public enum LineMethod
{
    /// <summary>The reduced, or standardised, major axis: for two measurements that both have error.</summary>
    ReducedMajorAxis,

    /// <summary>Least squares of y on x: for predicting y.</summary>
    LeastSquares,

    /// <summary>The major axis: for errors of the same size on both axes.</summary>
    MajorAxis,
}

/// <summary>How a fitted slope stands to a tested one.</summary>
public enum SlopeVerdict
{
    /// <summary>The test finds no difference.</summary>
    Consistent,

    /// <summary>The fitted slope is further from 0.</summary>
    Steeper,

    /// <summary>The fitted slope is nearer to 0.</summary>
    Shallower,
}

/// <summary>The line log₁₀ Y = a + b log₁₀ X. Without any correlation, the two axis methods give none.</summary>
/// <remarks>Warton, Wright, Falster and Westoby (2006), Biological Reviews 81: 259–291.</remarks>
public sealed record ScalingLine
{
    /// <summary>How it was fitted.</summary>
    public LineMethod Method { get; internal init; }

    /// <summary>The number of points.</summary>
    public int Count { get; internal init; }

    /// <summary>b. The major axis has no limits when they would take in the vertical.</summary>
    public Estimate Slope { get; internal init; }

    /// <summary>a.</summary>
    public Estimate Intercept { get; internal init; }

    /// <summary>10ᵃ, the Y at X = 1.</summary>
    public Estimate Coefficient => LogScale.BackFromBase10(Intercept);

    /// <summary>The squared correlation of the logarithms.</summary>
    public double RSquared { get; internal init; }

    /// <summary>The F test of the given slope; null for a perfect fit, or an axis that slopes the other way.</summary>
    public HypothesisTest? Test { get; internal init; }

    /// <summary>The outcome of that test.</summary>
    public SlopeVerdict? Verdict { get; internal init; }

    /// <summary>Whether the points lie on the line but for rounding.</summary>
    public bool IsPerfectFit { get; internal init; }

    /// <summary>Whether the correlation has p of 0.05 or more, so that the slope of an axis means little.</summary>
    internal bool IsWeak { get; init; }

    /// <summary>Whether the correlation and the tested slope differ in sign.</summary>
    internal bool HasOppositeSign { get; init; }

    /// <summary>The Y on the line at an X.</summary>
    public double? At(double x) => LogScale.Back(Intercept.Value * Math.Log(10) + Slope.Value * Math.Log(x));

    /// <summary>How far a point lies above the line, in log₁₀ units.</summary>
    internal double? Residual(double x, double y) => Math.Log10(y) - Intercept.Value - Slope.Value * Math.Log10(x);

    /// <summary>Where a point lies along the line, on the scale that is uncorrelated with the residuals.</summary>
    internal double? AxisScore(double x, double y)
    {
        var (ofX, ofY) = LogScatter.AxisWeights(Method, Slope.Value ?? 0);
        return Slope.Value is null ? null : ofX * Math.Log10(x) + ofY * Math.Log10(y);
    }
}
