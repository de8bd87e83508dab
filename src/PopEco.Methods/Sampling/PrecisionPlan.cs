using PopEco.Methods.Statistics;

namespace PopEco.Methods.Sampling;

/// <summary>
/// Sample sizes and a stop line that estimate a density m with the standard error D m. Both solve D² = V(m)/(n m²):
/// the sizes for n, and the line for the total n m.
/// </summary>
public sealed class PrecisionPlan
{
    private const double Largest = 1e15;

    private readonly StopRow[] rows;

    private PrecisionPlan(VarianceLaw law, PrecisionSettings settings)
    {
        (Law, Settings) = (law, settings);
        var units = Enumerable.Range(settings.MinUnits, settings.MaxUnits - settings.MinUnits + 1);
        rows = StopLine == StopLine.None ? [] : [.. units.Select(n => new StopRow(n, Line(n)))];
    }

    /// <summary>The variance of counts.</summary>
    public VarianceLaw Law { get; }

    /// <summary>The precision and the least and most units.</summary>
    public PrecisionSettings Settings { get; }

    /// <summary>The line that goes with the law.</summary>
    public StopLine StopLine =>
        Law is not TaylorVariance taylor ? StopLine.Kuno : taylor.B < 2 ? StopLine.Green : StopLine.None;

    /// <summary>The first number of units at which Kuno's line exists; null for other lines.</summary>
    public double? FewestUnits =>
        Law is QuadraticVariance law && law.BetaLessOne / Square is < double.MaxValue and var asymptote
            ? Math.Max(1, PlanRules.Down(asymptote) + 1)
            : null;

    /// <summary>A row for each number of units from the least to the most; empty without a line.</summary>
    public IReadOnlyList<StopRow> Sheet => rows;

    private double Square => Settings.Precision * Settings.Precision;

    /// <summary>The plan for counts that follow a law of variance.</summary>
    public static PrecisionPlan Of(VarianceLaw law, PrecisionSettings? settings = null)
    {
        settings ??= new PrecisionSettings();
        Require.That(settings.Precision is > 0 and < 1, settings.Precision, "lie between 0 and 1");
        PlanRules.RequireUnits(settings.MinUnits, settings.MaxUnits, 2);
        return new PrecisionPlan(law, settings);
    }

    /// <summary>The fixed number of units that a density needs, whatever the least and most units.</summary>
    public SampleSize SizeAt(double density)
    {
        Require.Positive(density);
        var ratio = Law.VarianceMeanRatio(density);
        var size = new SampleSize
        {
            Density = density,
            Variance = VarianceAt(density),
            ExactUnits = ratio > 0 ? Usable(ratio / density / Square) : null,
        };
        if (Settings.Occupancy is not { } occupancy)
        {
            return size;
        }

        // The delta method on the density estimated from the share of occupied units.
        var rise = occupancy.Rise(density);
        var scored = Logs.Expm1(occupancy.Exponent(density)) / rise / rise / Square;
        return size with
        {
            Proportion = occupancy.Proportion(density),
            ExactPresenceUnits = rise > 0 ? Usable(scored) : null,
        };
    }

    /// <summary>Follows a field's counts in order until the total reaches the line, or to the most units.</summary>
    public IReadOnlyList<PathStep> Follow(ReadOnlySpan<double> counts)
    {
        var path = new List<PathStep>();
        double total = 0;
        while (path.Count < Math.Min(counts.Length, Settings.MaxUnits) && !Stops(path.Count, total))
        {
            var count = counts[path.Count];
            Require.Count(count, nameof(counts));
            path.Add(new PathStep(path.Count + 1, count, total += count));
        }

        return path;
    }

    /// <summary>Whether a total has reached the line after a number of units.</summary>
    public bool Stops(int units, double total) =>
        units >= Settings.MinUnits && units - Settings.MinUnits < rows.Length
            && total >= rows[units - Settings.MinUnits].StopFrom;

    /// <summary>Tries the stop line on a field, by drawing its units again and again with replacement.</summary>
    /// <param name="counts">The field's counts.</param>
    /// <param name="level">The share of the runs that the range of units holds.</param>
    /// <param name="resampling">The runs; 2000 by default.</param>
    /// <exception cref="UnsuitableDataException">The field has fewer than two units.</exception>
    /// <exception cref="InvalidOperationException">The plan has no stop line.</exception>
    public PlanValidation Validate(CountSample counts, double level = 0.95, Resampling? resampling = null)
    {
        Require.Level(level);
        return StopLine == StopLine.None
            ? throw new InvalidOperationException("This plan has no stop line to try.")
            : PlanValidation.Of(this, counts, level, resampling);
    }

    internal double? VarianceAt(double density) =>
        density == 0 ? 0 : Law.Variance(density) is var variance && double.IsFinite(variance) ? variance : null;

    private static double? Usable(double value) => value is >= 0 and <= Largest ? value : null;

    private double? Line(int units) => Law switch
    {
        QuadraticVariance kuno when units >= FewestUnits =>
            Usable((kuno.Alpha + 1) / (Square - kuno.BetaLessOne / units)),
        TaylorVariance { A: var a, B: var b } =>
            Usable(Math.Exp((Math.Log(Square) - Math.Log(a) + (b - 1) * Math.Log(units)) / (b - 2))),
        _ => null,
    };
}
