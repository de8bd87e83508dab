using PopEco.Methods.Statistics;

namespace PopEco.Methods.Growth;

/// <summary>What a series of counts shows.</summary>
public enum GrowthForm
{
    /// <summary>The change levels off.</summary>
    Logistic,

    /// <summary>Numbers rise or fall, and the data show no slowing.</summary>
    Exponential,

    /// <summary>No change is shown, as in a population that is already at its capacity.</summary>
    NoTrend,
}

/// <summary>A count beside the fitted curves.</summary>
public sealed record FittedCount
{
    /// <summary>When it was made.</summary>
    public double Time { get; internal init; }

    /// <summary>The count.</summary>
    public double Observed { get; internal init; }

    /// <summary>The logistic curve's value.</summary>
    public double Logistic { get; internal init; }

    /// <summary>The exponential curve's value.</summary>
    public double Exponential { get; internal init; }

    /// <summary>
    /// Pearson's residual from the logistic, or under lognormal scatter the difference of logarithms.
    /// </summary>
    public double Residual { get; internal init; }
}

/// <summary>The logistic curve dN/dt = (r − hN) N fitted to counts over time, with profile intervals.</summary>
/// <remarks>Morisita (1965), eqs 1 to 7.</remarks>
public sealed record LogisticGrowth
{
    private const int FewestTimes = 4;

    private readonly LogisticForecaster forecaster;

    private LogisticGrowth(LogisticForecaster forecaster) => this.forecaster = forecaster;

    /// <summary>The simplest account that the counts allow.</summary>
    public GrowthForm Form { get; internal init; }

    /// <summary>r, the rate of increase per head without crowding.</summary>
    public Estimate IntrinsicRate { get; internal init; }

    /// <summary>Whether the curve jumps to K between two counts, so that r could be anything large.</summary>
    public bool IsRateUnidentified { get; internal init; }

    /// <summary>K = r/h. Unless r and h are positive it has no value, though it may still have a lower limit.</summary>
    public Estimate Capacity { get; internal init; }

    /// <summary>h, by which each individual lowers the rate per head.</summary>
    public Estimate Crowding { get; internal init; }

    /// <summary>N0, the curve's value at the first time used.</summary>
    public Estimate Initial { get; internal init; }

    /// <summary>The rate of the exponential curve, from its own fit.</summary>
    public Estimate ExponentialRate { get; internal init; }

    /// <summary>ln 2/r; undefined unless r is positive.</summary>
    public Estimate DoublingTime { get; internal init; }

    /// <summary>rK/4, the greatest increase in a unit of time.</summary>
    public Estimate MaxGrowth { get; internal init; }

    /// <summary>When the curve passes K/2; undefined unless it starts below K.</summary>
    public Estimate InflectionTime { get; internal init; }

    /// <summary>The test of exponential against logistic growth.</summary>
    public HypothesisTest? Levelling { get; internal init; }

    /// <summary>The score test of the logistic against the θ-logistic; it needs K and five counts.</summary>
    public HypothesisTest? Curvature { get; internal init; }

    /// <summary>Whether that test rejects the logistic shape.</summary>
    internal bool DepartsFromLogistic { get; init; }

    /// <summary>The correlation between the mean residuals of neighbouring times.</summary>
    public double? Autocorrelation { get; internal init; }

    /// <summary>Whether that is high enough to make the intervals too narrow.</summary>
    internal bool HasAutocorrelatedResiduals { get; init; }

    /// <summary>Whether no count reaches three quarters of K.</summary>
    internal bool IsCapacityExtrapolated => Counts.Max(count => count.Observed) < 0.75 * Capacity.Value;

    /// <summary>The median time between counts.</summary>
    internal double MedianStep { get; init; }

    /// <summary>The counts used, in order of time.</summary>
    public IReadOnlyList<FittedCount> Counts { get; internal init; } = [];

    /// <summary>Morisita's graphical estimate from the same counts.</summary>
    public DifferenceDiagram Diagram { get; internal init; } = new();

    /// <summary>The state of the logistic fit.</summary>
    public FitQuality Quality { get; internal init; } = new();

    /// <summary>Fits counts at times in any order and unit. A time may repeat.</summary>
    /// <exception cref="UnsuitableDataException">There are under four times, or the counts never change.</exception>
    public static LogisticGrowth Fit(
        IReadOnlyList<double> times, IReadOnlyList<double> counts, CurveFitSettings? settings = null)
    {
        settings ??= new CurveFitSettings();
        var error = settings.Error ?? ErrorModel.Lognormal;
        CheckArguments(times, counts, error, settings.Level);
        var (used, leftOut) = Observations.Select(counts, error);
        int[] order = [.. used.OrderBy(i => times[i]).ThenBy(i => counts[i])];
        double[] when = [.. order.Select(i => times[i])];
        double[] seen = [.. order.Select(i => counts[i])];
        var data = Observations.Of(when, seen, error, starters: null, settings.CancellationToken);
        CheckData(when, data, hasLostZeros: leftOut.Length > 0);
        return Fit(when, data, settings.Level, leftOut);
    }

    /// <summary>The logistic curve at a time; null where it is infinite.</summary>
    public double? LogisticAt(double time) => forecaster.Logistic(time);

    /// <summary>The exponential curve at a time; null where it overflows.</summary>
    public double? ExponentialAt(double time) => forecaster.Exponential(time);

