using PopEco.Methods.Statistics;

namespace PopEco.Methods.Stand;

/// <summary>One equation fitted to a stand's censuses. Profile limits are worked out when first asked for.</summary>
public sealed class TrajectoryFit
{
    // The search is for z = ln(1 − top/ρ0), since ρ0 itself passes through infinity.
    private const double LeastZ = -20;
    private const double MostZ = 10;

    private readonly ShapeFit fit;
    private readonly double top;
    private readonly int count;
    private readonly Lazy<(double From, double To)> limitsOfZ;
    private readonly Lazy<Estimate> constant;

    internal TrajectoryFit(TrajectoryModel model, double[] densities, double[] sizes, TrajectorySettings settings)
    {
        var alpha = settings.Alpha;
        (Model, count) = (model, densities.Length);
        top = model == TrajectoryModel.Full && settings.InitialDensity is { } planted ? planted : densities.Max();
        PathShape Shape(double z, double extra) => new(model, alpha, top, Math.Exp(z), extra);

        double[] gridOfZ = model == TrajectoryModel.Power ? [0] : Valleys.Grid(LeastZ, MostZ, 61);
        double[] gridOfExtra = model switch
        {
            TrajectoryModel.Intermediate => Valleys.Grid(alpha - 1, alpha, 21),
            TrajectoryModel.Full => Valleys.Grid(0.01, 1 / alpha, 41),
            _ => [0],
        };
        var logSizes = LogScale.Of(sizes, nameof(sizes));
        fit = new ShapeFit(
            densities, logSizes, (z, extra) => Shape(z, extra).Log, (gridOfZ, gridOfExtra), settings.Level);
        Curve = StandCurve.Fitted(fit.Level, Shape(fit.First, fit.Second));
        Fitted = [.. densities.Zip(sizes, (density, size) => FittedSize.Of(fit, density, size))];
        limitsOfZ = new(fit.FirstLimits);
        constant = new(() => fit.Height((_, _) => 0));
    }

    /// <summary>The equation.</summary>
    public TrajectoryModel Model { get; }

    /// <summary>The fitted curve.</summary>
    public StandCurve Curve { get; }

    /// <summary>The censuses used, beside the curve.</summary>
    public IReadOnlyList<FittedSize> Fitted { get; }

    /// <summary>K. Its lower limit is 0 when 1/ρ0 has none.</summary>
    public Estimate Constant => InverseRho0.Lower is null && Model != TrajectoryModel.Power
        ? constant.Value with { Lower = 0 }
        : constant.Value;

    /// <summary>q = 1/ρ0, which the thinning line holds at 0.</summary>
    public Estimate InverseRho0 => Model == TrajectoryModel.Power
        ? new Estimate(0)
        : new Estimate(Q(fit.First), null, IsOpen(MostZ) ? null : Q(limitsOfZ.Value.To), Q(limitsOfZ.Value.From));

    /// <summary>ρ0 (eq. 29). It has limits only when both of q's have one sign.</summary>
    public Estimate Rho0 => InverseRho0 is { Lower: > 0 } or { Lower: not null, Upper: < 0 }
        ? LogScale.Reciprocal(InverseRho0)
        : new Estimate(PointEstimates.Rho0);

    /// <summary>β of eq. 38.</summary>
    public Estimate Beta => Model == TrajectoryModel.Intermediate ? Extra : default;

    /// <summary>μ of eq. 31.</summary>
    public Estimate Mu => Model == TrajectoryModel.Full ? Extra : default;

    /// <summary>ρ* of eq. 31.</summary>
    public Estimate RhoStar => Model == TrajectoryModel.Full
        ? new Estimate(
            Curve.RhoStar,
            null,
            IsOpen(MostZ) ? 0 : top * Math.Exp(-limitsOfZ.Value.To),
            IsOpen(LeastZ) ? null : top * Math.Exp(-limitsOfZ.Value.From))
        : default;

    /// <summary>The shape of the survival curve, by the side of 0 that q's interval lies on.</summary>
    public SurvivalCurve Survival => InverseRho0 switch
    {
        { Lower: > 0 } => SurvivalCurve.Logistic,
        { Upper: < 0 } => SurvivalCurve.Cologistic,
        _ => SurvivalCurve.Undecided,
    };

    /// <summary>The share of the variance of ln size that the curve explains.</summary>
    public double? RSquared => fit.RSquared;

    /// <summary>AICc; null with too few censuses, or for a perfect fit.</summary>
    public double? Aicc =>
        IsPerfectFit ? null : Akaike.Corrected(-count * Math.Log(fit.Rss / count) / 2, fit.Parameters + 1, count);

    /// <summary>Whether the censuses lie on the curve but for rounding.</summary>
    public bool IsPerfectFit => fit.IsPerfect;

    /// <summary>Whether an estimate lies on the edge of its range.</summary>
    public bool IsOnBound => fit.IsOnBound;

    /// <summary>Whether the residuals, by falling density, have a lag-1 correlation above 2/√n.</summary>
    public bool IsAutocorrelated
    {
        get
        {
            double[] residuals = [.. Fitted.OrderByDescending(row => row.Density).Select(row => row.Residual)];
            var lagged = Vectors.Dot(residuals.AsSpan(1), residuals.AsSpan(..^1));
            return !IsPerfectFit && lagged / fit.Rss > 2 / Math.Sqrt(count);
        }
    }

    /// <summary>The estimates alone, which cost no profile.</summary>
    internal (double? Constant, double? Rho0, double? Beta, double? Mu) PointEstimates => (
        LogScale.Back(fit.Level),
        Overflow.OrNull(1 / Q(fit.First)),
        Model == TrajectoryModel.Intermediate ? fit.Second : null,
        Model == TrajectoryModel.Full ? fit.Second : null);

    private Estimate Extra => new(fit.Second, null, fit.SecondLimits.From, fit.SecondLimits.To);

    /// <summary>The size at a density with its profile limits; undefined where the curve does not reach.</summary>
    public SizePrediction Predict(double density) =>
        new() { Density = density, Size = Curve.Reaches(density) ? fit.SizeAt(density) : default };

    /// <summary>Nearly the same for many densities at once, for drawing.</summary>
    internal SizePrediction[] Band(IReadOnlyList<double> densities) =>
        [.. densities.Zip(fit.Band(densities), (at, size) => new SizePrediction { Density = at, Size = size })];

    private double Q(double z) => (1 - Math.Exp(z)) / top;

    private bool IsOpen(double end) => limitsOfZ.Value.From == end || limitsOfZ.Value.To == end;
}
