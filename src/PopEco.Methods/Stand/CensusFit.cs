using PopEco.Methods.Statistics;

namespace PopEco.Methods.Stand;

/// <summary>The competition-density effect at one time, 1/w = Aρ + B. All limits are profile limits.</summary>
/// <remarks>Hagihara, eqs 5, 7, 9 and 10.</remarks>
public sealed record CensusFit
{
    private readonly ShapeFit fit;

    internal CensusFit(IReadOnlyList<PlotCensus> plots, double level)
    {
        var curve = new ReciprocalCurve(plots, level);
        (fit, Plots, BestB) = (curve.Fit, plots, curve.BestB);
        (A, B, HalfDensity, CurvatureTest) = (curve.A(), curve.B(), curve.HalfDensity(), curve.TestCurvature());
        Fitted = [.. plots.Select(plot => FittedSize.Of(curve.Fit, plot.Density, plot.Size))];
        (Epsilon, IsSurvivalPerfect) = plots[0].InitialDensity is null ? default : FitEpsilon(plots, level);
    }

    /// <summary>The time of the census; null in a trial with one harvest.</summary>
    public double? Time => Plots[0].Time;

    /// <summary>The plots measured then.</summary>
    internal IReadOnlyList<PlotCensus> Plots { get; }

    /// <summary>The plots beside the curve.</summary>
    public IReadOnlyList<FittedSize> Fitted { get; }

    /// <summary>A; 0 when density has no effect.</summary>
    public Estimate A { get; }

    /// <summary>B; 0 when yield is the same at every density.</summary>
    public Estimate B { get; }

    /// <summary>1/A, the yield that ever denser stands approach.</summary>
    public Estimate YieldLimit => LogScale.Reciprocal(A);

    /// <summary>1/B, the size of a plant without neighbours.</summary>
    public Estimate FreeSize => LogScale.Reciprocal(B);

    /// <summary>B/A, the density at which plants reach half that size.</summary>
    public Estimate HalfDensity { get; }

    /// <summary>Whether A's lower limit is above 0.</summary>
    public bool ShowsEffect => A.Lower > 0;

    /// <summary>The share of the variance of ln size that the curve explains.</summary>
    public double? RSquared => fit.RSquared;

    /// <summary>The F test of an added Cρ²; it needs five plots at four densities.</summary>
    public HypothesisTest? CurvatureTest { get; }

    /// <summary>Whether the sizes lie on the curve but for rounding.</summary>
    public bool IsPerfectFit => fit.IsPerfect;

    /// <summary>ε in 1/ρ = 1/ρi + ε; undefined without initial densities.</summary>
    public Estimate Epsilon { get; }

    /// <summary>Whether the survivors follow that equation but for rounding.</summary>
    internal bool IsSurvivalPerfect { get; }

    /// <summary>1/ε, the most that can be alive however many were sown.</summary>
    public double? MaxDensity => Overflow.OrNull(1 / Epsilon.Value);

    /// <summary>The biological time τ = −ln(w0 B); null when B is 0.</summary>
    public double? Tau { get; internal init; }

    /// <summary>The rise in τ per unit of time since the census before.</summary>
    public double? GrowthRate { get; internal init; }

    internal double BestB { get; }

    /// <summary>The mean size on the curve.</summary>
    internal double? SizeAt(double density) => LogScale.Back(fit.LogSizeAt(density));

    /// <summary>The survivors of a given initial density.</summary>
    internal double? Survivors(double initialDensity) => 1 / (1 / initialDensity + Epsilon.Value);

    /// <summary>The mean size at a density, with its limits.</summary>
    public SizePrediction Predict(double density)
    {
        Require.Positive(density);
        return new SizePrediction { Density = density, Size = fit.SizeAt(density) };
    }

    /// <summary>ln of the survivors observed over those that an ε gives.</summary>
    internal static double SurvivalResidual(PlotCensus plot, double epsilon) =>
        Math.Log(plot.Density / (plot.InitialDensity ?? plot.Density) + plot.Density * epsilon);

    private static (Estimate, bool IsPerfect) FitEpsilon(IReadOnlyList<PlotCensus> plots, double level)
    {
        // The search is for ln(1 + ε ρi) of the densest sowing, which starts at 0 and then runs as ln ε.
        var densest = plots.Max(plot => plot.InitialDensity) ?? 1;
        double EpsilonAt(double loss) => Logs.Expm1(loss) / densest;
        double Rss(double epsilon) => plots.Sum(plot => Math.Pow(SurvivalResidual(plot, epsilon), 2));

        var most = Math.Log(2 + densest / plots.Min(plot => plot.Density));
        var valleys = new Valleys(loss => Rss(EpsilonAt(loss)), [.. Valleys.Grid(0, most, 30), most + 5, most + 800]);
        var (best, df) = (valleys.Best, plots.Count - 1);
        var total = Moments.Of([.. plots.Select(plot => Math.Log(plot.Density))]).SumOfSquares;
        var isPerfect = LogScale.IsPerfect(best.Value, total);
        var (from, to) = valleys.Limits(LogScale.Cutoff(best.Value, df, level, isPerfect));
        return (new Estimate(EpsilonAt(best.X), null, EpsilonAt(from), Overflow.OrNull(EpsilonAt(to))), isPerfect);
    }
}
