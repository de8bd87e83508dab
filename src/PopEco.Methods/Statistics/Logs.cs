using MathNet.Numerics;

namespace PopEco.Methods.Statistics;

/// <summary>Logarithms of sums, factorials and probabilities, in forms that neither overflow nor cancel.</summary>
internal static class Logs
{
    /// <summary>ln Σ exp(x); −∞ for no terms.</summary>
    public static double SumOfExponentials(ReadOnlySpan<double> logs)
    {
        double largest = double.NegativeInfinity, sum = 0;
        foreach (var log in logs)
        {
            largest = Math.Max(largest, log);
        }

        foreach (var log in logs)
        {
            sum += Math.Exp(log - largest);
        }

        return double.IsFinite(largest) ? largest + Math.Log(sum) : largest;
    }

    /// <summary>exp(x) − 1 with all its digits. Math.NET's stops its series early, and errs by up to 1e-7.</summary>
    public static double Expm1(double x)
    {
        // Kahan's device: the rounding of exp(x) cancels against that of its logarithm.
        var grown = Math.Exp(x);
        return grown == 1 ? x : Math.Abs(x) < 0.5 ? (grown - 1) * (x / Math.Log(grown)) : grown - 1;
    }

    /// <summary>ln Γ(x + n) − ln Γ(x), for positive x and x + n, however large x is beside n.</summary>
    public static double GammaRatio(double x, double n) =>
        (x - 0.5) * SpecialFunctions.Log1p(n / x) + n * (Math.Log(x + n) - 1) + StirlingError(x + n) - StirlingError(x);

    /// <summary>The logarithm of n choose k, neither of which need be whole; −∞ unless k is from 0 to n.</summary>
    public static double Choose(double n, double k)
    {
        var fewer = Math.Min(k, n - k);
        return fewer < 0
            ? double.NegativeInfinity
            : GammaRatio(n - fewer + 1, fewer) - SpecialFunctions.GammaLn(fewer + 1);
    }

    /// <summary>ln(mean^x exp(−mean)/x!) for any real x from 0, in the saddle-point form.</summary>
    public static double PoissonTerm(double x, double mean) =>
        x == 0 ? -mean : -Deviance.Poisson(x, mean) / 2 - StirlingError(x) - Math.Log(2 * Math.PI * x) / 2;

    /// <summary>
    /// The log binomial probability for real counts. Both p and q = 1 − p are given, to keep their digits.
    /// </summary>
    public static double BinomialTerm(double successes, double failures, double p, double q)
    {
        var trials = successes + failures;
        var exponent = -(Deviance.Poisson(successes, trials * p) + Deviance.Poisson(failures, trials * q)) / 2;
        return successes == 0 || failures == 0
            ? exponent
            : exponent + StirlingError(trials) - StirlingError(successes) - StirlingError(failures)
                + Math.Log((1 / successes + 1 / failures) / (2 * Math.PI)) / 2;
    }

    /// <summary>ln x! less Stirling's approximation to it.</summary>
    private static double StirlingError(double x)
    {
        if (x < 15)
        {
            return SpecialFunctions.GammaLn(x + 1) - (x + 0.5) * Math.Log(x) + x - Constants.LogSqrt2Pi;
        }

        var u = 1 / (x * x);
        return (1.0 / 12 - u * (1.0 / 360 - u * (1.0 / 1260 - u * (1.0 / 1680 - u / 1188)))) / x;
    }
}
