using MathNet.Numerics;
using static PopEco.Methods.Growth.GenerationModel;

namespace PopEco.Methods.Growth;

/// <summary>Where numbers go when each generation's offspring become the next one's parents.</summary>
public enum GenerationApproach
{
    /// <summary>Even uncrowded parents do not replace themselves.</summary>
    DiesOut,

    /// <summary>They settle without overshooting.</summary>
    Stable,

    /// <summary>They settle after swings that shrink.</summary>
    DampedOscillation,

    /// <summary>Nothing checks their rise.</summary>
    Unbounded,
}

/// <summary>Logistic growth judged from the offspring that different numbers of parents leave.</summary>
/// <remarks>Morisita (1965), eqs 8 to 10. The direct fit solves eq. 9 for the offspring.</remarks>
public sealed record GenerationGrowth
{
    /// <summary>A, the offspring of a parent without crowding.</summary>
    public Estimate Increase { get; internal init; }

    /// <summary>r = ln(1 + A)/τ.</summary>
    public Estimate IntrinsicRate { get; internal init; }

    /// <summary>K = A/B, which counts parents plus offspring. Without crowding it has only a lower limit.</summary>
    public Estimate Capacity { get; internal init; }

    /// <summary>Whether every jar was so crowded that A ran to the end of the search.</summary>
    public bool IsIncreaseUnidentified { get; internal init; }

    /// <summary>The number of parents that leaves the most offspring.</summary>
    public double? PeakParents => Capacity.Value / (Math.Sqrt(1 + A) + 1);

    /// <summary>The most offspring.</summary>
    public double? PeakOffspring => PeakParents * (A / (Math.Sqrt(1 + A) + 1));

    /// <summary>The parents whose offspring are as many as themselves.</summary>
    public double? Replacement => Replaces ? Capacity.Value * (1 - 1 / A) / 2 : null;

    /// <summary>The slope of offspring on parents there.</summary>
    public double? ReplacementSlope => Replacement is null ? null : 4 / (1 + A) - 1;

    /// <summary>What repeated generations would do.</summary>
    public GenerationApproach Approach => !Replaces ? GenerationApproach.DiesOut : ReplacementSlope switch
    {
        null => GenerationApproach.Unbounded,
        >= -1e-9 => GenerationApproach.Stable,
        _ => GenerationApproach.DampedOscillation,
    };

    /// <summary>σ of the wider curve: 1 is logistic, and 0 is Beverton and Holt's. It needs some crowding.</summary>
    public Estimate Sigma { get; internal init; }

    /// <summary>The test of σ = 1.</summary>
    public HypothesisTest? LogisticTest { get; internal init; }

    /// <summary>Whether that test rejects the logistic shape.</summary>
    internal bool DepartsFromLogistic { get; init; }

    /// <summary>Offspring per female on parents plus offspring (eq. 10).</summary>
    public DiagramLine? MorisitaLine { get; internal init; }

    /// <summary>r from that line.</summary>
    public double? LineRate { get; internal init; }

    /// <summary>K from that line; null unless it falls from a positive intercept.</summary>
    public double? LineCapacity =>
        MorisitaLine is { Slope: < 0, Intercept: > 0 } line ? Overflow.OrNull(-line.Intercept / line.Slope) : null;

    /// <summary>Offspring per female on parents alone, a relation that is curved.</summary>
    public DiagramLine? ParentLine { get; internal init; }

    /// <summary>1/(R + (f + 1)σ) on parents.</summary>
    public DiagramLine? FujitaUtidaLine { get; internal init; }

    /// <summary>The σ with which that line was drawn.</summary>
    public double LineSigma { get; internal init; }

    /// <summary>The jars used, in the order given.</summary>
    public IReadOnlyList<Jar> Jars { get; internal init; } = [];

    /// <summary>The state of the direct fit.</summary>
    public FitQuality Quality { get; internal init; } = new();

    /// <summary>The state of the fit with σ free.</summary>
    internal FitQuality SigmaQuality { get; init; } = new();

    private double A => Increase.Value ?? 0;

    private bool Replaces => A > 1 + 1e-9;

    private (double Increase, double InverseCapacity, double Sigma) WiderCurve { get; init; }

