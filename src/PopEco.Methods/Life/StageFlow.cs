using PopEco.Methods.Statistics;

namespace PopEco.Methods.Life;

/// <summary>The numbers that pass through the counted stages, from the areas under their curves.</summary>
/// <param name="Areas">The area under each stage's curve.</param>
/// <param name="Entering">The number entering each; null where the areas do not give it.</param>
internal sealed record StageFlow(double[] Areas, double?[] Entering)
{
    /// <summary>Numbers in proportion to those entering, which can be known when those are not.</summary>
    public double?[] Relative { get; init; } = Entering;

    /// <summary>The one death rate of the classical method.</summary>
    public double? MortalityRate { get; init; }

    /// <summary>Estimates by the method that suits: with the durations of all stages, or without.</summary>
    public static StageFlow Of(double[] times, double[][] curves, int[] counted, IReadOnlyList<double>? durations)
    {
        var areas = Array.ConvertAll(curves, curve => Trapezoids(times, curve));
        return durations is null ? Classical(times, curves, areas) : FromDurations(areas, counted, durations);
    }

    /// <summary>log₁₀ of the fall from one stage to a later one; null if either is empty or unknown.</summary>
    public double? KillingPower(int from, int to)
    {
        if ((Relative[from], Relative[to]) is not ({ } before and > 0, { } after and > 0))
        {
            return null;
        }

        // Equal numbers that come from different roots differ in their last digits.
        var fall = Math.Log10(before) - Math.Log10(after);
        return Math.Abs(fall) < 1e-13 ? 0 : fall;
    }

    /// <summary>Whether a stage was found and a later one never was.</summary>
    public bool DiesOut(int from, int to) => Relative[to] == 0 && (Areas[from] > 0 || Relative[from] > 0);

    private static double Trapezoids(double[] times, double[] heights)
    {
        double area = 0;
        for (var i = 1; i < times.Length; i++)
        {
            area += (times[i] - times[i - 1]) * (heights[i] + heights[i - 1]) / 2;
        }

        return area;
    }

    /// <summary>Kiritani and Nakasuji (1967) and Manly (1976): N = θ × the area from this stage on.</summary>
    private static StageFlow Classical(double[] times, double[][] curves, double[] areas)
    {
        double[] onwards = [.. areas.Select((_, stage) => areas[stage..].Sum())];
        var elapsed = Array.ConvertAll(times, time => time - times[0]);
        var moments = Array.ConvertAll(curves, curve => Trapezoids(times, Vectors.Times(elapsed, curve)));
        var delay = moments[^1] / onwards[^1] - moments.Sum() / onwards[0];
        double? rate = delay > 1e-12 * elapsed[^1] ? Math.Log(onwards[0] / onwards[^1]) / delay : null;
        rate = rate is > 0 and < double.PositiveInfinity ? rate : null;
        return new StageFlow(areas, Array.ConvertAll(onwards, area => rate * area))
        {
            Relative = Array.ConvertAll(onwards, area => (double?)area),
            MortalityRate = rate,
        };
    }

    /// <summary>Each pair of successive counted stages shares a death rate θ, and then N = area/g(duration).</summary>
    private static StageFlow FromDurations(double[] areas, int[] counted, IReadOnlyList<double> durations)
    {
        double? RateInto(int later)
        {
            var (first, second) = (counted[later - 1], counted[later]);
            var between = durations.Take((first + 1)..second).Sum();
            return areas[later - 1] > 0 && areas[later] > 0
                ? SharedRate(areas[later - 1], durations[first], between, areas[later], durations[second])
                : null;
        }

        double? Entering(double area, int stage)
        {
            var number = RateInto(Math.Max(1, stage)) is { } rate
                ? area / Math.Exp(LogTimeLived(rate, durations[counted[stage]]))
                : double.NaN;
            return area == 0 ? 0 : double.IsNormal(number) ? number : null;
        }

        return new StageFlow(areas, [.. areas.Select(Entering)]);
    }

    /// <summary>The root θ of next area/area = exp(−θ (duration + between)) g(next duration)/g(duration).</summary>
    private static double? SharedRate(
        double area,
        double duration,
        double between,
        double nextArea,
        double nextDuration)
    {
        // A negative rate is a positive one with time reversed, which keeps large terms from cancelling.
        double Surplus(double rate) => -rate * (between + (rate > 0 ? duration : nextDuration))
            + LogTimeLived(Math.Abs(rate), nextDuration) - LogTimeLived(Math.Abs(rate), duration)
            - (Math.Log(nextArea) - Math.Log(area));

        var span = duration + between + nextDuration;
        var farthest = Math.CopySign(1e300 / Math.Max(1, span), Surplus(0));
        return Roots.FirstFrom(Surplus, 0, 1 / span, farthest, 1e-15 / span);
    }

    /// <summary>ln g(a), where g(a) = (1 − exp(−θ a))/θ is the mean time lived in a stage of duration a.</summary>
    private static double LogTimeLived(double rate, double duration)
    {
        var hazard = Math.Abs(rate) * duration;
        var share = hazard > 0 ? -Logs.Expm1(-hazard) / hazard : 1;
        return Math.Log(duration) + Math.Log(share) + (rate < 0 ? hazard : 0);
    }
}
