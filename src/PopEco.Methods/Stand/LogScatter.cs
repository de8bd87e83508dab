using PopEco.Methods.Statistics;

namespace PopEco.Methods.Stand;

/// <summary>Pairs of measurements as base-10 logarithms, and the lines through them.</summary>
internal sealed class LogScatter
{
    private const double NoCorrelation = 1e-12;

    /// <summary>The names say, in a refusal, what the two measurements are.</summary>
    /// <exception cref="UnsuitableDataException">There are under three pairs, or a measurement is constant.</exception>
    public LogScatter(IReadOnlyList<double> x, IReadOnlyList<double> y, string xName, string yName, string where = "")
    {
        Require.SameLength(x.Count, y.Count, nameof(y));
        (X, Y) = (LogScale.Base10(x, nameof(x)), LogScale.Base10(y, nameof(y)));
        if (X.Length < 3)
        {
            throw new UnsuitableDataException($"A line needs at least 3 rows{where}, but there are {X.Length}.");
        }

        Line = LogScale.Varies(X) && LogScale.Varies(Y) && Line.Fit(X, Y) is { } line
            ? line
            : throw new UnsuitableDataException(
                $"The {(LogScale.Varies(X) ? yName : xName)} is the same in every row{where}, so there is no slope. "
                + "Add rows in which it differs.");
    }

    public double[] X { get; }

    public double[] Y { get; }

    public Line Line { get; }

    public bool IsPerfect => LogScale.IsPerfect(Line.Rss, Syy);

    /// <summary>The slope of the reduced major axis without its sign.</summary>
    public double SpreadRatio => Math.Sqrt(Syy / Sxx);

    private double Sxx => Line.X.SumOfSquares;

    private double Syy => Line.Y.SumOfSquares;

    private double Sxy => Line.SumOfProducts;

    private double Rss => IsPerfect ? 0 : Line.Rss;

    private int Sign => Math.Abs(Line.Correlation ?? 0) < NoCorrelation ? 0 : Math.Sign(Sxy);

    /// <summary>The weights of x and y in a method's axis scores.</summary>
    public static (double OfX, double OfY) AxisWeights(LineMethod method, double slope) => method switch
    {
        LineMethod.ReducedMajorAxis => (slope, 1),
        LineMethod.MajorAxis => (1, slope),
        _ => (1, 0),
    };

    public ScalingLine Fit(LineMethod method, double testedSlope, double level)
    {
        var t = Quantiles.TwoSidedStudent(level, Line.Df);
        var slope = method switch
        {
            LineMethod.LeastSquares => Intervals.Student(Line.Slope, Math.Sqrt(Rss / Line.Df / Sxx), Line.Df, level),
            _ when Sign == 0 => default,
            LineMethod.ReducedMajorAxis => ReducedMajorAxis(t),
            _ => MajorAxis(t),
        };
        var isTestable = method == LineMethod.LeastSquares || Sign == Math.Sign(testedSlope);
        var test = isTestable ? TestSlope(method, testedSlope) : null;
        return new ScalingLine
        {
            Method = method,
            Count = X.Length,
            Slope = slope,
            Intercept = Intercept(slope, level),
            RSquared = Line.RSquared ?? 0,
            Test = test,
            Verdict = test is null ? null
                : test.P >= 1 - level ? SlopeVerdict.Consistent
                : Math.Abs(slope.Value ?? 0) > Math.Abs(testedSlope) ? SlopeVerdict.Steeper
                : SlopeVerdict.Shallower,
            IsPerfectFit = IsPerfect,
            IsWeak = TestSlope(LineMethod.LeastSquares, 0)?.P >= 0.05,
            HasOppositeSign = Sign == -Math.Sign(testedSlope),
        };
    }

    public HypothesisTest? TestSlope(LineMethod method, double slope) =>
        !IsPerfect && Overflow.OrNull(Line.Df * Discord(method, slope)) is { } f
            ? HypothesisTest.F(f, 1, Line.Df)
            : null;

    /// <summary>r²/(1 − r²) for the correlation r between the residuals and the axis scores of a trial slope.</summary>
    public double Discord(LineMethod method, double slope)
    {
        var (ofX, ofY) = AxisWeights(method, slope);
        var covariance = ofX * (Sxy - slope * Sxx) + ofY * (Syy - slope * Sxy);
        return Math.Pow(covariance / (ofX + slope * ofY), 2) / (Sxx * Line.Rss);
    }

    /// <summary>The F test of a squared term added to the least-squares line.</summary>
    public HypothesisTest? TestCurvature()
    {
        var centred = Array.ConvertAll(X, x => x - Line.X.Mean);
        var parabola = LinearFit.Of([Vectors.Ones(X.Length), centred, Vectors.Times(centred, centred)], Y);
        var variance = Math.Max(parabola.Rss, 1e-30 * Syy) / parabola.Df;
        return IsPerfect ? null : NestedModels.FTest(Line.Rss - parabola.Rss, parabola.Rank - 2, variance, parabola.Df);
    }

    private Estimate ReducedMajorAxis(double t)
    {
        var slope = Sign * SpreadRatio;
        var q = t * t * Rss / Syy / Line.Df;
        var factor = Math.Sqrt(q + 1) + Math.Sqrt(q);
        var (inner, outer) = (slope / factor, slope * factor);
        return new Estimate(slope, Math.Sqrt(Rss / Line.Df / Sxx), Math.Min(inner, outer), Math.Max(inner, outer));
    }

    private Estimate MajorAxis(double t)
    {
        var angle = Math.Atan2(2 * Sxy, Sxx - Syy) / 2;
        var slope = Math.Tan(angle);
        var angleError = Math.Sqrt(Sxx * Rss / Line.Df) / double.Hypot(Syy - Sxx, 2 * Sxy);
        var estimate = new Estimate(slope, (1 + slope * slope) * angleError);
        var reach = Math.Asin(Math.Min(1, 2 * t * angleError)) / 2;
        return 2 * t * angleError >= 1 || Math.Abs(angle) + reach >= Math.PI / 2
            ? estimate
            : estimate with { Lower = Math.Tan(angle - reach), Upper = Math.Tan(angle + reach) };
    }

    private Estimate Intercept(Estimate slope, double level)
    {
        if (slope is not { Value: { } b, StandardError: { } slopeError })
        {
            return default;
        }

        var variance = IsPerfect ? 0 : (Rss + Math.Pow(b - Line.Slope, 2) * Sxx) / Line.Df;
        var error = Math.Sqrt(variance / X.Length + Math.Pow(slopeError * Line.X.Mean, 2));
        return Intervals.Student(Line.Y.Mean - b * Line.X.Mean, error, Line.Df, level);
    }
}
