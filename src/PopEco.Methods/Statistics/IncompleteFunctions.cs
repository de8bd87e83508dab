namespace PopEco.Methods.Statistics;

/// <summary>
/// The smaller tails of the gamma and beta distributions, behind <see cref="Tails"/>. Math.NET's subtract log-gammas,
/// which costs a digit for each digit of the shape.
/// </summary>
internal static class IncompleteFunctions
{
    private const int MostTerms = 10_000_000;

    /// <summary>P(shape, x) by its series, for x below shape + 1.</summary>
    public static double GammaLower(double x, double shape)
    {
        double term = 1, sum = 1;
        for (var n = 1; term > 1e-17 * sum && n < MostTerms; n++)
        {
            term *= x / (shape + n);
            sum += term;
        }

        return Math.Min(1, sum * Math.Exp(Logs.PoissonTerm(shape, x)));
    }

    /// <summary>ln Q(shape, x) by its continued fraction, for x from shape + 1.</summary>
    public static double LogGammaUpper(double x, double shape) =>
        Logs.PoissonTerm(shape, x)
        + Math.Log(shape / ContinuedFraction(x - shape + 1, n => (n * (shape - n), x - shape + 1 + 2 * n)));

    /// <summary>
    /// I_x(a, b) with y = 1 − x, by a continued fraction that converges for x below (a + 1)/(a + b + 2).
    /// </summary>
    public static double BetaLower(double x, double y, double a, double b)
    {
        var shortfall = a * y - b * x + 1;
        (double, double) Term(double n)
        {
            var odd = a + (2 * n - 1);
            var shared = n * (b - n) * x / odd;
            var numerator = shared * x * (a + b + (n - 1)) * ((a + (n - 1)) / odd);
            return (numerator, n + shared + (a + n) / (odd + 2) * (shortfall + n * (1 + y)));
        }

        var fraction = ContinuedFraction(a / (a + 1) * shortfall, Term);
        return Math.Min(1, Math.Exp(Logs.BinomialTerm(a, b, x, y)) / (1 / a + 1 / b) / fraction);
    }

    /// <summary>first + a₁/(b₁ + a₂/(b₂ + …)), by Lentz's method.</summary>
    private static double ContinuedFraction(double first, Func<double, (double A, double B)> term)
    {
        double value = first, c = first, d = 0, change = 0;
        for (var n = 1; Math.Abs(change - 1) > 1e-15 && n < MostTerms; n++)
        {
            var (a, b) = term(n);
            d = 1 / (b + a * d);
            c = b + a / c;
            change = c * d;
            value *= change;
        }

        return value;
    }
}
