using MathNet.Numerics;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Growth;

/// <summary>Two neighbouring counts, as a point of the difference diagram.</summary>
public sealed record CountPair
{
    /// <summary>The earlier time.</summary>
    public double Time { get; internal init; }

    /// <summary>The time to the next count.</summary>
    public double Step { get; internal init; }

    /// <summary>The earlier count, averaged over replicates.</summary>
    public double Count { get; internal init; }

    /// <summary>The later count.</summary>
    public double NextCount { get; internal init; }

    /// <summary>The increase as a share of the earlier count.</summary>
    public double Rate => (NextCount - Count) / Count;

    /// <summary>The rate that the line gives for this step.</summary>
    public double? Fitted { get; internal init; }

    /// <summary>The rate converted to the median step, so that one line serves all pairs.</summary>
    internal double? RateAtMedianStep { get; init; }
}

/// <summary>Morisita's line: under logistic growth the increase per head is A − B × the later count.</summary>
/// <remarks>
/// Morisita (1965), eqs 4 to 7. The later count stands on both axes, so there are no intervals. The line needs three
/// pairs; with fewer, its members are null.
/// </remarks>
public sealed record DifferenceDiagram
{
    private const int FewestPairs = 3;

    /// <summary>The pairs in order of time, without those that start from 0.</summary>
    public IReadOnlyList<CountPair> Pairs { get; internal init; } = [];

    /// <summary>Whether the pairs' steps differ. A and B then refer to the median step.</summary>
    internal bool HasUnequalSteps { get; init; }

    /// <summary>The intercept, exp(rτ) − 1.</summary>
    public double? A { get; internal init; }

    /// <summary>The fall of the rate for each individual, A/K.</summary>
    public double? B { get; internal init; }

    /// <summary>r; null unless A is above −1.</summary>
    public double? IntrinsicRate { get; internal init; }

    /// <summary>K; null unless A and B are positive.</summary>
    public double? Capacity => A > 0 && B > 0 ? Overflow.OrNull(A / B) : null;

    /// <summary>The share of the rates' variation that the line explains; null if they do not vary.</summary>
    public double? RSquared { get; internal init; }

    /// <summary>From distinct rising times and the mean count at each.</summary>
    internal static DifferenceDiagram Of(double[] times, double[] counts)
    {
        CountPair[] pairs =
            [.. Enumerable.Range(0, times.Length - 1).Where(i => counts[i] > 0).Select(i => new CountPair
        {
            Time = times[i],
            Step = times[i + 1] - times[i],
            Count = counts[i],
            NextCount = counts[i + 1],
        })];
        var diagram = new DifferenceDiagram
        {
            Pairs = pairs,
            HasUnequalSteps = pairs.Any(pair => Math.Abs(pair.Step - pairs[0].Step) > 1e-9 * pairs[0].Step),
        };
        if (pairs.Length < FewestPairs || pairs.All(pair => pair.NextCount == pairs[0].NextCount))
        {
            return diagram;
        }

        var step = Quantiles.Median(pairs.Select(pair => pair.Step));
        return diagram.HasUnequalSteps ? diagram.FitPairByPair(step) : diagram.FitLine(step);
    }

    /// <summary>(exp(rτ) − 1)/r, which is τ at r = 0.</summary>
    private static double Gain(double r, double step) => r == 0 ? step : Logs.Expm1(r * step) / r;

    private DifferenceDiagram FitLine(double step)
    {
        var line = Line.Fit([.. Pairs.Select(pair => pair.NextCount)], [.. Pairs.Select(pair => pair.Rate)]);
        return line is null ? this : WithLine(line.Intercept, -line.Slope, _ => 1) with
        {
            IntrinsicRate = line.Intercept > -1 ? Overflow.OrNull(SpecialFunctions.Log1p(line.Intercept) / step) : null,
        };
    }

    /// <summary>Eq. 4 holds for each pair with its own step, and for a given r is linear in h = r/K.</summary>
    private DifferenceDiagram FitPairByPair(double step)
    {
        (double H, double Rss) Solve(double r)
        {
            double[] crowding = [.. Pairs.Select(pair => Gain(r, pair.Step) * pair.NextCount)];
            double[] shortfall = [.. Pairs.Select(pair => r * Gain(r, pair.Step) - pair.Rate)];
            var h = Vectors.Dot(crowding, shortfall) / Vectors.SumOfSquares(crowding);
            Vectors.AddTo(shortfall, -h, crowding);
            return (h, Vectors.SumOfSquares(shortfall));
        }

        // The search is even near r = 0 and logarithmic far from it.
        var longest = Pairs.Max(pair => pair.Step);
        var reach = Math.Asinh(30 * longest / step);
        var best = Minimum.Scan(x => Solve(Math.Sinh(x) / longest).Rss, -reach, reach, points: 201);
        var rate = Math.Sinh(best.X) / longest;
        var gain = Gain(rate, step);
        return double.IsFinite(best.Value)
            ? WithLine(rate * gain, Solve(rate).H * gain, pair => Gain(rate, pair.Step) / gain) with
            {
                IntrinsicRate = rate,
            }
            : this;
    }

    private DifferenceDiagram WithLine(double a, double b, Func<CountPair, double> stretch)
    {
        // Exponential growth leaves a slope of rounding error, which would pass for a vast capacity.
        var slope = Math.Abs(b) * Pairs.Max(pair => pair.NextCount) > 1e-8 * Math.Abs(a) ? b : 0;
        double Fitted(CountPair pair) => stretch(pair) * (a - slope * pair.NextCount);
        var rates = Moments.Of([.. Pairs.Select(pair => pair.Rate)]);
        var unexplained = Pairs.Sum(pair => Math.Pow(pair.Rate - Fitted(pair), 2));
        var varies = rates.StandardDeviation > 1e-12 * Math.Abs(rates.Mean);
        return this with
        {
            A = Overflow.OrNull(a),
            B = Overflow.OrNull(slope),
            RSquared = varies ? Overflow.OrNull(1 - unexplained / rates.SumOfSquares) : null,
            Pairs = [.. Pairs.Select(pair => pair with
            {
                Fitted = Overflow.OrNull(Fitted(pair)),
                RateAtMedianStep = Overflow.OrNull(pair.Rate / stretch(pair)),
            })],
        };
    }
}
