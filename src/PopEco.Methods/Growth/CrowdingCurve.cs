namespace PopEco.Methods.Growth;

/// <summary>Maynard Smith and Slatkin's curve, f(x) = c/(1 + (ax)^b).</summary>
/// <remarks>Yamamura's thesis, eq. 2.5. With c = 1 it is also the share G that a rival leaves (eq. 6.4).</remarks>
public sealed record CrowdingCurve : RateCurve
{
    /// <summary>The curve with these positive parameters.</summary>
    public CrowdingCurve(double a, double b, double c = 1)
    {
        Require.Positive(a);
        Require.Positive(b);
        Require.Positive(c);
        (A, B, C) = (a, b, c);
    }

    /// <summary>The reciprocal of the density that halves the rate.</summary>
    public double A { get; }

    /// <summary>The abruptness of the fall: above 1 for scramble competition.</summary>
    public double B { get; }

    /// <summary>The rate without crowding.</summary>
    public double C { get; }

    /// <inheritdoc/>
    public override double? PeakDensity => B > 1 ? Math.Pow(B - 1, -1 / B) / A : null;

    /// <inheritdoc/>
    public override double? Threshold => B > 1 ? Math.Pow((B + 1) / (B - 1), 1 / B) / A : null;

    /// <inheritdoc/>
    public override CurvatureType Curvature => B > 1 ? CurvatureType.TypeIV : CurvatureType.TypeI;

    /// <summary>The density at which f itself, not F, turns from concave to convex; null unless b is above 1.</summary>
    public double? RateInflection => B > 1 ? Math.Pow((B - 1) / (B + 1), 1 / B) / A : null;

    /// <summary>The density at which f is 1; null unless c is above 1 and that density is finite.</summary>
    public double? Equilibrium => C > 1 ? Overflow.OrNull(Math.Pow(C - 1, 1 / B) / A) : null;

    /// <summary>The slope of F there. Evenly spread insects settle when it is above −1.</summary>
    public double? EquilibriumSlope => C > 1 ? 1 - B * (1 - 1 / C) : null;

    /// <inheritdoc/>
    public override double Rate(double density) => C / (1 + Math.Pow(A * density, B));

    /// <inheritdoc/>
    internal override double OffspringCurvature(double density)
    {
        var (kept, lost) = Shares(density);
        return RateSlope(density) * ((B + 1) * kept - (B - 1) * lost);
    }

    /// <summary>
    /// 1/(1 + u) and u/(1 + u), in which the derivatives are written so that u = (ax)^b may overflow.
    /// </summary>
    internal (double Kept, double Lost) Shares(double density)
    {
        var u = Math.Pow(A * density, B);
        return (1 / (1 + u), 1 / (1 + 1 / u));
    }

    /// <summary>f′.</summary>
    internal double RateSlope(double density)
    {
        var (kept, lost) = Shares(density);
        return -C * B * kept * lost / density;
    }

    /// <summary>f″.</summary>
    internal double RateCurvature(double density)
    {
        var (kept, lost) = Shares(density);
        return RateSlope(density) * ((B - 1) * kept - (B + 1) * lost) / density;
    }

    /// <summary>f‴.</summary>
    internal double RateThirdDerivative(double density)
    {
        var (kept, lost) = Shares(density);
        var bracket = (B + 1) * (B + 2) * lost * lost - 4 * (B * B - 1) * lost * kept + (B - 1) * (B - 2) * kept * kept;
        return RateSlope(density) * bracket / density / density;
    }
}
