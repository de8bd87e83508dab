using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>Taylor's law for one species.</summary>
public sealed record SpeciesSlope
{
    /// <summary>The species.</summary>
    public string Species { get; internal init; } = "";

    /// <summary>The number of its samples that were fitted.</summary>
    public int Samples { get; internal init; }

    /// <summary>The multiplier a.</summary>
    public double? A { get; internal init; }

    /// <summary>The exponent b, with robust limits.</summary>
    public Estimate B { get; internal init; }

    /// <summary>The share of the scatter of ln s² that the line explains.</summary>
    public double? RSquared { get; internal init; }

    internal double? VarianceAt(double mean) => A * Math.Pow(mean, B.Value.GetValueOrDefault());
}

/// <summary>Whether species share one exponent of Taylor's law.</summary>
/// <remarks>Yamamura's thesis, fig. 4.12.</remarks>
public sealed record SlopeComparison
{
    /// <summary>The line of each species that has at least three distinct means.</summary>
    public IReadOnlyList<SpeciesSlope> Slopes { get; internal init; } = [];

    /// <summary>The species that have fewer.</summary>
    internal IReadOnlyList<string> Dropped { get; init; } = [];

    /// <summary>The slope of parallel lines; null with fewer than two species.</summary>
    public double? CommonB { get; internal init; }

    /// <summary>The F test of parallel against separate lines; null also when those leave no scatter.</summary>
    public HypothesisTest? EqualSlopes { get; internal init; }

    internal static SlopeComparison Of(IReadOnlyList<SampleSummary> samples, double level)
    {
        List<SpeciesSlope> slopes = [];
        List<Line> lines = [];
        List<string> dropped = [];
        foreach (var species in samples.GroupBy(sample => sample.Species ?? ""))
        {
            if (MeanVariance.TaylorLine(species, level) is not { Line: var line } fit)
            {
                dropped.Add(species.Key);
                continue;
            }

            lines.Add(line);
            slopes.Add(new SpeciesSlope
            {
                Species = species.Key,
                Samples = fit.Residuals.Length,
                A = fit.Multiplier.Value,
                B = fit.Slope,
                RSquared = line.RSquared,
            });
        }

        var comparison = new SlopeComparison { Slopes = slopes, Dropped = dropped };
        if (lines.Count < 2)
        {
            return comparison;
        }

        var common = lines.Sum(line => line.SumOfProducts) / lines.Sum(line => line.X.SumOfSquares);
        var rise = lines.Sum(line => line.X.SumOfSquares * Math.Pow(line.Slope - common, 2));
        var (rss, df) = (lines.Sum(line => line.Rss), lines.Sum(line => line.Df));
        var hasScatter = slopes.Exists(slope => slope.B.StandardError is not null);
        return comparison with
        {
            CommonB = common,
            EqualSlopes = hasScatter ? NestedModels.FTest(rise, lines.Count - 1, rss / df, df) : null,
        };
    }
}
