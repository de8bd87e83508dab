using MathNet.Numerics;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Stand;

/// <summary>Hagihara's model of even-aged stands that grow and thin themselves, in biological time τ.</summary>
public sealed record SelfThinning
{
    /// <summary>The model for given constants.</summary>
    /// <param name="mu">Mortality per unit of τ on the thinning line; between 0 and 1/α (eq. 26).</param>
    /// <param name="rhoStar">ρ*: a stand planted this densely begins on the thinning line.</param>
    /// <param name="initialSize">w0, the mean size at τ = 0.</param>
    /// <param name="alpha">The exponent of the thinning line; above 1.</param>
    public SelfThinning(double mu, double rhoStar, double initialSize, double alpha = 1.5)
    {
        Require.That(alpha > 1, alpha, "be above 1");
        Require.That(mu > 0 && alpha * mu < 1, mu, "lie between 0 and 1/alpha");
        Require.Positive(rhoStar);
        Require.Positive(initialSize);
        (Mu, RhoStar, InitialSize, Alpha) = (mu, rhoStar, initialSize, alpha);
    }

    /// <summary>μ.</summary>
    public double Mu { get; }

    /// <summary>ρ*.</summary>
    public double RhoStar { get; }

    /// <summary>w0.</summary>
    public double InitialSize { get; }

    /// <summary>α.</summary>
    public double Alpha { get; }

    /// <summary>The K of the thinning line w = K ρ^−α (eq. 30).</summary>
    public double Constant => ConstantOf(InitialSize, RhoStar, Alpha);

    /// <summary>The τ at which A is greatest.</summary>
    public double PeakTau => SpecialFunctions.Log1p(Slack / YieldRate) / Slack;

    /// <summary>The initial density above which mean size falls at first.</summary>
    public double ShrinkDensity => RhoStar / Slack;

    private double Slack => 1 - Alpha * Mu;

    private double YieldRate => (Alpha - 1) * Mu;

    /// <summary>The real time, if plants free of neighbours grow at a constant relative rate λ (eq. 10).</summary>
    internal static double TimeOf(double tau, double growthRate) => tau / growthRate;

    /// <summary>The τ at which a given share of a stand is left.</summary>
    internal double TauAtSurvival(double initialDensity, double share) =>
        SpecialFunctions.Log1p((1 / share - 1) * RhoStar / initialDensity) / Mu;

    /// <summary>ε in 1/ρ = 1/ρi + ε (eq. 21). No stand is denser than 1/ε.</summary>
    public double Epsilon(double tau) => Logs.Expm1(Mu * tau) / RhoStar;

    /// <summary>A in 1/w = Aρ + B (eq. 25).</summary>
    public double A(double tau) => ScaledA(Mu, Alpha, tau) / (InitialSize * RhoStar);

    /// <summary>B in the same (eq. 9).</summary>
    public double B(double tau) => Math.Exp(-tau) / InitialSize;

    /// <summary>Y, the ceiling of the logistic growth of yield at this moment (eqs 34 and 35).</summary>
    public double FinalYield(double tau) => InitialSize * RhoStar / (1 - YieldRate) * Math.Exp(YieldRate * tau);

    /// <summary>The mean size of a stand that has a given density at τ (eq. 7).</summary>
    public double SizeAt(double density, double tau) => 1 / (A(tau) * density + B(tau));

    /// <summary>The size on the thinning line (eq. 11).</summary>
    public double SizeOnLine(double density) => InitialSize * Math.Pow(RhoStar / density, Alpha);

    /// <summary>The yield at τ of a stand, were the ceiling to stay as it is at a given moment (fig. 6).</summary>
    internal double FrozenYield(double initialDensity, double moment, double tau)
    {
        var ceiling = FinalYield(moment);
        return ceiling / (1 + (ceiling / At(initialDensity, moment).Yield - 1) * Math.Exp(moment - tau));
    }

    /// <summary>The shape of a stand's survival curve (fig. 1).</summary>
    public SurvivalCurve Survival(double initialDensity) =>
        Math.Abs(initialDensity / RhoStar - 1) <= 1e-12 ? SurvivalCurve.Exponential
        : initialDensity < RhoStar ? SurvivalCurve.Logistic
        : SurvivalCurve.Cologistic;

    /// <summary>ρ0 (eq. 29): negative for a stand denser than ρ*, and null for the stand on the line.</summary>
    public double? Rho0(double initialDensity) => Survival(initialDensity) == SurvivalCurve.Exponential
        ? null
        : initialDensity * (RhoStar / (RhoStar - initialDensity));

    /// <summary>Whether a stand's mean size falls at first.</summary>
    public bool Shrinks(double initialDensity) => initialDensity > ShrinkDensity * (1 + 1e-12);

    /// <summary>A stand at τ.</summary>
    public StandState At(double initialDensity, double tau)
    {
        Require.Positive(initialDensity);
        Require.NonNegative(tau);
        var density = initialDensity / (1 + initialDensity * Epsilon(tau));
        var (a, free) = (A(tau), B(tau) / density);
        var mortality = Mu * Math.Exp(Mu * tau) * (density / RhoStar);
        var riseOfA = Slack * Math.Exp(-(1 - Mu) * tau) / (InitialSize * RhoStar) - YieldRate * a;
        return new StandState
        {
            InitialDensity = initialDensity,
            Tau = tau,
            Density = density,
            Size = SizeAt(density, tau),
            Mortality = mortality,
            Slope = (riseOfA - mortality * a - free) / (a + free) / mortality,

            // Eqs 36 and 37, with 1 − ρ/ρ0 replaced by ρ exp(μτ)/ρ*, which does not cancel.
            SizeAtLowMortality = InitialSize * (RhoStar / density) * Math.Exp(YieldRate * tau),
            SizeAtHighMortality = InitialSize * Math.Exp(Alpha * Mu * tau),
            Error = (RhoStar / initialDensity - 1) * Math.Exp(-(1 - YieldRate) * tau),
        };
    }

    internal static double ConstantOf(double initialSize, double rhoStar, double alpha) =>
        initialSize * Math.Pow(rhoStar, alpha);

    internal static double InitialSizeOf(double constant, double rhoStar, double alpha) =>
        constant * Math.Pow(rhoStar, -alpha);

    /// <summary>w0 ρ* A, which also exists at both ends of α's range.</summary>
    internal static double ScaledA(double mu, double alpha, double tau) =>
        Math.Exp(-(alpha - 1) * mu * tau) * Math.Abs(Logs.Expm1(-(1 - alpha * mu) * tau));
}
