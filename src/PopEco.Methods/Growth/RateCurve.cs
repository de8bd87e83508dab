namespace PopEco.Methods.Growth;

/// <summary>Where a curve is concave and where convex, from left to right (Yamamura's fig. 6.1).</summary>
/// <remarks>Variance in x lifts the mean of a convex stretch, and depresses that of a concave one.</remarks>
public enum CurvatureType
{
    /// <summary>Concave throughout.</summary>
    TypeI,

    /// <summary>Convex throughout.</summary>
    TypeII,

    /// <summary>Convex, then concave.</summary>
    TypeIII,

    /// <summary>Concave, then convex.</summary>
    TypeIV,

    /// <summary>Straight throughout.</summary>
    Linear,

    /// <summary>The bend changes side more than once.</summary>
    Mixed,
}

/// <summary>The offspring per head f(x) in a patch of x individuals, and the patch's output F(x) = x f(x).</summary>
public abstract record RateCurve
{
    private protected RateCurve()
    {
    }

    /// <summary>x_max, at which output peaks; null if it never falls.</summary>
    public abstract double? PeakDensity { get; }

    /// <summary>x_thr, at which F″ turns positive and aggregation begins to help; null unless of type IV.</summary>
    public abstract double? Threshold { get; }

    /// <summary>The curvature of F.</summary>
    public abstract CurvatureType Curvature { get; }

    /// <summary>f(x).</summary>
    public abstract double Rate(double density);

    /// <summary>F(x).</summary>
    public double Offspring(double density) => density * Rate(density);

    /// <summary>F″(x), for x above 0.</summary>
    internal abstract double OffspringCurvature(double density);

    /// <summary>F″/(2x): the change in the population's rate for each unit of spatial variance (eq. 2.3).</summary>
    public double AggregationEffect(double density) => OffspringCurvature(density) / (2 * density);
}
