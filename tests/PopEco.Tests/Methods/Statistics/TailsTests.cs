using CsCheck;
using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Statistics;

// Tabled values are from mpmath at 40 digits.
public class TailsTests
{
    [Theory]
    [InlineData(1e-20, 0.01, 0.634557920548997, 0.365442079451003)]
    [InlineData(0.3, 0.5, 0.561421973919, 0.438578026081)]
    [InlineData(3, 2.5, 0.693781081586722, 0.306218918413278)]
    [InlineData(600, 3, 1.0, 4.78664267869132e-256)]
    [InlineData(2, 20, 6.44373139311209e-14, 0.999999999999936)]
    [InlineData(1003000, 1000000, 0.998638259353782, 0.00136174064621759)]
    [InlineData(99950000, 100000000, 2.85464213995863e-7, 0.999999714535786)]
    [InlineData(1000005000000.0, 1000000000000.0, 0.999999713336534, 2.8666346583726e-7)]
    public void Gamma_tails(double x, double shape, double lower, double upper)
    {
        Near.Equal(lower, Tails.GammaLower(x, shape), 1e-8);
        Near.Equal(upper, Tails.GammaUpper(x, shape), 1e-8);
    }

    [Theory]
    [InlineData(5000, 3, -4983.65836079774)]
    [InlineData(0.001, 3, -1.66541716666649e-10)]
    [InlineData(2.5, 3, -0.609149628127714)]
    [InlineData(1001000000000.0, 1000000000000.0, -499674.743161646)]
    public void Log_of_the_upper_gamma_tail(double x, double shape, double expected) =>
        Near.Equal(expected, Tails.LogGammaUpper(x, shape), 1e-11);

    [Theory]
    [InlineData(0.2, 0.5, 0.5, 0.295167235300867)]
    [InlineData(0.9, 3, 4, 0.99873)]
    [InlineData(1e-30, 2, 5, 1.5e-59)]
    [InlineData(0.01, 0.001, 50, 0.999436901021022)]
    [InlineData(0.4999, 1000000000, 1000000000, 1.87204719514943e-19)]
    [InlineData(2e-12, 3, 1000000000000.0, 0.323323583818019)]
    [InlineData(1e-11, 3, 1000000000000.0, 0.997230604284625)]
    [InlineData(0.3, 300, 500, 2.99846298694979e-6)]
    public void Beta_tail(double x, double u, double v, double expected) =>
        Near.Equal(expected, Tails.BetaLower(x, u, v), 1e-10);

    [Theory]
    [InlineData(1e-9)]
    [InlineData(2)]
    [InlineData(1e100)]
    public void Student_and_F_tails_match_their_closed_forms(double x)
    {
        Near.Equal(2 * Math.Atan(1 / x) / Math.PI, Tails.StudentTwoSided(x, 1), 1e-12);
        Near.Equal(Math.Pow(1 + x / 2, -2), Tails.FUpper(x, 2, 4), 1e-12);
        Near.Equal(Math.Exp(-x), Tails.FUpper(x, 2, double.PositiveInfinity), 1e-12);
    }

    [Fact]
    public void The_normal_tail_holds_far_out() => Near.Equal(7.61985302416053e-24, Tails.NormalUpper(10), 1e-9);

    [Theory]
    [InlineData(0.025, 0.1, 5.79171024552145e-17)]
    [InlineData(1e-12, 5, 0.0103893448525018)]
    [InlineData(0.975, 50, 64.7805985929183)]
    public void Gamma_quantiles(double p, double shape, double expected) =>
        Near.Equal(expected, Quantiles.Gamma(p, shape), 1e-11);

    [Theory]
    [InlineData(1e-12)]
    [InlineData(0.3)]
    [InlineData(0.999999)]
    public void Quantiles_match_their_closed_forms(double p)
    {
        Near.Equal(Math.Tan(Math.PI * p / 2), Quantiles.TwoSidedStudent(p, 1), 1e-9);
        Near.Equal(Math.Pow(p, 1 / 7.0), Quantiles.Beta(p, 7, 1), 1e-12);
        Near.Equal(-1e13 / Math.Log(p), Quantiles.BetaOdds(p, 1e13, 1), 1e-9);
    }

    [Fact]
    public void Quantiles_invert_the_tails_at_any_shape() =>
        Gen.Select(Gen.Double[0.001, 0.999], Gen.Double[-1, 13], Gen.Double[-1, 13]).Holds(drawn =>
        {
            var (p, u, v) = (drawn.Item1, Math.Pow(10, drawn.Item2), Math.Pow(10, drawn.Item3));
            Near.Equal(p, Tails.BetaOddsLower(Quantiles.BetaOdds(p, u, v), u, v));
            Near.Equal(p, Tails.GammaLower(Quantiles.Gamma(p, u), u));
        });

    [Fact]
    public void Quantiles_reach_the_ends_of_their_ranges()
    {
        Assert.Equal((0, double.PositiveInfinity), (Quantiles.Gamma(0, 2), Quantiles.Gamma(1, 2)));
        Assert.Equal((0, 1), (Quantiles.Beta(0, 2, 3), Quantiles.Beta(1, 2, 3)));
        Assert.Equal((0, 1), (Quantiles.Beta(0.5, 0, 3), Quantiles.Beta(0.5, 2, 0)));
    }
}
