using CsCheck;
using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Statistics;

// Long decimals are from the normal equations, solved by mpmath to 40 digits.
public class LinearFitTests
{
    private static readonly double[] X = [1, 2, 3, 4, 5, 7];
    private static readonly double[] Y = [2.1, 3.9, 6.4, 7.7, 10.6, 13.1];
    private static readonly double[] Ones = Vectors.Ones(6);

    [Fact]
    public void Fits_a_weighted_parabola()
    {
        var fit = LinearFit.Of([Ones, X, Vectors.Times(X, X)], Y, [1, 2, 1, 3, 1, 2]);
        Near.All([-0.275872093023256, 2.25333091085271, -0.047202034883721], fit.Coefficients.Cast<double?>(), 1e-12);
        Near.Equal(1.06138808139535, fit.Rss, 1e-12);
        Near.Equal(0.280038136256716, fit.Contrast([1, 6, 36], 0.95).StandardError, 1e-12);
        Near.Equal(3, fit.Design.Leverages().Sum(), 1e-12);
    }

    [Fact]
    public void Gives_the_robust_covariance()
    {
        static Covariance? RobustOf(double[][] columns) =>
            Covariance.Robust(columns, [.. LinearFit.Of(columns, Y).Residuals]);

        var robust = RobustOf([Ones, X]);
        Near.Equal(0.559421168322336, robust?.StandardError(0), 1e-12);
        Near.Equal(0.208496963027135, robust?.StandardError(1), 1e-12);
        Near.Equal(-0.109380609483879, robust?[0, 1], 1e-12);
        Assert.Null(RobustOf([Ones, [0, 0, 0, 0, 0, 1]]));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e-30)]
    [InlineData(1e30)]
    public void Names_the_aliased_column_in_any_units(double unit)
    {
        double[] first = [unit, unit, unit, 0, 0, 0], second = [0, 0, 0, 1, 1, 1];
        var fit = LinearFit.Of([Ones, first, second, X], Y);
        Assert.Equal([2], fit.Design.Aliased);
        Assert.Equal(3, fit.Df);
        Assert.Null(fit.Coefficient(0, 0.95).Value);
        var fullRank = LinearFit.Of([Ones, second, X], Y);
        Near.Equal(fullRank.Coefficients[0], fit.Contrast([1, unit, 0, 0], 0.95).Value, 1e-10);
        Near.Equal(fullRank.Coefficients[2], fit.Coefficient(3, 0.95).Value, 1e-10);
    }

    [Fact]
    public void Leaves_errors_undefined_without_degrees_of_freedom()
    {
        var fit = LinearFit.Of([[1, 1], [0, 1], [1, 3]], [1, 4]);
        Assert.Equal((2, 0), (fit.Rank, fit.Df));
        Assert.Null(fit.Covariance);
        Assert.Null(fit.TestAgainst(LinearFit.Of([], [1, 4])));
    }

    [Fact]
    public void A_line_matches_the_hand_sums_far_from_the_origin()
    {
        // Sxx = 5, Sxy = 4, Syy = 5.
        var line = Line.Fit([1e9 + 1, 1e9 + 2, 1e9 + 3, 1e9 + 4], [1, 3, 2, 4]);
        Assert.NotNull(line);
        Near.Equal(0.8, line.Slope, 1e-12);
        Near.Equal(0.64, line.RSquared, 1e-12);
        Near.Equal(Math.Sqrt(0.18), line.SlopeError, 1e-12);
        Near.Equal(0.2, line.TestSlope()?.P, 1e-12);
        Near.Equal(Math.Sqrt(0.9 * 1.25), line.PredictionAt(1e9 + 2.5, 0.95).StandardError, 1e-12);
    }

    [Fact]
    public void Constant_values_give_no_line_or_no_correlation()
    {
        Assert.Null(Line.Fit([0.1, 0.1, 0.1], [1, 2, 3]));
        var flat = Line.Fit([1, 2, 3], [0.1, 0.1, 0.1]);
        Assert.Equal((0, null, null), (flat?.Slope, flat?.Correlation, flat?.TestSlope()));
    }

    [Fact]
    public void The_line_and_the_general_fit_agree() => Gen.Double[-9, 9].Array[6].Holds(noise =>
    {
        double[] y = [.. Y.Zip(noise, (value, error) => value + error)];
        var (fit, line) = (LinearFit.Of([Ones, X], y), Line.Fit(X, y));
        Assert.NotNull(line);
        Near.Within(line.MeanAt(0, 0.9).Lower ?? double.NaN, fit.Coefficient(0, 0.9).Lower, 1e-10);
        Near.Within(line.SlopeEstimate(0.9).Upper ?? double.NaN, fit.Coefficient(1, 0.9).Upper, 1e-10);
        Near.Equal(line.TestSlope()?.P ?? double.NaN, fit.TestAgainst(LinearFit.Of([Ones], y))?.P);
    });
}
