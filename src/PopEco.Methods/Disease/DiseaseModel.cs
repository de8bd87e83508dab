using PopEco.Methods.Statistics;

namespace PopEco.Methods.Disease;

/// <summary>
/// A plant pathogen that its vector inherits through the egg and also picks up from sick plants. Densities are vectors
/// per sampling unit, and the vectors of a region mix once a year.
/// </summary>
/// <param name="Vertical">The yearly probability α of transmission through eggs.</param>
/// <param name="Horizontal">The yearly probability β of transmission through plants.</param>
/// <param name="Law">How the variance of vectors per patch grows with their mean.</param>
/// <remarks>Yamamura's thesis, chapter III.</remarks>
public sealed record DiseaseModel(double Vertical, double Horizontal, VarianceLaw Law)
{
    private const double Rounding = 1e-14;
    private const double AllDigits = 1e-300;

    /// <summary>The patch within which infection spreads, w, in sampling units.</summary>
    public double PatchSize { get; init; } = 1;

    /// <summary>The share of the area under resistant varieties.</summary>
    public double Resistant { get; init; }

    /// <summary>β′ = (1 − p) β.</summary>
    internal double EffectiveHorizontal => (1 - Resistant) * Horizontal;

    /// <summary>The mean crowding above which the pathogen invades (eq. 3.23); null if none is enough.</summary>
    internal double? CriticalCrowding => EffectiveHorizontal > 0 ? (1 - Vertical) / EffectiveHorizontal : null;

    /// <summary>The ceiling on the viruliferous share at equilibrium.</summary>
    internal double? MaxViruliferous =>
        1 - Vertical + EffectiveHorizontal is > 0 and var turnover ? EffectiveHorizontal / turnover : null;

    /// <summary>Next year's viruliferous share of vectors (eq. 3.15).</summary>
    public double NextViruliferous(double viruliferous, double density)
    {
        Require.Share(viruliferous);
        return Next(viruliferous, PatchAt(density));
    }

    /// <summary>The diseased share of susceptible plants (eq. 3.16).</summary>
    public double Diseased(double viruliferous, double density)
    {
        Require.Share(viruliferous);
        return PatchAt(density).Diseased(viruliferous);
    }

    internal static DiseaseOutlook OutlookOf(double invasionRate) =>
        invasionRate > 1 + Rounding ? DiseaseOutlook.Persists : DiseaseOutlook.Fades;

    internal void Check()
    {
        Require.Share(Vertical);
        Require.Share(Horizontal);
        Require.Positive(PatchSize);
        Require.Share(Resistant);
        ArgumentNullException.ThrowIfNull(Law);
        CheckLaw(Law);
    }

    internal static void CheckLaw(VarianceLaw? law)
    {
        if (law is TaylorVariance { B: < 1 } or IwaoVariance { Beta: <= 0 })
        {
            throw new ArgumentException("Taylor's b must be 1 or more, and Iwao's β above 0.", nameof(law));
        }
    }

    internal bool CanHold(double density) => Patch.Of(Law, PatchSize * density).IsWorkable;

    internal Patch PatchAt(double density)
    {
        Check();
        Require.NonNegative(density);
        return Patch.Of(Law, PatchSize * density).Checked();
    }

    internal double Next(double viruliferous, Patch patch) =>
        Math.Min(1, Vertical * viruliferous + EffectiveHorizontal * (1 - viruliferous) * patch.Exposure(viruliferous));

    /// <summary>The yearly multiplication of a rare pathogen (eq. 3.22).</summary>
    internal double InvasionRate(Patch patch) => Vertical + EffectiveHorizontal * patch.Crowding;

    /// <summary>The geometric mean of the invasion rates of one or more years.</summary>
    internal double InvasionRate(IEnumerable<double> densities) =>
        Math.Exp(densities.Average(density => Math.Log(InvasionRate(PatchAt(density)))));

    /// <summary>The viruliferous share at which gains from plants balance losses through eggs.</summary>
    internal double Equilibrium(Patch patch)
    {
        double NetGain(double share) =>
            EffectiveHorizontal * (share > 0 ? (1 - share) * patch.Exposure(share) / share : patch.Crowding)
            - (1 - Vertical);

        return OutlookOf(InvasionRate(patch)) == DiseaseOutlook.Persists ? Roots.Between(NetGain, 0, 1, AllDigits) : 0;
    }

    /// <summary>The density at which the mean crowding reaches a value (eq. 3.26); 0 if it starts above it.</summary>
    internal double DensityAtCrowding(double crowding)
    {
        double Surplus(double mean) => Patch.Of(Law, mean).Crowding - crowding;

        return Surplus(0) >= 0 ? 0 : Roots.Between(Surplus, 0, crowding, AllDigits) / PatchSize;
    }
}
