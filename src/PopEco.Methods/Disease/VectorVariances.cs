using PopEco.Methods.Statistics;

namespace PopEco.Methods.Disease;

/// <summary>Two variance laws fitted to the logarithms of the surveys' variances.</summary>
/// <remarks>Yamamura's thesis, eqs 3.13 and 3.14.</remarks>
public sealed record VectorVariances
{
    private const int FewestDensities = 3;

    /// <summary>g − 1 of the variance g u + h u².</summary>
    public double IwaoAlpha { get; internal init; }

    /// <summary>h + 1 of that variance.</summary>
    public double IwaoBeta { get; internal init; }

    /// <summary>The share of the log variances' scatter that it explains; null when they are all equal.</summary>
    public double? IwaoRSquared { get; internal init; }

    /// <summary>The a of the variance a uᵇ.</summary>
    public double TaylorA { get; internal init; }

    /// <summary>The b of that variance.</summary>
    public double TaylorB { get; internal init; }

    /// <summary>The share of the log variances' scatter that it explains; null when they are all equal.</summary>
    public double? TaylorRSquared { get; internal init; }

    internal VarianceLaw Iwao => VarianceLaw.Iwao(IwaoAlpha, IwaoBeta);

    internal static VectorVariances Of(IReadOnlyList<VectorSurvey> surveys)
    {
        var usable = surveys.Where(survey => survey is { Density: > 0, Variance: > 0 }).ToList();
        double[] densities = [.. usable.Select(survey => survey.Density ?? 0)];
        double[] logVariances = [.. usable.Select(survey => Math.Log(survey.Variance ?? 0))];
        if (densities.Distinct().Count() < FewestDensities
            || Line.Fit([.. densities.Select(density => Math.Log(density))], logVariances) is not { } taylor
            || !double.IsFinite(Math.Exp(taylor.Intercept)))
        {
            throw new UnsuitableDataException(
                $"A variance law needs variances above 0 at {FewestDensities} or more clearly different densities. "
                + "Add some, or state the law.")
            { Setting = "iwao" };
        }

        // With s the share of the variance at a typical density that is due to h u², the best scale is a mean.
        var typical = Math.Exp(taylor.X.Mean);
        Moments LogScales(double s) =>
            Moments.Of([.. densities.Select((u, i) => logVariances[i] - Math.Log(u * (1 - s + s * u / typical)))]);

        var shares = Enumerable.Range(-30, 61).Select(step => 1 / (1 + Math.Exp(-step / 2.0)));
        var best = Minimum.Scan(s => LogScales(s).SumOfSquares, [0, .. shares, 1]);
        var scale = Math.Exp(LogScales(best.X).Mean);
        return new VectorVariances
        {
            IwaoAlpha = scale * (1 - best.X) - 1,
            IwaoBeta = scale * best.X / typical + 1,
            IwaoRSquared = taylor.Y.SumOfSquares > 0 ? 1 - best.Value / taylor.Y.SumOfSquares : null,
            TaylorA = Math.Exp(taylor.Intercept),
            TaylorB = taylor.Slope,
            TaylorRSquared = taylor.RSquared,
        };
    }
}
