namespace PopEco.Methods.Statistics;

/// <summary>The deviance of one observation, which keeps its digits when the fit is close. 0 ln 0 is 0.</summary>
internal static class Deviance
{
    /// <summary>2 (y ln(y/μ) − y + μ).</summary>
    public static double Poisson(double observed, double mean)
    {
        if (mean < 0 || double.IsPositiveInfinity(mean) || (mean == 0 && observed > 0))
        {
            return double.PositiveInfinity;
        }

        if (observed == 0)
        {
            return 2 * mean;
        }

        var v = (observed - mean) / (observed + mean);
        if (!(Math.Abs(v) < 0.1))
        {
            return 2 * (observed * (Math.Log(observed) - Math.Log(mean)) - observed + mean);
        }

        // ln(y/μ) = 2 artanh v, whose first term cancels against y − μ.
        double series = 0;
        for (var power = 19; power >= 3; power -= 2)
        {
            series = (series + 1.0 / power) * v * v;
        }

        return 2 * v * (observed - mean + 2 * observed * series);
    }

    /// <summary>For a number observed out of a total, and its expected number.</summary>
    public static double Binomial(double observed, double total, double mean) =>
        Poisson(observed, mean) + Poisson(total - observed, total - mean);

    /// <summary>2 ((y − μ)/μ − ln(y/μ)).</summary>
    public static double Gamma(double observed, double mean) => Poisson(1, observed / mean);

    /// <summary>The signed root of the deviance: least squares on these is maximum likelihood.</summary>
    public static double PoissonResidual(double observed, double mean) =>
        Math.CopySign(Math.Sqrt(Poisson(observed, mean)), observed - mean);

    public static double BinomialResidual(double observed, double total, double mean) =>
        Math.CopySign(Math.Sqrt(Binomial(observed, total, mean)), observed - mean);
}
