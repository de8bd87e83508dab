namespace PopEco.Methods.Statistics;

/// <summary>Akaike's information criterion. For least squares pass −n ln(RSS/n)/2 and count the variance too.</summary>
internal static class Akaike
{
    public static double Criterion(double logLikelihood, int parameters) => 2 * parameters - 2 * logLikelihood;

    /// <summary>AICc; null unless there are more observations than parameters + 1.</summary>
    public static double? Corrected(double logLikelihood, int parameters, double observations) =>
        observations > parameters + 1
            ? 2 * parameters * observations / (observations - parameters - 1) - 2 * logLikelihood
            : null;

    /// <summary>Each criterion less the lowest; null for a model that has none.</summary>
    public static double?[] Deltas(IReadOnlyList<double?> criteria)
    {
        var lowest = criteria.Min();
        return [.. criteria.Select(criterion => criterion - lowest)];
    }

    /// <summary>Weights in proportion to exp(−Δ/2), adding up to 1 over the models that have a criterion.</summary>
    public static double?[] Weights(IReadOnlyList<double?> criteria)
    {
        var likelihoods = Array.ConvertAll(Deltas(criteria), delta => delta is { } d ? Math.Exp(-d / 2) : delta);
        var total = likelihoods.Sum();
        return [.. likelihoods.Select(likelihood => likelihood / total)];
    }
}
