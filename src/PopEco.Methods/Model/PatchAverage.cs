using MathNet.Numerics;
using PopEco.Methods.Growth;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Model;

/// <summary>
/// The mean of f(x + shift) over Poisson or negative binomial counts x, to about ten digits. Small counts are summed
/// outward from the mode; the terms of large ones change so slowly that an integral stands in for their sum.
/// </summary>
internal sealed class PatchAverage
{
    private const int SummedCounts = 1024;
    private const double Negligible = 1e-13;

    private readonly RateCurve curve;
    private readonly int shift;
    private readonly double[] values;

    // The largest value at each count or beyond, which bounds what a tail can add.
    private readonly double[] ceilings;

    public PatchAverage(RateCurve curve, int shift)
    {
        (this.curve, this.shift) = (curve, shift);
        values = new double[Math.Max(SummedCounts, (curve as TabulatedCurve)?.Rates.Count ?? 0)];
        ceilings = new double[values.Length];
        for (var x = values.Length - 1; x >= 0; x--)
        {
            values[x] = curve.Rate(x + shift);
            ceilings[x] = Math.Max(values[x], ceilings[Math.Min(x + 1, values.Length - 1)]);
        }
    }

    /// <summary>The mean for counts with this mean and k; an infinite k is the Poisson.</summary>
    public double Over(double mean, double k)
    {
        if (mean < 1e-280)
        {
            return values[0];
        }

        var law = new NegativeBinomialLaw(Math.Min(mean, 1e250 * k), k);
        var (sum, mass, isComplete) = law.Mean < 1e15 ? SumSmallCounts(law) : SumFromZero(law);
        return isComplete ? sum
            : curve is TabulatedCurve ? sum + values[^1] * Math.Max(0, 1 - mass)
            : sum + IntegrateLargeCounts(law);
    }

    /// <summary>The law's own formula loses digits at vast counts, and this one at a vast k.</summary>
    private static Func<double, double> LogProbability(NegativeBinomialLaw law)
    {
        if (law.K > 1000)
        {
            return law.LogProbability;
        }

        var excess = law.Mean / law.K;
        var constant = -SpecialFunctions.GammaLn(law.K) - law.K * SpecialFunctions.Log1p(excess);
        var decay = SpecialFunctions.Log1p(1 / excess);
        return x => x == 0
            ? -law.K * SpecialFunctions.Log1p(excess)
            : constant + Logs.GammaRatio(x + 1, law.K - 1) - x * decay;
    }

    private (double Sum, double Mass, bool IsComplete) SumFromZero(NegativeBinomialLaw law) =>
        law.K > 1000 ? (0, 0, false) : SumSmallCounts(law);

    private (double Sum, double Mass, bool IsComplete) SumSmallCounts(NegativeBinomialLaw law)
    {
        // P(x + 1)/P(x) = (first + limit × x)/(x + 1).
        var excess = law.Mean / law.K;
        var (first, limit) = (law.Mean / (1 + excess), excess / (1 + excess));
        var start = (int)Math.Clamp(law.Mean - excess, 0, values.Length - 1);
        var atStart = Math.Exp(LogProbability(law)(start));
        var (sum, mass) = (atStart * values[start], atStart);

        var p = atStart;
        for (var x = start; x > 0 && p > 1e-300 && p * x * ceilings[0] > Negligible * sum; x--)
        {
            p *= x / (first + limit * (x - 1));
            (sum, mass) = (sum + p * values[x - 1], mass + p);
        }

        p = atStart;
        for (var x = start + 1; x < values.Length; x++)
        {
            var ratio = (first + limit * (x - 1)) / x;
            p *= ratio;
            (sum, mass) = (sum + p * values[x], mass + p);

            // The rest is less than a geometric series.
            if (p * ceilings[x] <= Negligible * sum * (1 - (ratio > limit ? ratio : limit)) || p < 1e-300)
            {
                return (sum, mass, true);
            }
        }

        return (sum, mass, false);
    }

    private double IntegrateLargeCounts(NegativeBinomialLaw law)
    {
        var spread = Math.Sqrt(1 / law.Mean + 1 / law.K);
        if (spread < 1e-5 || (law.K > 1000 && law.Mean >= 1e15))
        {
            return (curve.Rate(law.Mean * (1 - spread) + shift) + curve.Rate(law.Mean * (1 + spread) + shift)) / 2;
        }

        var logProbability = LogProbability(law);
        double Term(double x) => logProbability(x) is > -600 and var log ? Math.Exp(log) * curve.Rate(x + shift) : 0;
        double Between(double from, double to) => to > from
            ? Integral.Of(t => from * Math.Exp(t) is var x ? x * Term(x) : 0, 0, Math.Log(to / from), 1e-9).Value
            : 0;

        var n = values.Length;
        var low = Math.Max(n - 0.5, law.Mean * (1 - 12 * spread));
        var high = Math.Max(2 * n, law.Mean * (1 + 12 * spread + 36 / law.K));
        var middle = law.Mean > 100 * low ? law.Mean / 10 : low;

        // Euler and Maclaurin's difference between a sum and the integral from half a step before it.
        var (step, wideStep) = (Term(n) - Term(n - 1), Term(n + 1) - Term(n - 2));
        return Between(low, middle) + Between(middle, high) + step / 24 - 17.0 / 5760 * (wideStep - 3 * step);
    }
}
