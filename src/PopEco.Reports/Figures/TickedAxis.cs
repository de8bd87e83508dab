using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using Axis = PopEco.Reports.Charts.Axis;

namespace PopEco.Reports.Figures;

/// <summary>Makes OxyPlot's axes, with ticks at round numbers whatever the range.</summary>
internal static class TickedAxis
{
    private const int MostCategoryLabels = 100;
    private const int WidestCategory = 28;

    public static OxyPlot.Axes.Axis Of(Axis axis, AxisRange range, bool isVertical, double length)
    {
        var ticks = axis.Categories is { } names
            ? CategoryTicks(names.Count, length)
            : Ticks(axis, range, isVertical, length);
        OxyPlot.Axes.Axis drawn = range.IsLog ? new Logarithmic(ticks, MinorLogTicks(range)) : new Linear(ticks);
        var isReversed = axis.IsReversed != (isVertical && axis.Categories is not null);
        drawn.Position = isVertical ? AxisPosition.Left : AxisPosition.Bottom;
        (drawn.Minimum, drawn.Maximum) = (range.Minimum, range.Maximum);
        (drawn.StartPosition, drawn.EndPosition) = isReversed ? (1, 0) : (0, 1);
        drawn.Title = FigureText.Clean(axis.Label, (int)(length / 5.5));
        drawn.ClipTitle = false;
        drawn.TitleFontSize = 13;
        drawn.AxisTitleDistance = 8;
        drawn.IsAxisVisible = !axis.IsHidden;
        drawn.AxislineStyle = LineStyle.Solid;
        (drawn.MajorTickSize, drawn.MinorTickSize) = (5, 2.5);
        drawn.LabelFormatter = value => FigureText.Clean(Label(axis, value), WidestCategory);
        if (axis.HasGrid)
        {
            (drawn.MajorGridlineStyle, drawn.MajorGridlineColor) = (LineStyle.Solid, OxyColor.Parse("#D9DCDE"));
            (drawn.MinorGridlineStyle, drawn.MinorGridlineColor) = (LineStyle.Solid, OxyColor.Parse("#F0F1F2"));
        }

        if (axis.Categories is not null)
        {
            drawn.FontSize = Math.Clamp(0.9 * length / Math.Max(1, ticks.Count), 7, 12);
            drawn.Angle = !isVertical && IsCrowded(axis, length) ? (ticks.Count > 20 ? -90 : -40) : 0;
        }

        return drawn;
    }

    /// <summary>Whether the categories of a horizontal axis must be slanted to fit.</summary>
    public static bool IsCrowded(Axis axis, double length) =>
        axis.Categories is { Count: > 1 } names && (CategoryLabelLength(axis) + 6) * names.Count > length;

    public static double CategoryLabelLength(Axis axis) =>
        6.5 * Math.Min(WidestCategory, axis.Categories?.Max(name => (int?)UserText.Width(name)) ?? 0);

    private static string Label(Axis axis, double value) => axis switch
    {
        { TickLabel: { } label } => label(value),
        { Categories: { } names } => names.ElementAtOrDefault((int)Math.Round(value)) ?? "",
        _ when Math.Abs(value) is >= 1e7 or (> 0 and < 1e-4) => Scientific(value),
        _ => (Math.Abs(value) >= 1e4 && double.IsInteger(value) ? Show.Number(value) : Show.Exact(value))
            .Replace('-', '−'),
    };

    private static string Scientific(double value) =>
        value.ToString("0.########e0", CultureInfo.InvariantCulture).Replace('-', '−');

    private static List<double> CategoryTicks(int count, double length)
    {
        var stride = (int)Math.Ceiling(count / Math.Min(MostCategoryLabels, Math.Max(1, length / 7)));
        return [.. Enumerable.Range(0, count).Where(index => index % stride == 0).Select(index => (double)index)];
    }

    private static List<double> Ticks(Axis axis, AxisRange range, bool isVertical, double length)
    {
        var most = Math.Max(3, length / (isVertical ? 40 : 58));
        var decades = range.IsLog ? Math.Log10(range.Maximum / range.Minimum) : 0;
        if (decades < 0.8)
        {
            var step = Math.Max(axis.IsWhole ? 1 : 0, RoundStep(range.Length / most));
            return Multiples(step, range.Minimum, range.Maximum);
        }

        double[] leads = decades * 3 <= most + 1 ? [1, 2, 5] : decades * 2 <= most ? [1, 3] : [1];
        var powers = Multiples(
            Math.Max(1, RoundStep(decades / (most + 1))), Math.Log10(range.Minimum) - 1, Math.Log10(range.Maximum));
        return [.. powers.SelectMany(power => leads.Select(lead => lead * Math.Pow(10, power))).Where(range.Holds)];
    }

    private static List<double> MinorLogTicks(AxisRange range)
    {
        var powers = Multiples(1, Math.Log10(range.Minimum) - 1, Math.Log10(range.Maximum));
        var ticks = powers.SelectMany(power => Enumerable.Range(1, 9).Select(lead => lead * Math.Pow(10, power)));
        return powers.Count > 9 ? [] : [.. ticks.Where(range.Holds)];
    }

    /// <summary>The smallest of 1, 2, 5, 10, … that is at least this.</summary>
    private static double RoundStep(double least)
    {
        var unit = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return unit * (least / unit) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    private static List<double> Multiples(double step, double from, double to)
    {
        var first = Math.Ceiling(from / step - 1e-9);
        var count = (int)(Math.Floor(to / step + 1e-9) - first) + 1;
        return [.. Enumerable.Range(0, Math.Max(0, count)).Select(index => (first + index) * step)];
    }

    private sealed class Linear(List<double> ticks) : LinearAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues) =>
            (majorLabelValues, majorTickValues, minorTickValues) = (ticks, ticks, []);
    }

    private sealed class Logarithmic(List<double> ticks, List<double> minor) : LogarithmicAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues) =>
            (majorLabelValues, majorTickValues, minorTickValues) = (ticks, ticks, minor);
    }
}
