using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>
/// How the share p of occupied units rises with the mean count m, and so what density a share implies. A curve that
/// cannot be fitted has null members.
/// </summary>
/// <remarks>Yamamura's thesis, eqs 1.25 to 1.27 and 1.36 to 1.40.</remarks>
public sealed record Incidence
{
    private readonly RobustLine line;
    private readonly double level;

    private Incidence(RobustLine line, double level) => (this.line, this.level) = (line, level);

    /// <summary>The samples with some units occupied and some empty, to which the curves are fitted.</summary>
    internal IReadOnlyList<SampleSummary> Fitted { get; init; } = [];

    /// <summary>The number of samples fitted: those with both occupied and empty units.</summary>
    public int SamplesUsed => Fitted.Count;

    /// <summary>The median number of units in the samples that hold individuals; null when it is not known.</summary>
    internal double? MedianUnits { get; init; }

    /// <summary>The f of Kono and Sugino's −ln(1 − p) = f mᵍ, with robust limits.</summary>
    public Estimate KonoF => line.Multiplier;

    /// <summary>Their exponent g, with robust limits.</summary>
    public Estimate KonoG => line.Slope;

    /// <summary>Whether the share clearly rises with the mean. If not, there are no predictions.</summary>
    public bool HasRelation => (KonoG.Lower ?? KonoG.Value) > 0;

    /// <summary>The k of Iwao's colonies; null, beside a known size, when they are spread at random.</summary>
    public double? ColonyK { get; internal init; }

    /// <summary>Their mean size μ.</summary>
    public double? ColonySize { get; internal init; }

    /// <summary>The c of Iwao's law of variance, as occupancy implies it.</summary>
    public double? NbIwaoC { get; internal init; }

    /// <summary>The d of that law.</summary>
    public double? NbIwaoD { get; internal init; }

    /// <summary>The a of Taylor's law, as occupancy implies it.</summary>
    public double? NbTaylorA { get; internal init; }

    /// <summary>The b of that law.</summary>
    public double? NbTaylorB { get; internal init; }

    /// <summary>The four curves, compared on the scale of ln(−ln(1 − p)).</summary>
    public IReadOnlyList<FittedCurve<IncidenceModel>> Models { get; internal init; } = [];

    /// <summary>The curve with the least residual sum of squares.</summary>
    public IncidenceModel BestModel { get; internal init; }

    /// <summary>The GLM; null when the numbers of units are unknown or it fails.</summary>
    public IncidenceGlm? Glm { get; internal init; }

    /// <summary>The indices of colony growth; null when no variance is known.</summary>
    public ExpansionIndices? Expansion { get; internal init; }

    /// <summary>c and d as the α and β of Iwao's regression.</summary>
    internal double? NbIwaoAlpha => NbIwaoC - 1;

    internal double? NbIwaoBeta => NbIwaoD + 1;

    internal (double Least, double Most) Shares { get; init; }

    /// <summary>
    /// Fits the curves to samples, each with its mean and its <see cref="SampleSummary.Proportion"/>.
    /// </summary>
    /// <exception cref="UnsuitableDataException">
    /// A mean and its share disagree, or fewer than three distinct means can be fitted.
    /// </exception>
    public static Incidence Of(IReadOnlyList<SampleSummary> samples, double level = 0.95)
    {
        Require.Level(level);
        Check(samples);
        SampleSummary[] occupied = [.. samples.Where(sample => sample.Mean > 0)];
        var fitted = Array.FindAll(occupied, sample => sample.Proportion < 1);
        var means = Array.ConvertAll(fitted, sample => sample.Mean);
        var shares = Array.ConvertAll(fitted, sample => sample.Proportion.GetValueOrDefault());
        var y = Array.ConvertAll(shares, IncidenceCurves.Link);
        var line = RobustLine.Fit(Array.ConvertAll(means, Math.Log), y, level) ?? throw new UnsuitableDataException(
            $"The curve needs at least 3 samples with different means, and there are {means.Distinct().Count()}. "
            + "A sample counts only if some of its units are occupied and some are empty.");
        var knowsVariances = samples.Any(sample => sample.Variance is not null);
        return new Incidence(line, level)
        {
            Fitted = fitted,
            Shares = (shares.Min(), shares.Max()),
            MedianUnits = SampleSummary.MedianUnits(occupied),
            Glm = IncidenceGlm.Of(occupied, level),
            Expansion = knowsVariances ? ExpansionIndices.Of(occupied, line, level) : null,
        }.WithRivals(new IncidenceCurves(means, y), y);
    }

