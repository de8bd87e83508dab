using PopEco.Methods.Statistics;

namespace PopEco.Methods.Model;

/// <summary>The mean of a bounded function of a gamma variate, integrated over the variate's logarithm.</summary>
internal static class GammaAverage
{
    /// <summary>The shape is mean²/variance; an infinite one is a constant.</summary>
    public static Integral Of(Func<double, double> function, double mean, double shape, double tolerance)
    {
        var spread = 1 / Math.Sqrt(shape);
        if (shape > 1e10)
        {
            return new Integral((function(mean * (1 - spread)) + function(mean * (1 + spread))) / 2, true);
        }

        if (shape < 1e-200 || mean == 0)
        {
            return new Integral(function(0), true);
        }

        // A tiny shape puts nearly all its weight next to 0, in a tail too long to follow; so that part is set aside.
        var atZero = shape < 1e-3 ? function(0) : 0;
        var logPeak = Math.Log(shape) + Logs.PoissonTerm(shape, shape);
        double Weighted(double t)
        {
            var ratio = Math.Exp(t);
            var drop = shape * (shape < 1e4 ? ratio - 1 - t : Deviance.Poisson(1, ratio) / 2);
            return drop < 200 ? Math.Exp(logPeak - drop) * (function(mean * ratio) - atZero) : 0;
        }

        // Beyond these ends the density is below exp(−70) of its peak.
        var reach = 12 * spread + 70 / shape;
        var (knee, top) = (Math.Max(0, -Math.Log(shape)), Math.Log(1 + reach));
        if (shape >= 10)
        {
            return Integral.Of(Weighted, -(12 * spread + 50 / shape), top, tolerance);
        }

        var left = Integral.Of(Weighted, double.NegativeInfinity, knee, tolerance);
        var right = Integral.Of(Weighted, knee, top, tolerance);
        return new Integral(atZero + left.Value + right.Value, left.Converged && right.Converged);
    }
}