    /// <summary>The logistic curve at a time, with limits for one new count.</summary>
    public Estimate Forecast(double time)
    {
        Require.Finite(time);
        return forecaster.NewCount(time);
    }

    private static LogisticGrowth Fit(double[] when, Observations data, double level, int[] leftOut)
    {
        var distinct = data.ByTreatment(when);
        var diagram = DifferenceDiagram.Of(distinct, data.MeanByTreatment(data.Values));
        var model = new LogisticModel(distinct, data);
        var rival = new CurveFit(data, model.Means, model.FitExponential(), level);
        var step = model.FitStep();
        var fit = new CurveFit(data, model.Means, model.FitLogistic(rival.Best, step, diagram), level);

        // Counts with little trend suit both extremes, which lie in different valleys of the deviance.
        NonlinearFit[] extremes = [rival.Best, step];
        double[][] valleys =
            [.. extremes.Where(other => other.Rss < fit.Cutoff).Select(other => other.Parameters.ToArray())];
        var intervals = new LogisticIntervals(model, fit, valleys);
        var trend = rival.Estimate(p => p[LogisticModel.Rate], rival.Interval(LogisticModel.Rate));
        var curvature = intervals.HasCapacity && !fit.IsPerfect ? TestCurvature(fit, model.Unit) : null;
        var autocorrelation = fit.IsPerfect ? null : LagOneCorrelation(data.MeanByTreatment(fit.Residuals));
        return new LogisticGrowth(new LogisticForecaster(model, fit, rival.Parameters, valleys))
        {
            Form = fit.Beats(rival.Best) ? GrowthForm.Logistic
                : trend.Lower > 0 || trend.Upper < 0 ? GrowthForm.Exponential
                : GrowthForm.NoTrend,
            IntrinsicRate = Overflow.OrNull(intervals.IntrinsicRate),
            IsRateUnidentified = fit.Parameters[LogisticModel.Rate] > model.FastestRate / 5,
            Capacity = Overflow.OrNull(intervals.Capacity()),
            Crowding = Overflow.OrNull(intervals.CrowdingCoefficient),
            Initial = Overflow.OrNull(intervals.Initial),
            ExponentialRate = trend.Times(1 / model.Span),
            DoublingTime = Overflow.OrNull(intervals.DoublingTime),
            MaxGrowth = Overflow.OrNull(intervals.MaxGrowth()),
            InflectionTime = Overflow.OrNull(intervals.InflectionTime()),
            Levelling = fit.TestAgainst(rival.Best),
            Curvature = curvature,
            DepartsFromLogistic = fit.IsSignificant(curvature),
            Autocorrelation = autocorrelation,
            HasAutocorrelatedResiduals = autocorrelation > 1.645 / Math.Sqrt(distinct.Length),
            MedianStep = Quantiles.Median(distinct.Zip(distinct.Skip(1), (time, next) => next - time)),
            Counts = [.. when.Select((time, i) => new FittedCount
            {
                Time = time,
                Observed = data.Values[i],
                Logistic = fit.Fitted[i],
                Exponential = rival.Fitted[i],
                Residual = fit.Residuals[i],
            })],
            Diagram = diagram,
            Quality = fit.Quality(leftOut),
        };
    }

    private static void CheckArguments(
        IReadOnlyList<double> times, IReadOnlyList<double> counts, ErrorModel error, double level)
    {
        Require.SameLength(times.Count, counts.Count, nameof(counts));
        Require.Level(level);
        ArgumentOutOfRangeException.ThrowIfEqual(error, ErrorModel.Binomial);
        for (var i = 0; i < times.Count; i++)
        {
            Require.Finite(times[i], nameof(times));
            Require.NonNegative(counts[i], nameof(counts));
        }
    }

    private static void CheckData(double[] when, Observations data, bool hasLostZeros)
    {
        var problem = when.Distinct().Count() is < FewestTimes and var few
            ? $"A logistic curve needs counts at {FewestTimes} or more different times, and there are {few}."
            : data.Values.All(count => count == data.Values[0])
                ? "All the counts are equal, so there is no growth to describe."
                : null;
        if (problem is not null)
        {
            throw new UnsuitableDataException(hasLostZeros ? $"{problem} Lognormal scatter leaves out zeros." : problem)
            { Setting = hasLostZeros ? nameof(CurveFitSettings.Error) : null };
        }
    }

    private static double? LagOneCorrelation(double[] series)
    {
        var mean = series.Average();
        var centred = Array.ConvertAll(series, value => value - mean);
        return Overflow.OrNull(Vectors.Dot(centred.AsSpan(1), centred) / Vectors.SumOfSquares(centred));
    }

    /// <summary>At θ = 1, the θ-logistic differs from the logistic along μ ln μ and the other parameters.</summary>
    private static HypothesisTest? TestCurvature(CurveFit fit, double unit)
    {
        var columns = Derivatives.Jacobian(fit.WeightedMeans, fit.Parameters, fit.Best.Model.Bounds);
        double[] bend = [.. fit.Fitted.Select(mean => mean > 0 ? mean * (Math.Log(mean) - Math.Log(unit)) : 0)];
        var bent = LinearFit.Of([.. columns, Vectors.Times(bend, fit.RootWeights)], fit.Residuals);
        return bent.Rank == 4 ? bent.TestAgainst(LinearFit.Of(columns, fit.Residuals)) : null;
    }
}
