using OxyPlot;

namespace PopEco.Reports.Figures;

/// <summary>Text as OxyPlot must be given it.</summary>
internal static class FigureText
{
    /// <summary>OxyPlot takes _{…} and ^{…} for markup; an invisible word joiner keeps them text.</summary>
    public static string Clean(string text, int width = 60) =>
        UserText.Shorten(UserText.OneLine(text), width).Replace("_{", "_\u2060{").Replace("^{", "^\u2060{");
}

/// <summary>
/// Measures text for SVG. OxyPlot's own measure gives CJK no width, and Latin three quarters of its width.
/// </summary>
internal sealed class SvgTextMeasurer() : PdfRenderContext(1, 1, OxyColors.White)
{
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        var latin = string.Concat((text ?? "").Where(char.IsAscii));
        var otherColumns = UserText.Width(text ?? "") - latin.Length;
        var latinWidth = base.MeasureText(latin, "Arial", fontSize, fontWeight).Width * 96 / 72;
        return new OxySize(latinWidth + otherColumns * fontSize * 0.55, 1.25 * fontSize);
    }
}
