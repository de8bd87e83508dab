using PopEco.Methods.Statistics;

namespace PopEco.Methods.Community;

/// <summary>The species expected among a number of individuals.</summary>
public sealed record RarefactionPoint
{
    /// <summary>The individuals drawn, m.</summary>
    public double Individuals { get; internal init; }

    /// <summary>The species expected among them.</summary>
    public Estimate Richness { get; internal init; }
}

/// <summary>Richness at a smaller sample size, Σ (1 − C(N − n, m)/C(N, m)) (Hurlbert 1971).</summary>
public static class Rarefaction
{
    private const int MostPoints = 40;
    private const int LongestProduct = 32;

    /// <summary>The species expected among some of the individuals, with jackknife limits for the community.</summary>
    /// <param name="sample">Counts of individuals.</param>
    /// <param name="individuals">A whole number from 1 to the sample's total.</param>
    /// <param name="level">The level of the interval.</param>
    public static Estimate At(Abundances sample, double individuals, double level = 0.95)
    {
        Require.Level(level);
        Require.Count(individuals);
        Require.That(individuals >= 1 && individuals <= sample.Total, individuals, "be from 1 to the sample's total");
        if (!sample.AreCounts)
        {
            throw new UnsuitableDataException("Rarefaction needs counts of individuals, not cover or biomass.");
        }

        var total = sample.Total;
        var richness = individuals == 1 ? 1 : sample.Sum(count => 1 - ChanceOfMissing(total, count, individuals));

        // Of N − 1 individuals, a species is missed this much more often with n − 1 of them than with n.
        var drawn = Math.Min(individuals, total - 1);
        var error = sample.JackknifeError(count =>
            count == total ? 0 : ChanceOfMissing(total - 1, count - 1, drawn) * drawn / (total - count));
        var margin = Quantiles.TwoSidedNormal(level) * error;
        return new Estimate(richness, error, richness - margin, richness + margin).WithLimitsWithin(1, individuals);
    }

    /// <summary>The curve at up to 40 evenly spaced sizes, from one individual to all of them.</summary>
    public static IReadOnlyList<RarefactionPoint> Curve(Abundances sample, double level = 0.95)
    {
        var points = (int)Math.Min(MostPoints, sample.Total);
        var sizes = Enumerable.Range(0, points)
            .Select(point => 1 + Math.Round((sample.Total - 1) * (point / Math.Max(1.0, points - 1))));
        RarefactionPoint PointAt(double size) => new() { Individuals = size, Richness = At(sample, size, level) };
        return [.. sizes.Select(PointAt)];
    }

    private static double ChanceOfMissing(double total, double count, double drawn)
    {
        if (total - count < drawn || count * drawn / total > 40)
        {
            return 0;
        }

        var (fewer, more) = (Math.Min(count, drawn), Math.Max(count, drawn));
        if (fewer > LongestProduct)
        {
            return new HypergeometricLaw(total, count, drawn).Probability(0);
        }

        double chance = 1;
        for (var j = 0; j < fewer; j++)
        {
            chance *= 1 - more / (total - j);
        }

        return chance;
    }
}
