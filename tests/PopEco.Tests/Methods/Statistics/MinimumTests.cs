using CsCheck;
using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Statistics;

public class MinimumTests
{
    [Fact]
    public void Places_a_smooth_minimum_to_eight_digits() => Gen.Double[0.01, 50].Holds(rate =>
    {
        double Curve(double x) => 100 + Math.Exp(x) / rate - x;
        Near.Within(Math.Log(rate), Minimum.Scan(Curve, -10, 10).X, 1e-9);
        Near.Within(Math.Log(rate), Minimum.Near(Curve, 0, 0.1, -10, 10).X, 1e-8);
    });

    [Fact]
    public void Finds_the_deeper_dip_although_the_grid_favours_the_other()
    {
        var best = Minimum.Scan(x => Math.Min(Math.Pow(x - 2, 2), 9 * Math.Pow(x - 7.4, 2) - 1), 0, 10, 11);
        Near.Equal(7.4, best.X, 1e-9);
        Assert.False(best.OnBound);
    }

    [Fact]
    public void Ends_exactly_on_a_bound()
    {
        Assert.Equal(new Optimum(0, 1, true), Minimum.Scan(x => 1 + x * x, 0, 1));
        Assert.Equal(new Optimum(0.3, 0.3, true), Maximum.Scan(x => x, 0.1, 0.3));
        Assert.Equal(new Optimum(9, 9, true), Maximum.Near(x => x, 1, 0.1, 0, 9));
    }

    [Fact]
    public void Finds_a_dip_between_an_end_and_the_next_point() =>
        Near.Equal(1e-4, Minimum.Scan(x => Math.Pow(x - 1e-4, 2), 0, 1).X);

    [Fact]
    public void Copes_with_kinks_and_undefined_stretches()
    {
        Near.Equal(0.37, Minimum.Scan(x => Math.Max(0.37 - x, 5 * (x - 0.37)), 0, 1).X, 1e-9);
        Near.Equal(1, Minimum.Scan(x => x - Math.Log(x), -5, 5).X, 1e-9);
        Assert.Equal(double.PositiveInfinity, Minimum.Scan(_ => double.NaN, 0, 1).Value);
    }
}
