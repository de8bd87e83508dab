using MathNet.Numerics;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>Fits the curved laws of variance to Y = ln(s²/m), which leaves the residuals of ln s².</summary>
internal sealed class VarianceCurves(double[] means, double[] variances)
{
    private const double LeastNelderQ = 1e-8;
    private const double LargestNelderU = 10;
    private const double LeastSlope = 1e-12;

    private readonly double[] x = Array.ConvertAll(means, Math.Log);
    private readonly double[] y = [.. variances.Select((variance, i) => Math.Log(variance / means[i]))];

    /// <summary>Eq. 1.2, with c and d.</summary>
    public CurveSolution? Iwao(Line taylor)
    {
        var ratio = new LinearRatio(means);
        var (middle, low, high) = (y.Average(), x.Min(), x.Max());
        double[][] starts =
        [
            [taylor.At(low) - low, taylor.At(high) - high],
            [middle, middle],
            [middle - 2, middle + 2],
            [middle + 2, middle - 2],
        ];
        Bounds[] bounds = [CurveFitting.LogRange, CurveFitting.LogRange];
        var fit = CurveFitting.Solve(y, (p, i) => Math.Log(ratio.At(p, means[i])), bounds, starts);
        if (fit is null)
        {
            return null;
        }

        var (c, d) = ratio.Coefficients(fit.Parameters);
        return new CurveSolution(c, d, [.. fit.Residuals], mean => mean * ratio.At(fit.Parameters, mean)).IfFinite();
    }

    /// <summary>Eq. 1.42, with q and u.</summary>
    public CurveSolution? Nelder()
    {
        // The first parameter is ln(s²/m − 1) at the central mean, which hardly depends on the second, u.
        var centre = x.Average();
        double LogRatio(IReadOnlyList<double> p, double logMean) =>
            LogOnePlusExp(p[0] + (p[1] - 1) * (logMean - centre));

        var height = Math.Log(Math.Max(0.05, Logs.Expm1(y.Average())));
        double[][] starts = [[height, 2], [height, 1.5], [height, 1], [height, 0], [height - 2, 3]];
        Bounds[] bounds = [CurveFitting.LogRange, Bounds.SearchBox(-LargestNelderU - 1, LargestNelderU + 1)];
        if (CurveFitting.Solve(y, (p, i) => LogRatio(p, x[i]), bounds, starts) is not { Parameters: var best } fit)
        {
            return null;
        }

        var (q, u) = (Math.Exp(best[0] - (best[1] - 1) * centre), best[1]);
        return q < LeastNelderQ || Math.Abs(u) > LargestNelderU
            ? null
            : new CurveSolution(q, u, [.. fit.Residuals], m => m * Math.Exp(LogRatio(best, Math.Log(m)))).IfFinite();
    }

    /// <summary>Eq. 1.41, with a and b, and the mean at its break.</summary>
    public (CurveSolution? Curve, double? Break) TwoPhase()
    {
        if (BestHinge() is not { Slope: var slope, Break: var knee })
        {
            return default;
        }

        double LogRatio(double logMean) => slope * Math.Max(0, logMean - knee);
        double[] residuals = [.. y.Select((value, i) => value - LogRatio(x[i]))];
        var curve = new CurveSolution(
            Math.Exp(-slope * knee), 1 + slope, residuals, mean => mean * Math.Exp(LogRatio(Math.Log(mean))));
        return curve.IfFinite() is null ? default : (curve, Math.Exp(knee));
    }

    private static double LogOnePlusExp(double value) =>
        Math.Max(value, 0) + SpecialFunctions.Log1p(Math.Exp(-Math.Abs(value)));

    /// <summary>
    /// The exact least squares of Y = slope × max(0, X − break). One sweep from the largest mean down keeps the sums of
    /// the points above the break, from which each candidate follows at once.
    /// </summary>
    private Hinge? BestHinge()
    {
        double[] sortedX = [.. x], sortedY = [.. y];
        Array.Sort(sortedX, sortedY);
        Moments ofX = default, ofY = default;
        var (products, distinct) = (0.0, 0);
        Hinge? best = null;
        void Consider(Hinge hinge) =>
            best = hinge.Slope > LeastSlope && hinge.Explained >= (best?.Explained ?? 0) ? hinge : best;

        for (var i = sortedX.Length - 1; i >= 0; i--)
        {
            var offset = sortedX[i] - ofX.Mean;
            (ofX, ofY) = (ofX.With(sortedX[i]), ofY.With(sortedY[i]));
            products += offset * (sortedY[i] - ofY.Mean);
            var before = i > 0 ? sortedX[i - 1] : double.NegativeInfinity;
            if (before == sortedX[i] || ++distinct <= 2)
            {
                continue;
            }

            var reach = ofX.Mean - sortedX[i];
            var aboutBreak = products + ofX.Count * reach * ofY.Mean;
            var pinnedSlope = aboutBreak / (ofX.SumOfSquares + ofX.Count * reach * reach);
            Consider(new Hinge(pinnedSlope, sortedX[i], pinnedSlope * aboutBreak));

            var freeSlope = products / ofX.SumOfSquares;
            var zero = ofX.Mean - ofY.Mean / freeSlope;
            if (zero >= before && zero <= sortedX[i])
            {
                Consider(new Hinge(freeSlope, zero, ofY.Count * ofY.Mean * ofY.Mean + freeSlope * products));
            }
        }

        return best;
    }

    /// <summary>A candidate, with the part of Σ Y² that it removes.</summary>
    private readonly record struct Hinge(double Slope, double Break, double Explained);
}
