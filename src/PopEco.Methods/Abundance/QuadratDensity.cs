using System.Globalization;

namespace PopEco.Methods.Abundance;

/// <summary>Density from counts in units placed at random, with limits that allow for clumping.</summary>
/// <remarks>Morisita, Statistical animal ecology, section 4a(i); the ratio estimator of Cochran (1977).</remarks>
public sealed record QuadratDensity
{
    private const double CensusTolerance = 1e-9;
    private const int MostRunningSteps = 60;

    /// <summary>The individuals in a unit of area, Σy/Σa.</summary>
    public Estimate Density { get; internal init; }

    /// <summary>The number in the whole region, never below the number counted; null without its size.</summary>
    public Estimate? Total { get; internal init; }

    /// <summary>The number of sampling units.</summary>
    public double Units { get; internal init; }

    /// <summary>The individuals counted, Σy.</summary>
    public double Individuals { get; internal init; }

    /// <summary>The area searched, Σa.</summary>
    public double SampledArea { get; internal init; }

    /// <summary>The mean count in a unit.</summary>
    public double MeanCount => Individuals / Units;

    /// <summary>The share of the region that was searched; null without its size.</summary>
    public double? SampledFraction { get; internal init; }

    /// <summary>Whether the whole region was searched, which leaves no sampling error.</summary>
    internal bool IsCensus => SampledFraction == 1;

    /// <summary>Whether the units showed no variance, so that the limits assume a random pattern.</summary>
    public bool HasPoissonLimits { get; internal init; }

    /// <summary>Estimates density from units that may differ in size.</summary>
    /// <param name="quadrats">The units, empty ones included.</param>
    /// <param name="totalArea">The size of the region that they were drawn from.</param>
    /// <param name="level">The level of the intervals.</param>
    /// <exception cref="UnsuitableDataException">There are no units, or they exceed the region.</exception>
    public static QuadratDensity Of(IReadOnlyList<QuadratCount> quadrats, double? totalArea = null, double level = 0.95)
    {
        Require.Level(level);
        var rate = new CountRate(quadrats);
        var sample = new QuadratDensity
        {
            Units = rate.Units,
            Individuals = rate.Total,
            SampledArea = rate.Size,
            HasPoissonLimits = rate.IsPoisson,
        };
        return totalArea is { } region
            ? InRegion(sample, rate, region, level)
            : sample with { Density = rate.WithLimits(level) };
    }

    /// <summary>Estimates density from units of one size.</summary>
    /// <param name="counts">The individuals in each unit, empty units included.</param>
    /// <param name="unitArea">The size of a unit.</param>
    /// <param name="totalArea">The size of the region that they were drawn from.</param>
    /// <param name="level">The level of the intervals.</param>
    /// <exception cref="UnsuitableDataException">There are no units, or they exceed the region.</exception>
    public static QuadratDensity OfEqualUnits(
        CountSample counts,
        double unitArea = 1,
        double? totalArea = null,
        double level = 0.95) =>
        Of([.. counts.Frequencies.Select(row => new QuadratCount(row.Count, unitArea, row.Units))], totalArea, level);

    /// <summary>The estimate from the first units alone, at evenly spaced numbers of them.</summary>
    internal static IEnumerable<QuadratDensity> Running(
        IReadOnlyList<QuadratCount> quadrats,
        double? totalArea,
        double level)
    {
        var steps = Math.Min(quadrats.Count, MostRunningSteps);
        return Enumerable.Range(1, steps)
            .Select(step => (int)((long)step * quadrats.Count / steps))
            .Select(units => Of([.. quadrats.Take(units)], totalArea, level));
    }

    private static QuadratDensity InRegion(QuadratDensity sample, CountRate rate, double totalArea, double level)
    {
        Require.Positive(totalArea);
        var fraction = rate.Size / totalArea;
        if (fraction > 1 + CensusTolerance)
        {
            throw new UnsuitableDataException(string.Create(
                CultureInfo.InvariantCulture,
                $"The units cover {rate.Size:G12}, more than the whole area of {totalArea:G12}. "
                + $"Give both in one unit of area."))
            { Setting = nameof(totalArea) };
        }

        if (fraction >= 1 - CensusTolerance)
        {
            return sample with
            {
                Density = new Estimate(rate.Value, 0, rate.Value, rate.Value),
                Total = new Estimate(rate.Total, 0, rate.Total, rate.Total),
                SampledFraction = 1,
                HasPoissonLimits = false,
            };
        }

        var density = rate.WithLimits(level, fraction);
        return sample with
        {
            Density = density.WithLimitsWithin(rate.Total / totalArea, double.PositiveInfinity),
            Total = density.Times(totalArea).WithLimitsWithin(rate.Total, double.PositiveInfinity),
            SampledFraction = fraction,
        };
    }
}