    /// <summary>Estimates a field's density by inverting the Kono-Sugino line.</summary>
    /// <param name="proportion">The share of its units that were occupied.</param>
    /// <param name="units">The units inspected; by default the median of the samples with individuals.</param>
    public DensityPrediction Predict(double proportion, double? units = null)
    {
        Require.Share(proportion);
        units ??= MedianUnits;
        Require.Positive(units ?? 1, nameof(units));
        return new DensityPrediction
        {
            Proportion = proportion,
            Units = units,
            Density = HasRelation ? Density(proportion, units) : default,
            GlmDensity = HasRelation ? Glm?.Density(proportion) : null,
            IsExtrapolated = proportion < Shares.Least || proportion > Shares.Most,
        };
    }

    private static void Check(IReadOnlyList<SampleSummary> samples)
    {
        SampleSummary.Check(samples);
        foreach (var (index, sample) in samples.Index())
        {
            var share =
                sample.Proportion ?? throw new ArgumentException("A sample has no proportion.", nameof(samples));
            if ((share == 0) != (sample.Mean == 0))
            {
                throw new UnsuitableDataException(
                    $"A mean of {sample.Mean} cannot go with a proportion of {share}: either both are 0 or neither is. "
                    + "If one was rounded to 0, give more digits.")
                { Index = index };
            }
        }
    }

    private Incidence WithRivals(IncidenceCurves curves, double[] y)
    {
        var straight = line.Line;
        double Share(double mean) => IncidenceCurves.Proportion(straight.At(Math.Log(mean)));
        var kono = new CurveSolution(Math.Exp(straight.Intercept), straight.Slope, line.Residuals, Share);
        var (colonies, iwao, taylor) = (curves.Colonies(), curves.UnderIwao(), curves.UnderTaylor());
        var (models, best) = CurveFitting.Compare<IncidenceModel>(y, kono, colonies, iwao, taylor);
        return this with
        {
            ColonyK = Overflow.OrNull(colonies?.First),
            ColonySize = colonies?.Second,
            NbIwaoC = iwao?.First,
            NbIwaoD = iwao?.Second,
            NbTaylorA = taylor?.First,
            NbTaylorB = taylor?.Second,
            Models = models,
            BestModel = best,
        };
    }

    private double LogDensity(double proportion) =>
        (IncidenceCurves.Link(proportion) - line.Line.Intercept) / line.Line.Slope;

    /// <summary>
    /// Three uncertainties add in squares: where the line lies, how far a field strays, and the sampled share.
    /// </summary>
    private Estimate Density(double proportion, double? units)
    {
        var share = units is { } inspected ? Intervals.Wilson(proportion, inspected, level) : default;
        var x = LogDensity(proportion);
        var (low, high) = (LogDensity(share.Lower ?? proportion), LogDensity(share.Upper ?? proportion));
        var density = CurveFitting.Exp(x);
        if (proportion is 0 or 1)
        {
            return units is null
                ? new Estimate(density)
                : new(density, null, CurveFitting.Exp(low), CurveFitting.Exp(high));
        }

        if (line.ErrorAt(x) is not { } error || line.Line.ResidualVariance is not { } scatter)
        {
            return new Estimate(density);
        }

        var reach =
            Quantiles.TwoSidedStudent(level, line.Line.Df) * Math.Sqrt(scatter + error * error) / line.Line.Slope;
        var (below, above) = (double.Hypot(x - low, reach), double.Hypot(high - x, reach));
        return new Estimate(density, null, CurveFitting.Exp(x - below), CurveFitting.Exp(x + above));
    }
}
