using System.Globalization;
using System.Text;

namespace PopEco.Tables;

/// <summary>Reads a number under both decimal marks. Thousands must come in threes, so "1,5" is never 15.</summary>
internal static class NumberSyntax
{
    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    /// <summary>The meaning of a folded text; null if it is no number.</summary>
    public static Meaning? Read(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || !(char.IsAsciiDigit(text[0]) || text[0] is '-' or '+' or '.' or ','))
        {
            return null;
        }

        var withPoint = Read(text, mark: '.', otherMark: ',');
        var withComma = Read(text, mark: ',', otherMark: '.');
        return double.IsNaN(withPoint) && double.IsNaN(withComma)
            ? null
            : new Meaning(CellKind.Number, withPoint, withComma);
    }

    private static double Read(ReadOnlySpan<char> text, char mark, char otherMark)
    {
        var sign = text[..(text[0] is '-' or '+' ? 1 : 0)];
        var body = text[sign.Length..];
        var wholeEnd = body.IndexOfAny(mark, 'e', 'E');
        var whole = wholeEnd < 0 ? body : body[..wholeEnd];
        var rest = body[whole.Length..];
        if (rest.Contains(otherMark) || rest.Contains('\0'))
        {
            return double.NaN;
        }

        var plain = new StringBuilder().Append(sign);
        var separator = FirstNonDigit(whole);
        if (separator >= 0 && (rest.ContainsAny('e', 'E') || !IsGrouped(whole, separator, otherMark)))
        {
            return double.NaN;
        }

        foreach (var character in whole)
        {
            plain.Append(character, char.IsAsciiDigit(character) ? 1 : 0);
        }

        plain.Append(rest).Replace(mark, '.');
        return double.TryParse(plain.ToString(), Plain, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number) ? number + 0.0 : double.NaN;
    }

    private static bool IsGrouped(ReadOnlySpan<char> whole, int first, char otherMark)
    {
        var separator = whole[first];
        if (first is 0 or > 3 || whole[0] == '0' || (whole.Length - first) % 4 != 0
            || (separator != otherMark && separator is not (' ' or '\'' or '’')))
        {
            return false;
        }

        for (var i = first; i < whole.Length; i += 4)
        {
            if (whole[i] != separator || FirstNonDigit(whole.Slice(i + 1, 3)) >= 0)
            {
                return false;
            }
        }

        return true;
    }

    private static int FirstNonDigit(ReadOnlySpan<char> text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (!char.IsAsciiDigit(text[i]))
            {
                return i;
            }
        }

        return -1;
    }
}
