using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>A least-squares line whose limits allow the scatter to differ from point to point (HC3).</summary>
internal sealed class RobustLine
{
    private const int FewestPoints = 3;

    private readonly double[] x;
    private readonly double level;

    private RobustLine(Line line, double[] x, double[] y, double level)
    {
        (Line, this.x, this.level) = (line, x, level);
        Residuals = new double[x.Length];
        for (var i = 0; i < x.Length; i++)
        {
            Residuals[i] = y[i] - line.At(x[i]);
        }

        // Centred, so that means in the billions do not look collinear with the intercept.
        double[][] design = [Vectors.Ones(x.Length), Array.ConvertAll(x, value => value - line.X.Mean)];
        Covariance = CurveFitting.IsPerfect(line.Rss, y) ? null : Covariance.Robust(design, Residuals);
    }

    public Line Line { get; }

    public double[] Residuals { get; }

    public Estimate Slope => CurveFitting.WithLimits(Line.Slope, Covariance?.StandardError(1), Line.Df, level);

    public Estimate Intercept => CurveFitting.WithLimits(Line.Intercept, ErrorAt(0), Line.Df, level);

    /// <summary>exp(intercept): the multiplier of a power law fitted on log scales.</summary>
    public Estimate Multiplier => CurveFitting.Exponential(Intercept);

    private Covariance? Covariance { get; }

    /// <summary>The line; null unless x takes at least three values.</summary>
    public static RobustLine? Fit(double[] x, double[] y, double level) =>
        x.Distinct().Take(FewestPoints).Count() == FewestPoints && Line.Fit(x, y) is { } line
            ? new RobustLine(line, x, y, level)
            : null;

    /// <summary>The standard error of the line's height.</summary>
    public double? ErrorAt(double position) => Covariance?.StandardError([1, position - Line.X.Mean]);

    public HypothesisTest? Test(Estimate estimate, double value) =>
        estimate is { Value: { } found, StandardError: > 0 and { } error }
            ? HypothesisTest.TwoSidedT((found - value) / error, Line.Df)
            : null;

    /// <summary>The slope that a refit without one point would give.</summary>
    public double SlopeWithout(int point)
    {
        var offset = x[point] - Line.X.Mean;
        var leverage = 1 / Line.X.Count + offset * offset / Line.X.SumOfSquares;
        return Line.Slope - offset * Residuals[point] / (Line.X.SumOfSquares * (1 - leverage));
    }
}
