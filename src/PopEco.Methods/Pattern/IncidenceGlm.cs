using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>The Kono-Sugino curve as a quasi-binomial GLM, which can use samples with every unit occupied.</summary>
public sealed record IncidenceGlm
{
    /// <summary>The multiplier f.</summary>
    public Estimate F { get; internal init; }

    /// <summary>The exponent g.</summary>
    public Estimate G { get; internal init; }

    /// <summary>Pearson's χ² over its degrees of freedom: the scatter of samples, 1 being binomial.</summary>
    public double Dispersion { get; internal init; }

    /// <summary>
    /// The density at which the curve gives a share of occupied units; null at 1, or unless it rises.
    /// </summary>
    internal double? Density(double proportion)
    {
        Require.Share(proportion);
        return this is { F.Value: { } f, G.Value: > 0 and { } g }
            ? CurveFitting.Exp((IncidenceCurves.Link(proportion) - Math.Log(f)) / g)
            : null;
    }

    internal double? ProportionAt(double mean) => this is { F.Value: { } f, G.Value: { } g }
        ? IncidenceCurves.Proportion(Math.Log(f) + g * Math.Log(mean))
        : null;

    /// <summary>Null when the units of a sample are unknown, or the fit fails.</summary>
    internal static IncidenceGlm? Of(SampleSummary[] occupied, double level)
    {
        if (!Array.TrueForAll(occupied, sample => sample.Units > 0))
        {
            return null;
        }

        double[][] design =
            [Vectors.Ones(occupied.Length), Array.ConvertAll(occupied, sample => Math.Log(sample.Mean))];
        var shares = Array.ConvertAll(occupied, sample => sample.Proportion.GetValueOrDefault());
        var units = Array.ConvertAll(occupied, sample => sample.Units.GetValueOrDefault());
        var fit = new Glm(GlmFamily.BinomialCLogLog, design, shares) { Weights = units }.Fit();
        var dispersion = fit.PearsonChiSquare / fit.Df;
        if (!fit.Converged || fit.Rank < design.Length || !double.IsFinite(dispersion))
        {
            return null;
        }

        var covariance = fit.Covariance(dispersion);
        Estimate Coefficient(int j) =>
            CurveFitting.WithLimits(fit.Coefficients[j], covariance.StandardError(j), fit.Df, level);
        return new IncidenceGlm
        {
            F = CurveFitting.Exponential(Coefficient(0)),
            G = Coefficient(1),
            Dispersion = dispersion,
        };
    }
}
