using System.Text;

namespace PopEco.Tables;

/// <summary>
/// Chooses among the older encodings by how much the text looks like a language in each. Validity alone cannot tell:
/// accented Latin is often valid Shift_JIS. A byte that looks right scores about 1.
/// </summary>
internal static class CodePageGuess
{
    private const int SampleBytes = 32_768;
    private const string Western = "windows-1252";
    private const string ShiftJis = "Shift_JIS";

    /// <summary>The first lines that are not plain ASCII.</summary>
    public static byte[] Sample(ReadOnlySpan<byte> content)
    {
        var sample = new List<byte>();
        while (sample.Count < SampleBytes && content.IndexOfAnyInRange((byte)0x80, (byte)0xFF) is var at and >= 0)
        {
            var start = Math.Max(content[..at].LastIndexOfAny((byte)'\n', (byte)'\r') + 1, at - 100);
            var rest = content[at..Math.Min(content.Length, at + 100 * SampleBytes)];
            var end = at + (rest.IndexOfAny((byte)'\n', (byte)'\r') is var length and >= 0 ? length : rest.Length);
            sample.AddRange(content[start..end]);
            sample.Add((byte)'\n');
            content = content[end..];
        }

        return [.. sample];
    }

    /// <summary>Whether nearly all is valid UTF-8, which other encodings are not by chance.</summary>
    public static bool IsDamagedUtf8(byte[] sample)
    {
        var text = Encoding.UTF8.GetString(sample);
        var broken = text.AsSpan().Count('\uFFFD');
        return text.Count(character => !char.IsAscii(character)) - broken > 3 * broken + 1;
    }

    public static (string Name, bool IsPlausible) Best(byte[] sample)
    {
        var (best, bestScore) = (Western, Score(sample, Western));
        foreach (var name in new[] { ShiftJis, "EUC-JP" })
        {
            var score = Score(sample, name);
            (best, bestScore) = score > bestScore ? (name, score) : (best, bestScore);
        }

        return (best, bestScore >= 0.4 * sample.Count(value => value >= 0x80));
    }

    private static double Score(byte[] sample, string name)
    {
        string text;
        try
        {
            text = $"\n{Decoding.Named(name).GetString(sample)}\n";
        }
        catch (DecoderFallbackException)
        {
            return double.NegativeInfinity;
        }

        var shiftJis = Decoding.Named(ShiftJis);
        var score = 0.0;
        for (var i = 1; i < text.Length - 1; i++)
        {
            score += char.IsAscii(text[i]) ? 0
                : name == Western ? AsWestern(text[i - 1], text[i], text[i + 1])
                : AsJapanese(text[i - 1], text[i], text[i + 1], shiftJis);
        }

        return score;
    }

    private static double AsWestern(char before, char character, char after)
    {
        var isAlone = char.IsAscii(before) && char.IsAscii(after);
        if (character is (>= 'À' and <= 'ÿ' and not ('×' or '÷')) or 'œ' or 'Œ' or 'š' or 'Š' or 'ž' or 'Ž')
        {
            return char.IsAsciiLetter(before) || char.IsAsciiLetter(after) ? 1 : isAlone ? 0.5 : -0.5;
        }

        return char.IsControl(character) ? -5 : isAlone && "°µ±²³×‘’“”–—€£º‰\u00A0".Contains(character) ? 0.8 : -0.5;
    }

    private static double AsJapanese(char before, char character, char after, Encoding shiftJis) => character switch
    {
        >= '\u3000' and <= '\u30FF' or >= '！' and <= '～' => 2.2,
        '℃' or '−' or '―' or '※' or '○' or '×' or '♂' or '♀' or '㎡' => 2,
        'ﾞ' or 'ﾟ' => before is >= 'ｶ' and <= 'ﾄ' or >= 'ﾊ' and <= 'ﾎ' or 'ｳ' ? 2 : -2,
        >= 'ｦ' and <= 'ﾝ' => char.IsAscii(before) && char.IsAscii(after) ? 0 : 0.7,

        // Shift_JIS puts the 3000 common kanji first.
        >= '\u4E00' and <= '\u9FFF' => shiftJis.GetBytes([character])[0] is >= 0x88 and <= 0x98
            ? (char.IsAsciiLetterLower(before) || char.IsAsciiLetterLower(after) ? 0.5 : 2)
            : 0,
        _ => -1,
    };
}
