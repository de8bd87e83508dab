using PopEco.Methods.Growth;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Model;

/// <summary>A population's long-run behaviour at one degree of aggregation.</summary>
public sealed record AggregationStep
{
    /// <summary>1/k of the negative binomial; 0 for the Poisson.</summary>
    public double InverseK { get; internal init; }

    /// <summary>The mean per patch that replaces itself; null if there is none.</summary>
    public double? Equilibrium { get; internal init; }

    /// <summary>The slope of the map there.</summary>
    public double? Slope { get; internal init; }

    /// <summary>The means of generations 301 to 400; empty if the population exploded first.</summary>
    internal IReadOnlyList<double> LateMeans { get; init; } = [];

    /// <summary>The least of them.</summary>
    public double? Minimum => LateMeans.Count > 0 ? LateMeans.Min() : null;

    /// <summary>The greatest of them.</summary>
    public double? Maximum => LateMeans.Count > 0 ? LateMeans.Max() : null;
}

/// <summary>How the spread of a population over patches changes its level and its stability.</summary>
/// <remarks>Yamamura's thesis, chapter II, with exact expectations in place of eq. 2.4.</remarks>
public sealed record PatchDynamics
{
    private const int Settling = 300, Watched = 100, StepsInUnit = 20;

    private readonly PatchMap uniform;

    private PatchDynamics(RateCurve curve, PatchSettings settings) =>
        (uniform, Settings) = (new PatchMap(curve, 1 - settings.Mortality), settings);

    /// <summary>The offspring per head.</summary>
    internal RateCurve Curve => uniform.Curve;

    /// <summary>The circumstances.</summary>
    internal PatchSettings Settings { get; }

    /// <summary>The uniform and the Poisson population, and the aggregated one if there is a law.</summary>
    public IReadOnlyList<PatchEquilibrium> Equilibria { get; internal init; } = [];

    /// <summary>The behaviour for a fixed k, with 1/k from 0 to 2 in steps of 0.05.</summary>
    public IReadOnlyList<AggregationStep> Sweep { get; internal init; } = [];

    /// <summary>The k below which an unstable Poisson population turns stable; null if none does down to 0.1.</summary>
    public double? CriticalK { get; internal init; }

    /// <summary>The greatest mean at which an equilibrium is looked for.</summary>
    internal double SearchLimit => uniform.Crowded;

    /// <summary>Whether eq. 2.4 is over 10% from the exact map at the uniform equilibrium.</summary>
    internal bool ApproximationFails => Equilibria[0].Density is { } mean
        && Next(Equilibria[^1].Distribution, mean) is { } exact
        && !(Math.Abs((ApproximateNext(mean) ?? double.MaxValue) - exact) <= 0.1 * exact);

    /// <summary>
    /// Whether the law's variance is below the mean at its equilibrium, so that the Poisson stood in.
    /// </summary>
    internal bool IsLawBelowPoisson => Equilibria[^1].Density is { } mean && Settings.Law?.VarianceMeanRatio(mean) < 1;

    /// <summary>Finds the equilibria and their stability, and sweeps the degree of aggregation.</summary>
    public static PatchDynamics Of(RateCurve curve, PatchSettings? settings = null)
    {
        ArgumentNullException.ThrowIfNull(curve);
        settings ??= new PatchSettings();
        PatchSettings.Check(settings.Mortality, settings.Generations);
        Require.Positive(settings.Initial);

        var dynamics = new PatchDynamics(curve, settings);
        var equilibria = new PatchEquilibrium[settings.Law is null ? 2 : 3];
        var sweep = new AggregationStep[2 * StepsInUnit + 1];
        void Solve(int i) => equilibria[i] = PatchEquilibrium.Of(
            (PatchDistribution)i, dynamics.Map((PatchDistribution)i), settings.Initial, settings.Generations);

        Cores.For(equilibria.Length, Solve, settings.CancellationToken);
        Cores.For(sweep.Length, i => sweep[i] = dynamics.At((double)i / StepsInUnit), settings.CancellationToken);
        return dynamics with { Equilibria = equilibria, Sweep = sweep, CriticalK = dynamics.FindCriticalK(sweep) };
    }

    /// <summary>The population's rate of increase at a mean, before the extra mortality.</summary>
    public double Rate(PatchDistribution distribution, double mean) => Map(distribution).Rate(mean);

    /// <summary>Next generation's mean; null if it overflows.</summary>
    public double? Next(PatchDistribution distribution, double mean) => Overflow.OrNull(Map(distribution).Next(mean));

    /// <summary>Next generation's mean by eq. 2.4, with the law's variance or else the Poisson's.</summary>
    internal double? ApproximateNext(double mean)
    {
        var variance = (Settings.Law ?? VarianceLaw.Poisson).Variance(mean);
        var output = Curve.Offspring(mean) + variance * Curve.OffspringCurvature(mean) / 2;
        return Overflow.OrNull(uniform.Survival * Math.Max(0, output));
    }

    /// <summary>The long-run behaviour at any fixed 1/k.</summary>
    internal AggregationStep At(double inverseK)
    {
        Require.NonNegative(inverseK);
        var map = uniform with { Law = PatchMap.LawOf(inverseK) };
        var equilibrium = map.Equilibrium();
        var run = map.Run(Settings.Initial, Settling + Watched);
        return new AggregationStep
        {
            InverseK = inverseK,
            Equilibrium = equilibrium,
            Slope = equilibrium is { } mean ? map.Slope(mean) : null,
            LateMeans = run.Count > Settling + Watched ? run[(Settling + 1)..] : [],
        };
    }

    private PatchMap Map(PatchDistribution distribution) => distribution switch
    {
        PatchDistribution.Uniform => uniform,
        PatchDistribution.Poisson => uniform with { Law = VarianceLaw.Poisson },
        _ => uniform with { Law = Settings.Law ?? throw new InvalidOperationException("No variance law was given.") },
    };

    private double? SlopeAt(double inverseK)
    {
        Settings.CancellationToken.ThrowIfCancellationRequested();
        var map = uniform with { Law = PatchMap.LawOf(inverseK) };
        return map.Equilibrium() is { } mean ? map.Slope(mean) : null;
    }

    private double? FindCriticalK(AggregationStep[] sweep)
    {
        var further = Enumerable.Range(1, 32).Select(i => 2 + i / 4.0).Select(x => (InverseK: x, Slope: SlopeAt(x)));
        var scan = sweep.Select(step => (step.InverseK, step.Slope)).Concat(further);
        (double InverseK, double? Slope) last = default;
        foreach (var step in sweep[0].Slope <= -1 ? scan : [])
        {
            if (last.Slope <= -1 && step.Slope > -1)
            {
                var root = Roots.Between(x => SlopeAt(x) + 1 ?? -1, last.InverseK, step.InverseK, 1e-10);
                return Overflow.OrNull(1 / root);
            }

            last = step;
        }

        return null;
    }
}
