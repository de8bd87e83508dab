using System.Text;

namespace PopEco.Tables;

/// <summary>
/// Makes texts that a reader would call the same compare equal. Unicode's own normalisation is no use here: it is
/// absent without ICU, and with ICU it turns 10³ into 103.
/// </summary>
internal static class Folding
{
    // U+FF61 to U+FF9F in order; the last two are the combining voicing marks.
    private const string FullWidthKana =
        "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン\u3099\u309A";

    private const string Voiceable = "かきくけこさしすせそたちつてとはひふへほカキクケコサシスセソタチツテトハヒフヘホ";
    private const string HalfVoiceable = "はひふへほハヒフヘホ";

    /// <summary>A label without surrounding spaces, in ordinary character widths, with its accents joined.</summary>
    public static string Label(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.Trim();
        }

        var folded = new StringBuilder(text.Length);
        foreach (var written in text)
        {
            var character = OrdinaryWidth(written);
            if (folded.Length > 0 && Join(folded[^1], character) is { } joined)
            {
                folded[^1] = joined;
            }
            else if (character is not ('\u200B' or '\uFEFF'))
            {
                folded.Append(character);
            }
        }

        return folded.ToString().Trim();
    }

    /// <summary>A header without its case, spaces, hyphens and underscores.</summary>
    public static string HeaderKey(string header)
    {
        var key = new StringBuilder(header.Length);
        foreach (var character in Label(header))
        {
            if (!char.IsWhiteSpace(character) && character is not ('-' or '_'))
            {
                key.Append(char.ToLowerInvariant(character));
            }
        }

        return key.ToString();
    }

    private static char OrdinaryWidth(char character) => character switch
    {
        >= '！' and <= '～' => (char)(character - '！' + '!'),
        >= '\uFF61' and <= '\uFF9F' => FullWidthKana[character - '\uFF61'],
        '\u3000' or '\u00A0' or '\u2009' or '\u202F' => ' ',
        '−' or '‐' => '-',
        '゛' => '\u3099',
        '゜' => '\u309A',
        _ => character,
    };

    private static char? Join(char letter, char mark) => mark switch
    {
        '\u3099' => Voiceable.Contains(letter) ? (char)(letter + 1) : Swap(letter, "うウ", "ゔヴ"),
        '\u309A' => HalfVoiceable.Contains(letter) ? (char)(letter + 2) : null,
        '\u0300' => Swap(letter, "aeiouAEIOU", "àèìòùÀÈÌÒÙ"),
        '\u0301' => Swap(letter, "aeiouycnszAEIOUYCNSZ", "áéíóúýćńśźÁÉÍÓÚÝĆŃŚŹ"),
        '\u0302' => Swap(letter, "aeiouAEIOU", "âêîôûÂÊÎÔÛ"),
        '\u0303' => Swap(letter, "anoANO", "ãñõÃÑÕ"),
        '\u0304' => Swap(letter, "aeiouAEIOU", "āēīōūĀĒĪŌŪ"),
        '\u0308' => Swap(letter, "aeiouyAEIOU", "äëïöüÿÄËÏÖÜ"),
        '\u030A' => Swap(letter, "auAU", "åůÅŮ"),
        '\u030C' => Swap(letter, "cenrszCENRSZ", "čěňřšžČĚŇŘŠŽ"),
        '\u0327' => Swap(letter, "csCS", "çşÇŞ"),
        _ => null,
    };

    private static char? Swap(char letter, string plain, string marked) =>
        plain.IndexOf(letter) is var index and >= 0 ? marked[index] : null;
}
