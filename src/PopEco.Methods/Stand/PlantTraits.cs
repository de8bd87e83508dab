namespace PopEco.Methods.Stand;

/// <summary>How leaves are spread within a plant's disc.</summary>
public enum PlantShape
{
    /// <summary>Evenly.</summary>
    Cylinder,

    /// <summary>Thinning linearly to none at the rim.</summary>
    Cone,
}

/// <summary>The line log₁₀ Y = intercept + slope × log₁₀ X.</summary>
/// <param name="Intercept">log₁₀ Y at X = 1.</param>
/// <param name="Slope">The exponent.</param>
public readonly record struct LogLine(double Intercept, double Slope)
{
    /// <summary>Y at a given X.</summary>
    public double At(double x) => AtLog(Math.Log(x));

    /// <summary>Y at a given ln X.</summary>
    internal double AtLog(double logX) => Math.Exp(Intercept * Math.Log(10) + Slope * logX);
}

/// <summary>A creeping plant. The defaults are Yamamura's for Portulaca oleracea, in cm and g.</summary>
/// <remarks>Yamamura's thesis, eqs 4.1 to 4.10.</remarks>
public sealed record PlantTraits
{
    /// <summary>The largest p. Beyond it the leaves of even a small plant overflow a double.</summary>
    internal const double LargestP = 100;

    /// <summary>How the leaves are spread.</summary>
    public PlantShape Shape { get; init; }

    /// <summary>The observed p: log growth of leaf density over log growth of width (eq. 4.1).</summary>
    public double P { get; init; } = 0.797;

    /// <summary>N0, the leaves of a plant one cell wide.</summary>
    public double InitialLeaves { get; init; } = 55;

    /// <summary>The side c of a grid cell, which is also the initial width.</summary>
    public double Cell { get; init; } = 10;

    /// <summary>r: N leaves cover the share 1 − exp(−r N) of a cell (eq. 4.8).</summary>
    public double CoverRate { get; init; } = 0.003617;

    /// <summary>Leaf area against the number of leaves (eq. 4.4).</summary>
    public LogLine LeafArea { get; init; } = new(-0.412, 1.042);

    /// <summary>Leaf weight against the same (eq. 4.5).</summary>
    public LogLine LeafWeight { get; init; } = new(-3.118, 1.114);

    /// <summary>Root weight against the same (eq. 4.6).</summary>
    public LogLine RootWeight { get; init; } = new(-3.853, 1.036);

    /// <summary>Stem weight against the same (eq. 4.7).</summary>
    public LogLine StemWeight { get; init; } = new(-4.126, 1.434);

    /// <summary>Replaces the intercept of <see cref="StemByWidth"/>.</summary>
    public double? StemIntercept { get; init; }

    /// <summary>Replaces its slope.</summary>
    public double? StemSlope { get; init; }

    /// <summary>The leaves of the observed plant against its width (eq. 4.9).</summary>
    public LogLine LeavesByWidth => new(Math.Log10(InitialLeaves) - (2 + P) * Math.Log10(Cell), 2 + P);

    /// <summary>Stem weight against width (eq. 4.10), which holds for every trial p.</summary>
    public LogLine StemByWidth => new(
        StemIntercept ?? StemWeight.Intercept + StemWeight.Slope * LeavesByWidth.Intercept,
        StemSlope ?? StemWeight.Slope * LeavesByWidth.Slope);

    /// <summary>The weight of a plant one cell wide.</summary>
    public double InitialWeight => new GrowingPlant(this, P).Weight(0);

    /// <summary>Taylor's b for a p (eq. 4.2).</summary>
    public static double TaylorBOf(double p) => 2 * (1 + p) / (2 + p);

    /// <summary>The p for a Taylor's b from 1 to below 2 (eq. 4.3).</summary>
    public static double POf(double taylorB)
    {
        Require.That(taylorB is >= 1 and < 2, taylorB, "be from 1 to below 2");
        return 2 * (taylorB - 1) / (2 - taylorB);
    }

    /// <summary>The ground that some leaves cover in one cell (eq. 4.8).</summary>
    internal double CoverOf(double leaves) => Cell * Cell * CoveredShare(CoverRate * leaves);

    /// <summary>1 − exp(−x). The series keeps the digits of a nearly bare cell.</summary>
    internal static double CoveredShare(double x) => x < 1e-4 ? x * (1 - x / 2 * (1 - x / 3)) : 1 - Math.Exp(-x);

    internal void Check()
    {
        Require.That(P is >= 0 and <= LargestP, P, "be from 0 to 100");
        Require.Positive(InitialLeaves);
        Require.Positive(Cell);
        Require.Positive(CoverRate);
        foreach (var line in (LogLine[])[LeafArea, LeafWeight, RootWeight, StemWeight, StemByWidth])
        {
            Require.Finite(line.Intercept);
            Require.Positive(line.Slope);
        }
    }
}
