using CsCheck;
using PopEco.Methods.Growth;

namespace PopEco.Tests.Methods.Growth;

public class CrowdingCurveTests
{
    [Theory]
    [InlineData(0.146, 1.955, 7, 12, 1)]
    [InlineData(0.1034, 1.245, 30, 57, 1)]
    [InlineData(0.0525, 1.847, 21, 37, 1)]
    [InlineData(0.0421, 1.170, 108, 209, 1)]
    [InlineData(0.0834, 1.125, 76, 149, 1)]
    [InlineData(0.792, 1.197, 4.9, 9.5, 0.1)]
    [InlineData(0.00896, 4.427, 85, 124, 1)]
    [InlineData(0.0274, 3.203, 29, 45, 1)]
    [InlineData(0.00646, 3.037, 122, 194, 1)]
    [InlineData(0.00717, 6.799, 108, 146, 1)]
    [InlineData(0.0114, 7.53, 68, 91, 1)]
    [InlineData(0.0116, 3.12, 68, 107, 1)]
    [InlineData(0.0149, 4.21, 51, 75, 1)]
    public void Yamamuras_tables_2_2_and_2_3_round_as_printed(
        double a, double b, double peak, double threshold, double lastDigit)
    {
        var curve = new CrowdingCurve(a, b);

        Near.Within(peak, curve.PeakDensity, lastDigit / 2);
        Near.Within(threshold, curve.Threshold, lastDigit / 2);
    }

    // Rows b, h and k, given with half the last digit of each printed parameter.
    [Theory]
    [InlineData(0.0148, 5e-5, 1.535, 101, 186, 1)]
    [InlineData(0.848, 5e-4, 1.160, 5.7, 11.2, 0.1)]
    [InlineData(0.000643, 5e-7, 4.977, 1178, 1687, 1)]
    public void Three_rows_of_those_tables_agree_within_the_rounding_of_a_and_b(
        double a, double rounding, double b, double peak, double threshold, double lastDigit)
    {
        var (low, high) = (new CrowdingCurve(a + rounding, b + 5e-4), new CrowdingCurve(a - rounding, b - 5e-4));

        Assert.InRange(peak, low.PeakDensity - lastDigit / 2 ?? 0, high.PeakDensity + lastDigit / 2 ?? 0);
        Assert.InRange(threshold, low.Threshold - lastDigit / 2 ?? 0, high.Threshold + lastDigit / 2 ?? 0);
    }

    [Fact]
    public void Row_n_of_table_2_3_has_no_peak()
    {
        var curve = new CrowdingCurve(0.110, 0.950, 0.711);

        Assert.Null(curve.PeakDensity);
        Assert.Null(curve.Threshold);
    }

    [Fact]
    public void Derivatives_agree_with_differences() => Gen.Select(Gen.Int[3, 60], Gen.Int[3, 30]).Holds(item =>
    {
        var (curve, x) = (new CrowdingCurve(0.1, item.Item1 / 10.0, 7), item.Item2);
        double Slope(Func<double, double> function) => (function(x + 1e-4) - function(x - 1e-4)) / 2e-4;

        Near.Within(Slope(curve.Rate), curve.RateSlope(x), 1e-7);
        Near.Within(Slope(curve.RateSlope), curve.RateCurvature(x), 1e-7);
        Near.Within(Slope(curve.RateCurvature), curve.RateThirdDerivative(x), 1e-7);
        Near.Within(2 * curve.RateSlope(x) + x * curve.RateCurvature(x), curve.OffspringCurvature(x), 1e-12);
    });

    [Theory]
    [InlineData(CurvatureType.Linear, 3.0, 3.0)]
    [InlineData(CurvatureType.TypeIV, 4.0, 3.5, 3.0, 3.0)]
    [InlineData(CurvatureType.TypeIII, 1.0, 2.0, 3.0)]
    [InlineData(CurvatureType.TypeIV, 8.0, 8.0, 6.0, 4.0, 2.0, 0.0)]
    [InlineData(CurvatureType.Mixed, 1.0, 5.0, 1.0)]
    public void Listed_rates_are_typed_by_their_second_differences(CurvatureType type, params double[] rates) =>
        Assert.Equal(type, new TabulatedCurve(rates).Curvature);
}
