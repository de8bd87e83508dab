namespace PopEco.Analyses.Abundance;

/// <summary>A histogram of values from 0 up, with their estimated mean.</summary>
internal static class Histogram
{
    private const int MostBars = 30;

    /// <summary>The bars, a band for the interval of the mean, and a line at the mean.</summary>
    /// <param name="values">Each value with the times that it occurred.</param>
    /// <param name="step">If the values are all multiples of a step, that step; bars then hold whole steps.</param>
    /// <param name="mean">The estimate.</param>
    /// <param name="level">"95%".</param>
    public static IEnumerable<Mark?> Marks(
        IReadOnlyList<(double Value, double Times)> values,
        double? step,
        Estimate mean,
        string level)
    {
        var (least, largest) = (values.Min(item => item.Value), values.Max(item => item.Value));
        var span = largest > least ? largest - least : largest > 0 ? largest : 1;
        var wanted = Math.Clamp(2 * Math.Sqrt(values.Count), 4, MostBars);
        var width = step is { } unit
            ? unit * Math.Ceiling(((largest - least) / unit + 1) / MostBars)
            : RoundWidth(span / wanted);
        var origin = -step / 2 ?? 0;
        var bars = values
            .GroupBy(item => Math.Floor((item.Value - origin) / width))
            .Bars(bin => origin + (bin.Key + 0.5) * width, bin => bin.Sum(item => item.Times));
        return
        [
            new Bars(bars) { Width = 0.92 * width },
            mean is { Lower: { } lower, Upper: { } upper }
                ? Region.Box(lower, upper, 0, double.PositiveInfinity)
                    with { Ink = Ink.Grey, Label = $"{level} interval" }
                : null,
            mean.Value is { } value ? new Rule(value) { IsVertical = true, Ink = Ink.Black } : null,
        ];
    }

    private static double RoundWidth(double least)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * ((least / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 });
    }
}
