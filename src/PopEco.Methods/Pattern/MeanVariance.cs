using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>
/// How the variance of counts grows with their mean, over a set of samples. Limits are robust to unequal scatter (HC3),
/// and null where a fit is perfect. A law that cannot be fitted has null members.
/// </summary>
/// <remarks>Yamamura's thesis, eqs 1.1 to 1.9, 1.41 and 1.42.</remarks>
public sealed record MeanVariance
{
    private const int FewestForCurvature = 6;

    /// <summary>Every sample, in the order given.</summary>
    internal IReadOnlyList<VarianceSample> Samples { get; init; } = [];

    /// <summary>The number of samples that were fitted.</summary>
    public int SamplesUsed { get; internal init; }

    /// <summary>The median number of units in those; null when it is not known.</summary>
    internal double? MedianUnits { get; init; }

    /// <summary>The smallest mean fitted.</summary>
    internal double SmallestMean { get; init; }

    /// <summary>The largest mean fitted.</summary>
    internal double LargestMean { get; init; }

    /// <summary>
    /// The a of Taylor's s² = a mᵇ. It runs low, since most samples underrate their variance.
    /// </summary>
    public Estimate TaylorA { get; internal init; }

    /// <summary>Taylor's exponent b.</summary>
    public Estimate TaylorB { get; internal init; }

    /// <summary>a times the mean of exp(residual): the multiplier to plan sampling with.</summary>
    public double? TaylorACorrected { get; internal init; }

    /// <summary>The intercept α of Iwao's regression m* = α + β m: the crowding within a colony.</summary>
    public Estimate IwaoAlpha { get; internal init; }

    /// <summary>Its slope β: how the colonies are spread, 1 being at random.</summary>
    public Estimate IwaoBeta { get; internal init; }

    /// <summary>The share of the scatter of m* that the regression explains.</summary>
    public double? IwaoRSquared { get; internal init; }

    /// <summary>The k of the colonies, 1/(β − 1); null unless β is above 1.</summary>
    public double? IwaoK => IwaoBeta.Value > 1 ? 1 / (IwaoBeta.Value - 1) : null;

    /// <summary>The c of s² = c m + d m², fitted on the log scale.</summary>
    public Estimate IwaoC { get; internal init; }

    /// <summary>Its d.</summary>
    public Estimate IwaoD { get; internal init; }

    /// <summary>The α to plan sampling with: c times the mean of exp(residual), less 1.</summary>
    public double? IwaoAlphaCorrected { get; internal init; }

    /// <summary>The β to plan sampling with: d times the mean of exp(residual), plus 1.</summary>
    public double? IwaoBetaCorrected { get; internal init; }

    /// <summary>The a of the two-phase law's upper phase.</summary>
    public double? TwoPhaseA { get; internal init; }

    /// <summary>The b of that phase.</summary>
    public double? TwoPhaseB { get; internal init; }

    /// <summary>The mean up to which the two-phase law is the Poisson.</summary>
    public double? TwoPhaseBreak { get; internal init; }

    /// <summary>The q of Nelder's s² = m + q mᵘ.</summary>
    public double? NelderQ { get; internal init; }

    /// <summary>Nelder's exponent u.</summary>
    public double? NelderU { get; internal init; }

    /// <summary>The t test of b = 1.</summary>
    public HypothesisTest? TaylorBIsOne { get; internal init; }

    /// <summary>The t test of α = 0.</summary>
    public HypothesisTest? IwaoAlphaIsZero { get; internal init; }

    /// <summary>The t test of β = 1.</summary>
    public HypothesisTest? IwaoBetaIsOne { get; internal init; }

    /// <summary>The F test of adding (ln m)² to Taylor's line; null with fewer than six samples.</summary>
    public HypothesisTest? Curvature { get; internal init; }

    /// <summary>The four laws, compared on the scale of ln s².</summary>
    public IReadOnlyList<FittedCurve<VarianceModel>> Models { get; internal init; } = [];

    /// <summary>The law with the least residual sum of squares.</summary>
    public VarianceModel BestModel { get; internal init; }

    /// <summary>Taylor's law species by species; null when no sample names one.</summary>
    public SlopeComparison? Species { get; internal init; }

    internal bool HasCurvatureTest => SamplesUsed >= FewestForCurvature;

    /// <summary>Whether the two-phase law breaks at or below every mean, and so has no random phase.</summary>
    internal bool LacksPoissonPhase => TwoPhaseBreak <= SmallestMean * (1 + 1e-12);

    /// <summary>Fits the laws of variance to samples, each with its mean and variance.</summary>
    /// <exception cref="UnsuitableDataException">Fewer than three distinct means can be fitted.</exception>
    public static MeanVariance Of(IReadOnlyList<SampleSummary> samples, double level = 0.95)
    {
        Require.Level(level);
        SampleSummary.Check(samples);
        SampleSummary[] used = [.. samples.Where(sample => sample.HasSpread)];
        var means = Array.ConvertAll(used, sample => sample.Mean);
        var variances = Array.ConvertAll(used, sample => sample.Variance.GetValueOrDefault());
        double[] crowding = [.. means.Select((mean, i) => mean + (variances[i] / mean - 1))];
        if (TaylorLine(used, level) is not { } taylor || RobustLine.Fit(means, crowding, level) is not { } regression)
        {
            throw new UnsuitableDataException(
                "A law of variance needs at least 3 samples with different means, and there are "
                + $"{means.Distinct().Count()}. A sample counts only if it has 2 units or more, and a mean and a "
                + "variance above 0.");
        }

        var lines = FromLines(taylor, regression, used) with
        {
            Species = samples.Any(sample => sample.Species is not null) ? SlopeComparison.Of(samples, level) : null,
        };
        var fit = lines.WithCurves(taylor, means, variances, level);
        return fit with { Samples = [.. samples.Select(fit.Place)] };
    }

