using PopEco.Methods.Statistics;

namespace PopEco.Methods.Abundance;

/// <summary>The density of a random pattern from distances, of which vacant sectors are censored ones.</summary>
internal static class RandomPatternFit
{
    /// <summary>Undefined when no area at all was searched, so that the density would be infinite.</summary>
    public static Estimate Density(SectorDistances distances, double level)
    {
        var searched = distances.SumOfSquares + distances.Vacant * distances.Radius * distances.Radius;
        var rate = searched == 0 ? default
            : distances.Vacant == 0 ? Complete(distances, level)
            : distances.Vacant == distances.Count ? AllVacant(distances, level)
            : Censored(distances, searched, level);
        return rate.Times(distances.Sectors / Math.PI);
    }

    /// <summary>λΣr² is a gamma variate of shape g = nkN, which gives an unbiased λ and exact limits.</summary>
    private static Estimate Complete(SectorDistances distances, double level)
    {
        var shape = (double)distances.Order * distances.Count;
        var tail = (1 - level) / 2;
        double? error = shape > 2 ? (shape - 1) / Math.Sqrt(shape - 2) : null;
        return new Estimate(shape - 1, error, Quantiles.Gamma(tail, shape), Quantiles.Gamma(1 - tail, shape))
            .Times(1 / distances.SumOfSquares);
    }

    /// <summary>The likelihood v ln Q(n, λC²) is greatest at λ = 0.</summary>
    private static Estimate AllVacant(SectorDistances distances, double level)
    {
        var drop = Quantiles.ChiSquare(level, 1) / 2;
        var chanceOfFind = -Logs.Expm1(-drop / distances.Vacant);
        var upper = Quantiles.Gamma(chanceOfFind, distances.Order) / (distances.Radius * distances.Radius);
        return new Estimate(0, null, 0, upper);
    }

    /// <summary>Maximises n d ln λ − λΣr² + v ln Q(n, λC²) over u = ln(λ/λ₀); λ₀ is the answer when n = 1.</summary>
    private static Estimate Censored(SectorDistances distances, double searched, double level)
    {
        var (order, vacant) = (distances.Order, distances.Vacant);
        var found = (double)order * (distances.Count - vacant);
        var start = found / searched;
        var (measured, reach) = (start * distances.SumOfSquares, start * distances.Radius * distances.Radius);

        double LogLikelihood(double u) =>
            found * u - measured * Math.Exp(u) + vacant * Tails.LogGammaUpper(reach * Math.Exp(u), order);
        double Slope(double u) =>
            found - measured * Math.Exp(u) - vacant * (distances.ExpectedBeyond(reach * Math.Exp(u)) - order);

        // λ lies between λ₀ and what λ₀ would be had every vacant sector held its individual at the radius.
        var best = Roots.Between(Slope, -1, Math.Log(order * (double)distances.Count / found) + 1);
        return Profile.OfLikelihood(LogLikelihood, best, level, 1 / Math.Sqrt(found), Bounds.None)
            .Map(Math.Exp)
            .Around(Math.Exp(best))
            .Times(start);
    }
}