    /// <summary>Fits the offspring of each jar to its parents, both counted over both sexes.</summary>
    /// <exception cref="UnsuitableDataException">
    /// A jar has no parents, or the jars are too few or all barren.
    /// </exception>
    public static GenerationGrowth Fit(
        IReadOnlyList<double> parents,
        IReadOnlyList<double> offspring,
        GenerationDesign? design = null,
        CurveFitSettings? settings = null)
    {
        (design, settings) = (design ?? new GenerationDesign(), settings ?? new CurveFitSettings());
        var error = settings.Error ?? ErrorModel.Poisson;
        Require.Level(settings.Level);
        Require.NonNegative(design.SexRatio);
        Require.Positive(design.GenerationTime);
        Require.Share(design.Sigma ?? 1, nameof(design));
        ArgumentOutOfRangeException.ThrowIfEqual(error, ErrorModel.Binomial, nameof(settings));
        Broods.Check(parents, offspring, "parents");
        var (used, leftOut) = Observations.Select(offspring, error);
        Broods.NeedRows(used.Length, 4, leftOut);
        Broods.NeedDistinct(used.Select(i => parents[i]), 3, "numbers of parents", leftOut);

        int[] order = [.. used.OrderBy(i => parents[i]).ThenBy(i => offspring[i])];
        double[] starters = [.. order.Select(i => parents[i])], outputs = [.. order.Select(i => offspring[i])];
        var data = Observations.Of(starters, outputs, error, starters, settings.CancellationToken);
        var growth = FitCurves(new GenerationModel(data.ByTreatment(starters), data), data, settings, leftOut);
        var perGeneration = growth.IntrinsicRate;
        return growth.WithLines(used.Select(i => (parents[i], offspring[i])), data, design) with
        {
            IntrinsicRate = Overflow.OrNull(perGeneration.Times(1 / design.GenerationTime)),
        };
    }

    /// <summary>The offspring expected of some parents, by the direct fit.</summary>
    public double OffspringOf(double parents) => Offspring(parents, A, 1 / Capacity.Value ?? 0, 1);

    /// <summary>The same by the fit with σ free.</summary>
    internal double OffspringWithSigmaOf(double parents) =>
        Offspring(parents, WiderCurve.Increase, WiderCurve.InverseCapacity, WiderCurve.Sigma);

    private static GenerationGrowth FitCurves(
        GenerationModel model, Observations data, CurveFitSettings settings, int[] leftOut)
    {
        const int sigma = GenerationModel.Sigma;
        var direct = new CurveFit(data, model.Means, model.FitLogistic(), settings.Level);
        var wider = new CurveFit(data, model.Means, model.FitSigma(direct.Best), settings.Level);
        var increase = model.Interval(direct, LogIncrease).Map(Math.Exp);
        var capacity = direct.Interval(InverseCapacity).MapFalling(x => model.Unit / x);
        var free = wider.Parameters;
        var hasSigma = free[InverseCapacity] > 0;
        return new GenerationGrowth
        {
            Increase = direct.Estimate(p => Math.Exp(p[LogIncrease]), increase),
            IntrinsicRate = direct.Estimate(
                p => SpecialFunctions.Log1p(Math.Exp(p[LogIncrease])), increase.Map(SpecialFunctions.Log1p)),
            Capacity = direct.Parameters[InverseCapacity] > 0
                ? direct.Estimate(p => model.Unit / p[InverseCapacity], capacity)
                : capacity.Around(null),
            IsIncreaseUnidentified = direct.Best.IsOnBound(LogIncrease),
            Sigma = hasSigma ? wider.Estimate(p => p[sigma], model.Interval(wider, sigma)) : default,
            LogisticTest = hasSigma ? wider.TestAgainst(direct.Best) : null,
            DepartsFromLogistic = hasSigma && wider.Beats(direct.Best),
            WiderCurve = (Math.Exp(free[LogIncrease]), free[InverseCapacity] / model.Unit, free[sigma]),
            Quality = direct.Quality(leftOut),
            SigmaQuality = wider.Quality(leftOut),
        };
    }

    private GenerationGrowth WithLines(
        IEnumerable<(double Parents, double Offspring)> counts, Observations data, GenerationDesign design)
    {
        var (parentsPerFemale, sigma) = (design.SexRatio + 1, design.Sigma ?? Sigma.Value ?? 1);
        Jar[] jars = [.. counts.Select(jar => new Jar
        {
            Parents = jar.Parents,
            Offspring = jar.Offspring,
            PerFemale = parentsPerFemale * jar.Offspring / jar.Parents,
            Fitted = OffspringOf(jar.Parents),
            FittedWithSigma = OffspringWithSigmaOf(jar.Parents),
            Reciprocal = Overflow.OrNull(1 / (parentsPerFemale * (jar.Offspring / jar.Parents + sigma))),
            Residual = data.Residual(jar.Offspring, OffspringOf(jar.Parents)),
        })];
        var line = DiagramLine.Fit(jars.Select(jar => (jar.Total, jar.PerFemale)));
        return this with
        {
            MorisitaLine = line,
            LineRate = line?.Intercept / parentsPerFemale is > -1 and { } increase
                ? Overflow.OrNull(SpecialFunctions.Log1p(increase) / design.GenerationTime)
                : null,
            ParentLine = DiagramLine.Fit(jars.Select(jar => (jar.Parents, jar.PerFemale))),
            FujitaUtidaLine = DiagramLine.Fit(
                jars.Where(jar => jar.Reciprocal is not null).Select(jar => (jar.Parents, jar.Reciprocal ?? 0))),
            LineSigma = sigma,
            Jars = [.. jars.Select(jar => jar with { Line = Overflow.OrNull(line?.At(jar.Total)) })],
        };
    }
}
