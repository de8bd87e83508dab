namespace PopEco.Methods.Trial;

/// <summary>The response at one planting density, as in figs 5.2 to 5.4 of Yamamura's thesis.</summary>
public sealed record DensityResponse
{
    /// <summary>x, the plants per unit area.</summary>
    public double Density { get; internal init; }

    /// <summary>f(x), the adjusted mean per plant.</summary>
    public Estimate PerPlant { get; internal init; }

    /// <summary>x f(x), the number per unit area.</summary>
    public Estimate PerArea => PerPlant.Times(Density);
}
