namespace PopEco.Methods.Stand;

/// <summary>Hagihara's equations for mean size against density in one stand.</summary>
public enum TrajectoryModel
{
    /// <summary>Eq. 11, the thinning line itself.</summary>
    Power,

    /// <summary>Eq. 36: K ρ^−α (1 − ρ/ρ0)^(α−1).</summary>
    LowMortality,

    /// <summary>Eq. 37: K ρ^−α (1 − ρ/ρ0)^α.</summary>
    HighMortality,

    /// <summary>Eq. 38: K ρ^−α (1 − ρ/ρ0)^β.</summary>
    Intermediate,

    /// <summary>Eq. 31, which the others approximate.</summary>
    Full,
}

/// <summary>The path of one stand towards the thinning line, from known constants.</summary>
public sealed record StandCurve
{
    private StandCurve()
    {
    }

    private double LogConstant { get; init; }

    private PathShape Shape { get; init; }

    /// <summary>ρ*; null unless this is eq. 31.</summary>
    public double? RhoStar => Shape.Model == TrajectoryModel.Full ? Shape.Top / Shape.Gap : null;

    /// <summary>Eq. 11.</summary>
    public static StandCurve Power(double constant, double alpha = 1.5) =>
        Of(constant, new PathShape(TrajectoryModel.Power, alpha, 1, 1, 0));

    /// <summary>Eq. 36.</summary>
    public static StandCurve LowMortality(double constant, double rho0, double alpha = 1.5) =>
        Intermediate(constant, rho0, alpha - 1, alpha);

    /// <summary>Eq. 37.</summary>
    public static StandCurve HighMortality(double constant, double rho0, double alpha = 1.5) =>
        Intermediate(constant, rho0, alpha, alpha);

    /// <summary>Eq. 38.</summary>
    public static StandCurve Intermediate(double constant, double rho0, double beta, double alpha = 1.5)
    {
        Require.That(rho0 != 0, rho0, "not be 0");
        Require.Positive(beta);
        var gap = 1 - Math.Sign(rho0);
        return Of(constant, new PathShape(TrajectoryModel.Intermediate, alpha, Math.Abs(rho0), gap, beta));
    }

    /// <summary>Eq. 31.</summary>
    public static StandCurve Full(double constant, double rho0, double mu, double initialDensity, double alpha = 1.5)
    {
        Require.Positive(initialDensity);
        Require.That(rho0 < 0 || rho0 > initialDensity, rho0, "be negative, or above the initial density");
        Require.That(mu > 0 && mu <= 1 / alpha, mu, "be above 0 and at most 1/alpha");
        return Of(constant, new PathShape(TrajectoryModel.Full, alpha, initialDensity, 1 - initialDensity / rho0, mu));
    }

    /// <summary>The mean size at a density; null where the stand never was that dense.</summary>
    public double? SizeAt(double density) => Reaches(density) ? LogScale.Back(LogConstant + Shape.Log(density)) : null;

    /// <summary>The size on the thinning line that the stand approaches.</summary>
    public double? SizeOnLine(double density) => LogScale.Back(LogConstant - Shape.Alpha * Math.Log(density));

    /// <summary>Whether the curve exists at a density: below a positive ρ0, and for eq. 31 at most ρi.</summary>
    internal bool Reaches(double density)
    {
        Require.Positive(density);
        return !double.IsNegativeInfinity(Shape.Log(density));
    }

    /// <summary>The size and yield at a density, without limits.</summary>
    public SizePrediction Predict(double density) => new() { Density = density, Size = new Estimate(SizeAt(density)) };

    internal static StandCurve Fitted(double logConstant, PathShape shape) =>
        new() { LogConstant = logConstant, Shape = shape };

    private static StandCurve Of(double constant, PathShape shape)
    {
        Require.Positive(constant);
        Require.That(shape.Alpha > 1, shape.Alpha, "be above 1", "alpha");
        return Fitted(Math.Log(constant), shape);
    }
}

/// <summary>A trajectory without its K.</summary>
/// <param name="Model">The equation.</param>
/// <param name="Alpha">α.</param>
/// <param name="Top">A density of reference, which for eq. 31 is ρi.</param>
/// <param name="Gap">1 − top/ρ0. It stands in for ρ0 because it keeps its digits when that is close to the top.</param>
/// <param name="Extra">β or μ, where the equation has one.</param>
internal readonly record struct PathShape(TrajectoryModel Model, double Alpha, double Top, double Gap, double Extra)
{
    /// <summary>ln(w/K); −∞ where the curve does not exist.</summary>
    public double Log(double density)
    {
        var line = -Alpha * Math.Log(density);
        var share = density / Top;
        var room = 1 - share + Gap * share;
        return Model switch
        {
            TrajectoryModel.Power => line,
            _ when room <= 0 || (Model == TrajectoryModel.Full && share > 1) => double.NegativeInfinity,
            TrajectoryModel.LowMortality => line + (Alpha - 1) * Math.Log(room),
            TrajectoryModel.HighMortality => line + Alpha * Math.Log(room),
            TrajectoryModel.Intermediate => line + Extra * Math.Log(room),
            _ => line + (Alpha - 1) * Math.Log(room) - Math.Log(Divisor(room / (Gap * share))),
        };
    }

    /// <summary>What eq. 31 divides eq. 36 by, given ρ*/ρ − ρ*/ρ0.</summary>
    private double Divisor(double thinning) => 1 + (1 / Gap - 1) * Math.Pow(thinning, Alpha - 1 - 1 / Extra);
}
