using PopEco.Methods.Statistics;

namespace PopEco.Methods.Abundance;

/// <summary>
/// Jackson's method: recaptures fall geometrically with the time since marking, and run back to no time at all they
/// give the reciprocal of the population.
/// </summary>
public sealed record JacksonSeries
{
    /// <summary>
    /// y: the recaptures for each animal released and each caught, after 1, 2, … equal steps of time.
    /// </summary>
    internal IReadOnlyList<double> Rates { get; init; } = [];

    /// <summary>The population, at least the catch of its occasion; undefined with fewer than two rates.</summary>
    public Estimate Abundance { get; internal init; }

    /// <summary>The factor by which the rate falls in one step, at most 1.</summary>
    public Estimate Ratio { get; internal init; }

    /// <summary>The fitted rate after some steps; at 0 it is y₀.</summary>
    internal double? RateAt(double steps) =>
        Fit is { } fit ? fit.Start * Math.Pow(fit.Ratio, steps) : null;

    private (double Start, double Ratio)? Fit { get; init; }

    /// <summary>Follows the first release forward.</summary>
    internal static JacksonSeries Positive(Trellis all, double level, RangeKeeper keeper) =>
        Of(Cells(all, step => step, step => (0, step)), level)
            .Within(all.Caught[0], keeper, BoundedQuantity.JacksonPositive, BoundedQuantity.JacksonPositiveRatio);

    /// <summary>Traces the last catch back.</summary>
    internal static JacksonSeries Negative(Trellis all, double level, RangeKeeper keeper)
    {
        var last = all.Count - 1;
        return Of(Cells(all, step => last - step, step => (last - step, last)), level)
            .Within(all.Caught[last], keeper, BoundedQuantity.JacksonNegative, BoundedQuantity.JacksonNegativeRatio);
    }

    private static List<(double Rate, double Variance)> Cells(
        Trellis all, Func<int, int> occasionAt, Func<int, (int From, int To)> cellAt)
    {
        double Length(int step) => all.Times[occasionAt(step)] - all.Times[occasionAt(step - 1)];

        List<(double, double)> cells = [];
        for (var step = 1; step < all.Count && Math.Abs(Length(step) / Length(1) - 1) < 1e-9; step++)
        {
            var (from, to) = cellAt(step);
            var (found, pairs) = (all.Cells[from][to], all.Released[from] * all.Caught[to]);
            if (pairs == 0)
            {
                break;
            }

            cells.Add((found / pairs, found * (1 - found / all.Caught[to]) / (pairs * pairs)));
        }

        return cells;
    }

    private static JacksonSeries Of(List<(double Rate, double Variance)> cells, double level)
    {
        var (rates, count) = (cells.ConvertAll(cell => cell.Rate), cells.Count);
        var series = new JacksonSeries { Rates = rates };
        var (a, b) = (rates.SkipLast(1).Sum(), rates.Skip(1).Sum());
        var start = b > 0 ? a * a / b - rates.SkipLast(2).Sum() : 0;
        if (start <= 1e-12 * a)
        {
            return series;
        }

        // The delta method, from the slope of the logarithm with each rate y_j.
        Estimate WithLimits(double value, Func<int, double> slope)
        {
            var cv = Math.Sqrt(cells.Select((cell, i) => Math.Pow(slope(i + 1), 2) * cell.Variance).Sum());
            var factor = Math.Exp(Quantiles.TwoSidedNormal(level) * cv);
            return new Estimate(value, value * cv, value / factor, value * factor < 1e100 ? value * factor : null);
        }

        static double If(bool condition, double term) => condition ? term : 0;
        return series with
        {
            Abundance = WithLimits(
                1 / start,
                j => (If(j < count, 2 * a / b) - If(j > 1, a * a / (b * b)) - If(j <= count - 2, 1)) / start),
            Ratio = WithLimits(b / a, j => If(j > 1, 1 / b) - If(j < count, 1 / a)),
            Fit = (start, b / a),
        };
    }

    private JacksonSeries Within(double caught, RangeKeeper keeper, BoundedQuantity size, BoundedQuantity ratio) =>
        Ratio.Value is not { } raw ? this : this with
        {
            Abundance = keeper.AtLeast(size, Abundance, caught),
            Ratio =
                (Ratio with { Value = keeper.AtMostOne(ratio, raw), Upper = Ratio.Upper ?? 1 }).WithLimitsWithin(0, 1),
        };
}
