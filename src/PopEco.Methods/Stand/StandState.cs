namespace PopEco.Methods.Stand;

/// <summary>The shape of a stand's survival curve in biological time.</summary>
public enum SurvivalCurve
{
    /// <summary>The stand starts below ρ*: few die at first.</summary>
    Logistic,

    /// <summary>The stand starts on the thinning line: a steady share dies.</summary>
    Exponential,

    /// <summary>The stand starts above ρ*: many die at first.</summary>
    Cologistic,

    /// <summary>The data cannot tell.</summary>
    Undecided,
}

/// <summary>A stand of the <see cref="SelfThinning"/> model at one moment.</summary>
public sealed record StandState
{
    /// <summary>ρi, the density as planted.</summary>
    public double InitialDensity { get; internal init; }

    /// <summary>The biological time τ.</summary>
    public double Tau { get; internal init; }

    /// <summary>ρ (eq. 23).</summary>
    public double Density { get; internal init; }

    /// <summary>The mean size w (eqs 7 and 31).</summary>
    public double Size { get; internal init; }

    /// <summary>w ρ.</summary>
    public double Yield => Size * Density;

    /// <summary>The share dying per unit of τ (eq. 16).</summary>
    public double Mortality { get; internal init; }

    /// <summary>d ln w / d ln ρ (eqs 12 and 13).</summary>
    public double Slope { get; internal init; }

    /// <summary>The size by the approximation of eq. 36.</summary>
    public double SizeAtLowMortality { get; internal init; }

    /// <summary>The size by the approximation of eq. 37.</summary>
    public double SizeAtHighMortality { get; internal init; }

    /// <summary>The relative error of eq. 36 (eq. 39).</summary>
    public double Error { get; internal init; }
}
