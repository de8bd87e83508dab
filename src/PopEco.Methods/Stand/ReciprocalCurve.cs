using PopEco.Methods.Statistics;

namespace PopEco.Methods.Stand;

/// <summary>The fit of 1/w = Aρ + B (Hagihara, eq. 7), with both coefficients at or above 0.</summary>
/// <remarks>
/// Aρ + B is written c (s ρ/g + 1 − s), with g the geometric mean density. The search is for the logit of s, whose two
/// ends stand for s = 0 and s = 1, so that a coefficient far smaller than the other still gets its digits.
/// </remarks>
internal sealed class ReciprocalCurve
{
    private readonly double[] densities;
    private readonly double[] logSizes;
    private readonly double typical;
    private readonly double end;

    public ReciprocalCurve(IReadOnlyList<PlotCensus> plots, double level)
    {
        densities = [.. plots.Select(plot => plot.Density)];
        logSizes = LogScale.Of([.. plots.Select(plot => plot.Size)], nameof(plots));
        var logs = LogScale.Of(densities, nameof(plots));
        typical = Math.Exp(logs.Average());
        var bend = logs.Max() - logs.Min() + 4;
        end = bend + 20;
        double[] grid = [-end, -bend - 6, .. Valleys.Grid(-bend, bend, 31), bend + 6, end];
        Fit = new ShapeFit(densities, logSizes, (logit, _) => Curve(logit), (grid, [0]), level);
    }

    public ShapeFit Fit { get; }

    /// <summary>B without its limits.</summary>
    public double BestB => Math.Exp(-Fit.Level) * Share(-Fit.First);

    public static bool CanFit(IReadOnlyList<PlotCensus> plots) =>
        plots.Count >= 3 && plots.Any(plot => plot.Density != plots[0].Density);

    public Estimate A() => Coefficient(logit => Share(logit) / typical);

    public Estimate B() => Coefficient(logit => Share(-logit));

    /// <summary>B/A.</summary>
    public Estimate HalfDensity()
    {
        double? At(double logit) => Overflow.OrNull(typical * Share(-logit) / Share(logit));

        var (from, to) = Fit.FirstLimits();
        return new Estimate(At(Fit.First), null, At(to), At(from));
    }

    /// <summary>The F test of an added Cρ², with all three coefficients free in sign.</summary>
    public HypothesisTest? TestCurvature()
    {
        if (densities.Length < 5 || densities.Distinct().Count() < 4 || Fit.IsPerfect)
        {
            return null;
        }

        var highest = densities.Max();
        double[] Residuals(double[] terms) =>
        [
            .. densities.Select((density, i) => logSizes[i] - Fit.Level
                + Math.Log(terms[0] + density / typical * (terms[1] + terms[2] * density / highest))),
        ];

        var model = new NonlinearModel(Residuals, [Bounds.None, Bounds.None, Bounds.None]);
        var rss = model.Fit([Share(-Fit.First), Share(Fit.First), 0], [0.5, 0.4, 0.1]).Rss;
        var df = densities.Length - 3;
        return NestedModels.FTest(Fit.Rss - rss, 1, Math.Max(rss, 1e-30 * Fit.Rss) / df, df);
    }

    private double Share(double logit) => Math.Abs(logit) < end ? 1 / (1 + Math.Exp(-logit)) : logit > 0 ? 1 : 0;

    private Func<double, double> Curve(double logit)
    {
        var (crowded, free) = (Share(logit) / typical, Share(-logit));
        return density => -Math.Log(crowded * density + free);
    }

    /// <summary>A coefficient is the reciprocal of a height of the curve, and so 0 where that is infinite.</summary>
    private Estimate Coefficient(Func<double, double> part)
    {
        var height = Fit.Height((logit, _) => -Math.Log(part(logit)));
        static double? Inverse(double? value) => value is null ? 0 : Overflow.OrNull(1 / value);
        return new Estimate(Inverse(height.Value), null, Inverse(height.Upper), Inverse(height.Lower));
    }
}
