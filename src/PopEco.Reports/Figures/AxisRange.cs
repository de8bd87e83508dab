using PopEco.Reports.Charts;

namespace PopEco.Reports.Figures;

/// <summary>The ends of an axis as drawn.</summary>
internal readonly record struct AxisRange(double Minimum, double Maximum, bool IsLog)
{
    /// <summary>OxyPlot's arithmetic on a range overflows well before a double does.</summary>
    private const double Largest = 1e150;
    private const double Margin = 0.04;

    public double Length => Maximum - Minimum;

    /// <summary>Fits the open ends of an axis to some values, with a margin.</summary>
    public static AxisRange Fit(Axis axis, IEnumerable<double?> values, double margin = Margin)
    {
        var (low, high) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var value in values)
        {
            if (value is { } number && double.IsFinite(number) && (number > 0 || !axis.IsLog))
            {
                (low, high) = (Math.Min(low, number), Math.Max(high, number));
            }
        }

        if (axis.Categories is { } categories)
        {
            return new AxisRange(axis.Minimum ?? -0.5, axis.Maximum ?? Math.Max(1, categories.Count) - 0.5, false);
        }

        double? Scale(double? value) => value is { } number && double.IsFinite(number) && (number > 0 || !axis.IsLog)
            ? axis.IsLog ? Math.Log10(Math.Clamp(number, 1 / Largest, Largest)) : Math.Clamp(number, -Largest, Largest)
            : null;

        var (fixedLow, fixedHigh) = (Scale(axis.Minimum), Scale(axis.Maximum));
        var from = fixedLow ?? Math.Min(Scale(low) ?? fixedHigh ?? 0, fixedHigh ?? Largest);
        var to = Math.Max(from, fixedHigh ?? Scale(high) ?? from);
        var size = Math.Max(Math.Abs(from), Math.Abs(to));
        var isFlat = to - from <= Math.Max(1e-9 * size, 1 / Largest);
        var padding = isFlat ? RoomAround(size, axis) : margin * (to - from);
        from -= fixedLow is null ? padding : 0;
        to += fixedHigh is null || (isFlat && fixedLow is not null) ? padding : 0;
        return axis.IsLog ? new AxisRange(Math.Pow(10, from), Math.Pow(10, to), true) : new AxisRange(from, to, false);
    }

    /// <summary>How far an axis reaches either side of a lone value of this size.</summary>
    private static double RoomAround(double size, Axis axis) => axis switch
    {
        { IsLog: true } => 0.5,
        { IsWhole: false } when size > 1 / Largest => size / 10,
        _ => Math.Max(1, size / 1e6),
    };

    public bool Holds(double value) => value >= Minimum && value <= Maximum;

    public bool CanShow(double? value) => value is { } number && double.IsFinite(number) && (number > 0 || !IsLog);

    public double Clamp(double value) => Math.Clamp(value, Minimum, Maximum);

    /// <summary>Pulls in a value so far outside that its place on the page would overflow.</summary>
    public double Tame(double value) =>
        IsLog ? value : Math.Clamp(value, Minimum - 1e3 * Length, Maximum + 1e3 * Length);
}
