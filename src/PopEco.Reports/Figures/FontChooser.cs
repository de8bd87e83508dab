using System.Xml.Linq;
using PopEco.Reports.Charts;
using SkiaSharp;

namespace PopEco.Reports.Figures;

/// <summary>
/// Finds a font for a whole figure: Skia draws a box for a missing character, and tries no other font.
/// </summary>
internal static class FontChooser
{
    private static readonly string[] Preferred =
    [
        "Arial", "Helvetica", "Liberation Sans", "Segoe UI", "DejaVu Sans", "Noto Sans",
        "Yu Gothic", "Meiryo", "Hiragino Sans", "Noto Sans CJK JP", "IPAexGothic", "Arial Unicode MS",
    ];

    public static string For(TitledChart figure)
    {
        // The SVG's text is exactly what will be drawn, tick labels included.
        var text = XElement.Parse(SvgFigure.Element(figure.Chart, "", "")).Value;
        var characters = string.Concat(
            text.EnumerateRunes().Where(rune => rune.Value is > ' ' and not 0x2060).Distinct());
        var installed = SKFontManager.Default.FontFamilies.ToList();
        return Preferred.Intersect(installed).Union(installed.Order())
            .FirstOrDefault(family => HasAll(family, characters))
            ?? throw new OutputException(
                "No font on this computer has every character of the figure, so PNG and PDF cannot be drawn. Write it "
                + "as .svg, which needs no font, or install one such as Noto Sans CJK.");
    }

    private static bool HasAll(string family, string characters)
    {
        using var typeface = SKTypeface.FromFamilyName(family);
        using var font = new SKFont(typeface);
        return font.ContainsGlyphs(characters);
    }
}
