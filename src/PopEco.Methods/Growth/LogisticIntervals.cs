using PopEco.Methods.Statistics;
using static PopEco.Methods.Growth.LogisticModel;

namespace PopEco.Methods.Growth;

/// <summary>The estimates of a logistic fit in the user's units. Each derived one is profiled as a parameter.</summary>
internal sealed class LogisticIntervals
{
    private const double FurthestInflection = 1000;

    private static readonly ProfileLimit Zero = new(0, LimitKind.Bound);

    private readonly LogisticModel model;
    private readonly CurveFit fit;
    private readonly ProfileInterval rate, crowding, initial;
    private readonly double r, h;

    public LogisticIntervals(LogisticModel model, CurveFit fit, double[][] otherValleys)
    {
        (this.model, this.fit) = (model, fit);
        (r, h) = (fit.Parameters[Rate], fit.Parameters[Crowding]);
        (rate, crowding) = (fit.Interval(Rate, otherValleys), fit.Interval(Crowding, otherValleys));
        initial = fit.Interval(LogInitial, otherValleys).Map(Math.Exp);
        if (fit.HasProfiles && otherValleys.Any(valley => valley[Rate] == model.FastestRate))
        {
            rate = rate with { Upper = default };
        }

        // Towards a sheer step N0 may vanish while r and h run away, and any limit is only the end of the search.
        var vanishes = initial.Lower.Value is null || (rate.Upper.Value is null && initial.Lower.At < 1e-25);
        if (fit.HasProfiles && vanishes)
        {
            (initial, rate) = (initial with { Lower = Zero }, rate with { Upper = default });
        }

        if (rate.Upper.Kind == LimitKind.Open)
        {
            crowding = crowding with { Upper = default };
        }
    }

    public bool HasCapacity => r > 0 && h > 0;

    public Estimate IntrinsicRate => fit.Estimate(p => p[Rate], rate).Times(1 / model.Span);

    public Estimate CrowdingCoefficient => fit.Estimate(p => p[Crowding], crowding).Times(1 / model.Span / model.Unit);

    public Estimate Initial => fit.Estimate(p => Math.Exp(p[LogInitial]), initial).Times(model.Unit);

    public Estimate DoublingTime => r > 0
        ? fit.Estimate(p => 1 / p[Rate], rate.MapFalling(x => 1 / Math.Max(0, x))).Times(Math.Log(2) * model.Span)
        : default;

    private bool RateReachesZero => fit.HasProfiles && !(rate.Lower.Value > 0);

    private bool CrowdingReachesZero => !(crowding.Lower.Value > 0);

    public Estimate Capacity()
    {
        var interval = OfReciprocal(x => x);
        var estimate = HasCapacity ? fit.Estimate(p => p[Rate] / p[Crowding], interval) : interval.Around(null);
        return estimate.Times(model.Unit);
    }

    public Estimate MaxGrowth()
    {
        if (!HasCapacity)
        {
            return default;
        }

        var interval = OfReciprocal(x => x * x / 4);
        interval = rate.Upper.Kind == LimitKind.Open ? interval with { Upper = default } : interval;
        return fit.Estimate(p => p[Rate] * p[Rate] / p[Crowding] / 4, interval).Times(model.Unit / model.Span);
    }

    public Estimate InflectionTime()
    {
        static double Inflection(double[] p) => Math.Log(p[Rate] / p[Crowding] / Math.Exp(p[LogInitial]) - 1) / p[Rate];
        var time = Inflection(fit.Parameters);
        if (!HasCapacity || !double.IsFinite(time))
        {
            return default;
        }

        // The parameters are r, −ln K and the time of inflection.
        double At(double[] p, double t) => model.Unit / (Math.Exp(p[1]) + Math.Exp(p[1] - p[0] * (t - p[2])));
        var sigmoid = fit.Data.Model(
            p => Array.ConvertAll(model.Times, t => At(p, t)),
            Bounds.SearchBox(0, model.FastestRate),
            Bounds.None,
            Bounds.SearchBox(time - FurthestInflection, time + FurthestInflection));
        var interval = fit.IntervalIn(sigmoid, 2, [r, Math.Log(h / r), time]) ?? default;
        interval = CrowdingReachesZero ? interval with { Upper = default } : interval;
        return fit.Estimate(Inflection, interval).Times(model.Span).Plus(model.Origin);
    }

    /// <summary>The interval of a quantity numerator(r)/h, by its reciprocal, which stays finite at h = 0.</summary>
    private ProfileInterval OfReciprocal(Func<double, double> numerator)
    {
        var rewritten = fit.Data.Model(
            p => model.Means([p[Rate], p[Crowding] * numerator(p[Rate]), p[LogInitial]]),
            Bounds.SearchBox(0, model.FastestRate),
            Bounds.AtLeast(0),
            model.Problem.Bounds[LogInitial]);
        var rising = r > 0 ? r : Math.Min(1, rate.Upper.At / 2);
        var profile = rising > 0 && !(RateReachesZero && CrowdingReachesZero)
            ? fit.IntervalIn(rewritten, Crowding, [rising, h / numerator(rising), fit.Parameters[LogInitial]])
            : null;
        var (lower, upper) = profile?.MapFalling(x => 1 / x) ?? default;
        return new ProfileInterval(RateReachesZero ? Zero : lower, CrowdingReachesZero ? default : upper);
    }
}
