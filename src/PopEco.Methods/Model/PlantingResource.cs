using PopEco.Methods.Growth;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Model;

/// <summary>How unevenly a plot's plants are fed on: a variance h(m) = A m^B at the mean pressure m.</summary>
/// <param name="A">The factor, from 0.</param>
/// <param name="B">The power; 0 for a constant variance.</param>
public readonly record struct WithinPlotVariance(double A, double B = 0)
{
    /// <summary>h(m).</summary>
    internal double At(double mean) => A > 0 ? A * Math.Pow(mean, B) : 0;

    /// <summary>The shape of the gamma distribution with that mean and variance.</summary>
    internal double Shape(double mean) => A > 0 ? Math.Pow(mean, 2 - B) / A : double.PositiveInfinity;
}

/// <summary>The resource left in the plots of one planting.</summary>
/// <remarks>Yamamura's thesis, eqs 5.8 to 5.12. An approximation that overflows is null.</remarks>
public sealed record PlantingResource
{
    private readonly CrowdingCurve curve;
    private readonly WithinPlotVariance law;

    private PlantingResource(CrowdingCurve curve, WithinPlotVariance law) => (this.curve, this.law) = (curve, law);

    /// <summary>h(M), the variance of pressure within an average plot.</summary>
    public double Within { get; internal init; }

    /// <summary>f + f″h/2 (eqs 5.8 and 5.9).</summary>
    internal double? ApproximateMean { get; init; }

    /// <summary>The variance between plots by the delta method (eq. 5.10).</summary>
    public double? DeltaVariance { get; internal init; }

    /// <summary>The same without the term in f″, which vanishes at the threshold (eqs 5.11 and 5.12).</summary>
    internal double? SimpleVariance { get; init; }

    /// <summary>The mean over plots, by integration.</summary>
    public double Mean { get; internal init; }

    /// <summary>The variance between plots, by integration.</summary>
    public double Variance { get; internal init; }

    /// <summary>Whether the integrals reached their tolerance.</summary>
    public bool Converged { get; internal init; }

    /// <summary>Whether the delta method is over 20% from the integral.</summary>
    internal bool ApproximationFails => !(Math.Abs((DeltaVariance ?? double.MaxValue) - Variance) <= 0.2 * Variance);

    /// <summary>g(m), the mean resource of a plant in a plot under this mean pressure.</summary>
    public double ResourceAt(double pressure) => curve.C * Share(pressure, isLoss: false);

    /// <summary>The variance of the resource among the plants of such a plot.</summary>
    internal double ResourceVarianceWithin(double pressure)
    {
        var mean = ResourceAt(pressure);
        return GammaAverage.Of(x => Math.Pow(curve.Rate(x) - mean, 2), pressure, law.Shape(pressure), 1e-5).Value;
    }

    internal static PlantingResource Of(CrowdingCurve curve, WithinPlotVariance law, double mean, double variance)
    {
        Require.NonNegative(law.A);
        Require.Finite(law.B);
        var within = law.At(mean);
        if (!double.IsFinite(within))
        {
            throw new UnsuitableDataException("The variance within a plot overflows. Use a larger unit of pressure.");
        }

        var curvature = curve.RateCurvature(mean);
        var simpleSlope = curve.RateSlope(mean) + within * curve.RateThirdDerivative(mean) / 2;
        var slope = simpleSlope + law.B * within / mean * curvature / 2;
        return new PlantingResource(curve, law)
        {
            Within = within,
            ApproximateMean = Overflow.OrNull(curve.Rate(mean) + curvature * within / 2),
            DeltaVariance = Overflow.OrNull(slope * slope * variance),
            SimpleVariance = Overflow.OrNull(simpleSlope * simpleSlope * variance),
        }.Integrated(mean, mean / variance * mean);
    }

    private double Share(double pressure, bool isLoss) => GammaAverage.Of(
        x => isLoss ? curve.Shares(x).Lost : curve.Shares(x).Kept, pressure, law.Shape(pressure), 1e-9).Value;

    private PlantingResource Integrated(double mean, double shape)
    {
        // The smaller of the shares kept and lost holds more digits, and both have the same variance.
        var isLoss = Share(mean, isLoss: false) > 0.5;
        var known = new Dictionary<double, double>();
        double OfPlot(double m) => known.TryGetValue(m, out var share) ? share : known[m] = Share(m, isLoss);

        var average = GammaAverage.Of(OfPlot, mean, shape, 1e-8);
        var scatter = Math.Max(1, curve.B) / Math.Sqrt(shape) < 1e-4
            ? ByTangent(OfPlot, mean, shape)
            : GammaAverage.Of(m => Math.Pow(OfPlot(m) - average.Value, 2), mean, shape, 1e-6);
        return this with
        {
            Mean = curve.C * (isLoss ? 1 - average.Value : average.Value),
            Variance = curve.C * scatter.Value * curve.C,
            Converged = average.Converged && scatter.Converged,
        };
    }

    /// <summary>Plots so alike that their differences would drown in rounding lie on the curve's tangent.</summary>
    private Integral ByTangent(Func<double, double> share, double mean, double shape)
    {
        var step = 1e-4 / Math.Max(1, curve.B);
        var slope = (share(mean * (1 + step)) - share(mean * (1 - step))) / (2 * step);
        return new Integral(slope * slope / shape, true);
    }
}
