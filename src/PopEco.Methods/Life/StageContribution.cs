using PopEco.Methods.Statistics;

namespace PopEco.Methods.Life;

/// <summary>One stage's part in the variation of total mortality K.</summary>
public sealed record StageContribution
{
    /// <summary>A variance of logarithms below this is rounding error.</summary>
    internal const double NoVariance = 1e-20;

    /// <summary>The stage's part of K in each life table.</summary>
    public IReadOnlyList<double> Parts { get; internal init; } = [];

    /// <summary>The mean of the parts.</summary>
    public double Mean { get; internal init; }

    /// <summary>Their variance.</summary>
    public double Variance { get; internal init; }

    /// <summary>Their covariance with K. The stages' contributions add up to V(K).</summary>
    public double Contribution { get; internal init; }

    /// <summary>Podoler and Rogers's slope of the part on K, which is the contribution's share of V(K).</summary>
    public Estimate Slope { get; internal init; }

    /// <summary>The correlation with K; null when the part never changes.</summary>
    public double? Correlation { get; internal init; }

    /// <summary>How the part depends on the number entering; null unless numbers were given.</summary>
    public DensityDependence? Density { get; internal init; }

    internal bool IsConstant => Correlation is null;

    internal static StageContribution Of(double[] parts, double[] totals, double level)
    {
        var moments = Moments.Of(parts);
        var constant = new StageContribution { Parts = parts, Mean = moments.Mean, Slope = new Estimate(0, 0, 0, 0) };
        return moments.Variance is not ({ } variance and >= NoVariance) || Line.Fit(totals, parts) is not { } line
            ? constant
            : constant with
            {
                Variance = variance,
                Contribution = line.SumOfProducts / (parts.Length - 1),
                Slope = line.SlopeEstimate(level),
                Correlation = line.Correlation,
            };
    }
}
