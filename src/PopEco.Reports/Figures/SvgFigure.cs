using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using OxyPlot;
using PopEco.Reports.Charts;

namespace PopEco.Reports.Figures;

/// <summary>Draws a chart as SVG. Its text stays text, and its bytes do not depend on the fonts installed.</summary>
internal static partial class SvgFigure
{
    private const string Fonts = "Arial, Helvetica, Liberation Sans, sans-serif";

    public static void Write(TitledChart figure, Stream stream) => stream.Write(
        Encoding.UTF8.GetBytes(
            $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{Element(figure.Chart, figure.Title, "")}\n"));

    /// <summary>The svg element. Several in one page each need a prefix of their own for their ids.</summary>
    public static string Element(Chart chart, string title, string idPrefix)
    {
        var sheet = new PlotSheet(chart);
        using var buffer = new MemoryStream();
        using (var surface = new SvgRenderContext(
            buffer, sheet.Width, sheet.Height, false, new SvgTextMeasurer(), OxyColors.White, false))
        {
            sheet.Render(surface, Fonts);
            surface.Complete();
            surface.Flush();
        }

        var drawn = StyledShape()
            .Replace(Encoding.UTF8.GetString(buffer.ToArray()).ReplaceLineEndings("\n"), AsAttributes);
        var content = drawn[(drawn.IndexOf('>', drawn.IndexOf("<svg", StringComparison.Ordinal)) + 1)..]
            .Replace("<clipPath id=\"", $"<clipPath id=\"{idPrefix}")
            .Replace("<g clip-path=\"url(#", $"<g clip-path=\"url(#{idPrefix}");
        var (width, height) = ((int)sheet.Width, (int)sheet.Height);
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" "
            + $"width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" "
            + $"role=\"img\"><title>{WebUtility.HtmlEncode(UserText.OneLine(title))}</title>{content}";
    }

    /// <summary>A strict content security policy ignores style attributes, but not fill="…" and its kind.</summary>
    private static string AsAttributes(Match shape)
    {
        var settings = shape.Groups["style"].Value.Split(';', StringSplitOptions.RemoveEmptyEntries);
        var attributes = settings.Select(setting => $" {setting.Replace(":", "=\"")}\"");
        return shape.Groups["tag"].Value + string.Concat(attributes);
    }

    [GeneratedRegex("(?<tag><[a-z]+[^<>]*?) style=\"(?<style>[^\"]*)\"")]
    private static partial Regex StyledShape();
}
