using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Statistics;

public class IntegralTests
{
    [Fact]
    public void Integrates_smooth_kinked_and_singular_functions()
    {
        Converges(2, Integral.Of(Math.Sin, 0, Math.PI));
        Converges(0, Integral.Of(Math.Sin, 0, 2 * Math.PI));
        Converges(0.29, Integral.Of(x => Math.Abs(x - 0.3), 0, 1));
        Converges(2, Integral.Of(x => 1 / Math.Sqrt(x), 0, 1));
    }

    [Fact]
    public void Integrates_to_infinity()
    {
        Converges(Math.Exp(-2), Integral.Of(x => Math.Exp(-x), 2, double.PositiveInfinity));
        Converges(Math.E, Integral.Of(Math.Exp, double.NegativeInfinity, 1));
        static double Cauchy(double x) => 1 / (1 + (x - 1) * (x - 1));
        Converges(Math.PI, Integral.Of(Cauchy, double.NegativeInfinity, double.PositiveInfinity));
    }

    [Fact]
    public void Reports_a_divergent_integral() => Assert.False(Integral.Of(x => 1 / x, 0, 1).Converged);

    private static void Converges(double expected, Integral integral)
    {
        Assert.True(integral.Converged);
        Near.Equal(expected, integral.Value, 1e-9);
    }
}
