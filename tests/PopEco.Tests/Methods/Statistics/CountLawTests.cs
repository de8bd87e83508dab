using CsCheck;
using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Statistics;

// Tabled values are from mpmath at 40 digits.
public class CountLawTests
{
    [Theory]
    [InlineData(2, 3.5, -1.68762124356921, 0.320847198862134, 0.864111774599567)]
    [InlineData(100, 3.5, -241.963078706027, 1.0, 8.55226939936897e-106)]
    [InlineData(3000100000.0, 3000000000.0, -13.4965424108854, 0.966055575426607, 0.0339458002808969)]
    public void Poisson(double x, double mean, double log, double atMost, double atLeast) =>
        Matches(new PoissonLaw(mean), x, log, atMost, atLeast);

    [Theory]
    [InlineData(0, 2, 0.5, -0.80471895621705, 0.447213595499958, 1.0)]
    [InlineData(3, 2, 0.5, -2.63730041996536, 0.804984471899924, 0.266569703380069)]
    [InlineData(400, 2, 0.5, -93.6305491982983, 1.0, 1.08043683899771e-40)]
    [InlineData(7, 5, 1000000000000.0, -2.25909597402821, 0.86662832592947, 0.237816537027427)]
    [InlineData(1, 5, 1e-06, -13.8155261829129, 0.999985575154669, 1.54248297064893e-5)]
    [InlineData(2000000000.0, 1000000000, 2, -22.6438242947666, 0.908421805483067, 0.0915781946634586)]
    public void Negative_binomial(double x, double mean, double k, double log, double atMost, double atLeast) =>
        Matches(new NegativeBinomialLaw(mean, k), x, log, atMost, atLeast);

    [Theory]
    [InlineData(3, 10, 0.25, -1.38516584774009, 0.775875091552734, 0.474407196044922)]
    [InlineData(90, 100, 0.25, -97.1609898630293, 1.0, 6.60171631632709e-43)]
    [InlineData(250040000, 1000000000, 0.25, -14.7101515385967, 0.998256445343944, 0.00174396341037889)]
    public void Binomial(double x, double trials, double chance, double log, double atMost, double atLeast) =>
        Matches(new BinomialLaw(trials, chance), x, log, atMost, atLeast);

    [Theory]
    [InlineData(3, 20, 7, 9, -1.02838179326081, 0.630030959752322, 0.727554179566563)]
    [InlineData(2, 100000000000000.0, 100, 80, -47.2137652612061, 1.0, 3.12839999984061e-21)]
    [InlineData(0, 500, 100, 80, -19.6495955405871, 2.92609946743645e-9, 1.0)]
    [InlineData(60, 500, 100, 80, -75.0097666883456, 1.0, 2.74685043429206e-33)]
    public void Hypergeometric(double x, double all, double m, double n, double log, double atMost, double atLeast) =>
        Matches(new HypergeometricLaw(all, m, n), x, log, atMost, atLeast);

    [Fact]
    public void Tails_are_sums_of_probabilities_also_in_degenerate_laws() =>
        Gen.Select(Gen.Int[0, 6], Gen.Int[0, 6], Gen.Int[-1, 7]).Holds(drawn =>
        {
            var (a, b, x) = drawn;
            CountLaw[] laws =
            [
                new PoissonLaw(a),
                new NegativeBinomialLaw(a, 2.0 / b),
                new BinomialLaw(a, b / 6.0),
                new HypergeometricLaw(6, a, b),
            ];
            Assert.All(laws, law =>
            {
                var sum = Enumerable.Range(-1, x + 2).Sum(count => law.Probability(count));
                Near.Within(sum, law.AtMost(x), 1e-12);
                Near.Within(1 - sum, law.AtLeast(x + 1), 1e-12);
            });
        });

    [Theory]
    [InlineData(1000000000000000.0, 3, 103.616329184732)]
    [InlineData(0.2, 7.5, 6.40247753383822)]
    [InlineData(1000000000, -2.5, -51.808164587991)]
    [InlineData(5, 10000000000.0, 220258509400.762)]
    public void Differences_of_log_gammas(double x, double n, double expected) =>
        Near.Equal(expected, Logs.GammaRatio(x, n), 1e-13);

    [Fact]
    public void Logs_of_choices_and_of_sums()
    {
        Near.Equal(Math.Log(1e15 * (1e15 - 1) / 2), Logs.Choose(1e15, 1e15 - 2), 1e-14);
        Assert.Equal(double.NegativeInfinity, Logs.Choose(3, 4));
        Near.Equal(-2000 + Math.Log(2), Logs.SumOfExponentials([-2000, -2000, double.NegativeInfinity]), 1e-15);
        Assert.Equal(double.NegativeInfinity, Logs.SumOfExponentials([double.NegativeInfinity]));
    }

    private static void Matches(CountLaw law, double x, double log, double atMost, double atLeast)
    {
        Near.Within(log, law.LogProbability(x), 1e-10);
        Near.Equal(atMost, law.AtMost(x), 1e-8);
        Near.Equal(atLeast, law.AtLeast(x), 1e-8);
    }
}
