using MathNet.Numerics;

namespace PopEco.Methods.Statistics;

/// <summary>A distribution with its link. A binomial response is a proportion, and its total is the weight.</summary>
/// <param name="Link">The linear predictor η of a mean.</param>
/// <param name="Mean">The mean at a linear predictor.</param>
/// <param name="Start">A first mean, at which the link is finite, from a response and its weight.</param>
/// <param name="Row">What a response of weight 1 contributes at a linear predictor.</param>
internal sealed record GlmFamily(
    Func<double, double> Link,
    Func<double, double> Mean,
    Func<double, double, double> Start,
    Func<double, double, GlmFamily.Terms> Row)
{
    public static GlmFamily Poisson { get; } = new(Math.Log, Math.Exp, (y, _) => y + 0.1, PoissonRow);

    /// <summary>Gamma errors with the log link.</summary>
    public static GlmFamily Gamma { get; } = new(Math.Log, Math.Exp, (y, _) => y, GammaRow);

    public static GlmFamily BinomialLogit { get; } = new(p => Math.Log(p / (1 - p)), Logistic, Shrunk, LogitRow);

    /// <summary>Binomial errors with the link ln(−ln(1 − p)).</summary>
    public static GlmFamily BinomialCLogLog { get; } = new(
        p => Math.Log(-SpecialFunctions.Log1p(-p)),
        eta => -Logs.Expm1(-Math.Exp(eta)),
        Shrunk,
        CLogLogRow);

    private static double Logistic(double eta) => 1 / (1 + Math.Exp(-eta));

    private static double LogLogistic(double eta) =>
        Math.Min(eta, 0) - SpecialFunctions.Log1p(Math.Exp(-Math.Abs(eta)));

    private static double Shrunk(double share, double total) => (total * share + 0.5) / (total + 1);

    private static Terms PoissonRow(double y, double eta)
    {
        var mean = Math.Exp(eta);
        return new Terms(CountDeviance(y, eta), y - mean, mean, mean, y == 0 ? mean : double.PositiveInfinity);
    }

    private static Terms GammaRow(double y, double eta)
    {
        var mean = Math.Exp(eta);
        return new Terms(Deviance.Gamma(y, mean), y / mean - 1, y / mean, 1, double.PositiveInfinity);
    }

    private static Terms LogitRow(double y, double eta)
    {
        var (p, q) = (Logistic(eta), Logistic(-eta));
        var deviance = CountDeviance(y, LogLogistic(eta)) + CountDeviance(1 - y, LogLogistic(-eta));
        return new Terms(deviance, y * q - (1 - y) * p, p * q, p * q, BinomialGap(y, p, q));
    }

    private static Terms CLogLogRow(double y, double eta)
    {
        // Beyond these ends the chance is 0 or 1 in a double, and the ratio below would be undefined.
        var hazard = Math.Exp(Math.Clamp(eta, -700, 700));
        var ratio = hazard / Logs.Expm1(hazard);
        var (p, q) = (-Logs.Expm1(-hazard), Math.Exp(-hazard));
        var curvature = y * ratio * Math.Max(hazard / 2, ratio + hazard - 1) + (1 - y) * hazard;
        var deviance = Deviance.Poisson(y, p) + CountDeviance(1 - y, -hazard);
        return new Terms(deviance, y * ratio - (1 - y) * hazard, curvature, hazard * ratio, BinomialGap(y, p, q));
    }

    private static double BinomialGap(double y, double p, double q) =>
        y == 0 ? p : y == 1 ? q : double.PositiveInfinity;

    /// <summary>The Poisson deviance, which stays finite when the mean underflows.</summary>
    private static double CountDeviance(double y, double logMean) =>
        logMean < -700 && y > 0 ? 2 * y * (Math.Log(y) - logMean - 1) : Deviance.Poisson(y, Math.Exp(logMean));

    /// <summary>One row's part in the fit.</summary>
    /// <param name="Deviance">Its deviance.</param>
    /// <param name="Score">The slope of its log-likelihood in η.</param>
    /// <param name="Curvature">Minus the second derivative.</param>
    /// <param name="Information">The expectation of the curvature.</param>
    /// <param name="BoundaryGap">The mean's distance from a response at the end of its range; else infinite.</param>
    internal readonly record struct Terms(
        double Deviance,
        double Score,
        double Curvature,
        double Information,
        double BoundaryGap);
}
