using System.Text;
using Wcwidth;

namespace PopEco.Reports;

/// <summary>Makes text from users' files safe to lay out.</summary>
internal static class UserText
{
    /// <summary>The text on one line, without the characters that steer a terminal or that XML forbids.</summary>
    public static string OneLine(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var clean = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            var steers = Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF or (>= 0x2028 and <= 0x202E);
            clean.Append(steers ? " " : rune.ToString());
        }

        return clean.ToString();
    }

    /// <summary>The columns that a text takes in a terminal: two for each CJK character.</summary>
    public static int Width(string text)
    {
        var width = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            width += Width(rune);
        }

        return width;
    }

    /// <summary>
    /// Wcwidth takes long to load its tables, so Latin, Greek, dashes and mathematical signs go without.
    /// </summary>
    public static int Width(Rune rune) =>
        rune.Value is < 0x300 or (>= 0x370 and < 0x400) or (>= 0x2010 and < 0x2028) or (>= 0x2030 and < 0x2060)
            or (>= 0x2070 and < 0x20A0) or (>= 0x2190 and < 0x2300) or (>= 0x2500 and < 0x25A0)
            ? 1
            : Math.Max(0, UnicodeCalculator.GetWidth(rune));

    /// <summary>The text, cut with an ellipsis if it is wider than this.</summary>
    public static string Shorten(string text, int width)
    {
        if (Width(text) <= width)
        {
            return text;
        }

        var kept = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            if ((width -= Width(rune)) < 1)
            {
                break;
            }

            kept.Append(rune.ToString());
        }

        return kept.Append('…').ToString();
    }
}