    /// <summary>The height of Iwao's regression: the mean crowding expected at a mean.</summary>
    internal double? MeanCrowdingAt(double mean) => IwaoAlpha.Value + IwaoBeta.Value * mean;

    /// <summary>The line of ln s² on ln m through the samples that have both.</summary>
    internal static RobustLine? TaylorLine(IEnumerable<SampleSummary> samples, double level)
    {
        SampleSummary[] used = [.. samples.Where(sample => sample.HasSpread)];
        return RobustLine.Fit(
            Array.ConvertAll(used, sample => Math.Log(sample.Mean)),
            Array.ConvertAll(used, sample => Math.Log(sample.Variance.GetValueOrDefault())),
            level);
    }

    private static MeanVariance FromLines(RobustLine taylor, RobustLine regression, SampleSummary[] used)
    {
        var (b, alpha, beta) = (taylor.Slope, regression.Intercept, regression.Slope);
        return new MeanVariance
        {
            SamplesUsed = used.Length,
            MedianUnits = SampleSummary.MedianUnits(used),
            SmallestMean = used.Min(sample => sample.Mean),
            LargestMean = used.Max(sample => sample.Mean),
            TaylorA = taylor.Multiplier,
            TaylorB = b,
            IwaoAlpha = alpha,
            IwaoBeta = beta,
            IwaoRSquared = regression.Line.RSquared,
            TaylorBIsOne = taylor.Test(b, 1),
            IwaoAlphaIsZero = regression.Test(alpha, 0),
            IwaoBetaIsOne = regression.Test(beta, 1),
        };
    }

    private static HypothesisTest? TestCurvature(Line taylor, double[] means, double[] logVariances)
    {
        var x = Array.ConvertAll(means, mean => Math.Log(mean) - taylor.X.Mean);
        var bent = LinearFit.Of([Vectors.Ones(x.Length), x, Vectors.Times(x, x)], logVariances);
        return CurveFitting.IsPerfect(bent.Rss, logVariances)
            ? null
            : NestedModels.FTest(taylor.Rss - bent.Rss, bent.Rank - 2, bent.ResidualVariance, bent.Df);
    }

    private static (Estimate C, Estimate D) IwaoLimits(
        CurveSolution iwao,
        double[] means,
        double[] logVariances,
        double level)
    {
        var byC = Array.ConvertAll(means, mean => mean / iwao.Curve(mean));
        var covariance = CurveFitting.IsPerfect(iwao.Rss, logVariances)
            ? null
            : Covariance.Robust([byC, Vectors.Times(byC, means)], iwao.Residuals);
        return (
            CurveFitting.WithLimits(iwao.First, covariance?.StandardError(0), means.Length - 2, level),
            CurveFitting.WithLimits(iwao.Second, covariance?.StandardError(1), means.Length - 2, level));
    }

    private MeanVariance WithCurves(RobustLine taylor, double[] means, double[] variances, double level)
    {
        var (line, curves) = (taylor.Line, new VarianceCurves(means, variances));
        var logVariances = Array.ConvertAll(variances, Math.Log);
        var searched = new CurveSolution?[2];
        Cores.For(searched.Length, i => searched[i] = i == 0 ? curves.Iwao(line) : curves.Nelder());
        var (iwao, nelder) = (searched[0], searched[1]);
        var (twoPhase, knee) = curves.TwoPhase();
        var power = new CurveSolution(
            Math.Exp(line.Intercept), line.Slope, taylor.Residuals, mean => Math.Exp(line.At(Math.Log(mean))));
        var (models, best) = CurveFitting.Compare<VarianceModel>(logVariances, power, iwao, twoPhase, nelder);
        var (c, d) = iwao is null ? default : IwaoLimits(iwao, means, logVariances, level);
        return this with
        {
            TaylorACorrected = Overflow.OrNull(power.First * power.Smearing),
            IwaoC = c,
            IwaoD = d,
            IwaoAlphaCorrected = iwao?.Smearing * c.Value - 1,
            IwaoBetaCorrected = iwao?.Smearing * d.Value + 1,
            TwoPhaseA = twoPhase?.First,
            TwoPhaseB = twoPhase?.Second,
            TwoPhaseBreak = knee,
            NelderQ = nelder?.First,
            NelderU = nelder?.Second,
            Curvature = HasCurvatureTest ? TestCurvature(line, means, logVariances) : null,
            Models = models,
            BestModel = best,
        };
    }

    private VarianceSample Place(SampleSummary sample)
    {
        var k = sample.Mean / (IwaoD.Value * sample.Mean + IwaoC.Value - 1);
        return new VarianceSample { Summary = sample, IwaoK = k > 0 ? Overflow.OrNull(k) : null };
    }
}
