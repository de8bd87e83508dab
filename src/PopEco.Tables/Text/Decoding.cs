using System.Text;
using System.Text.Unicode;

namespace PopEco.Tables;

/// <summary>The text of a file in UTF-8, without its byte-order mark.</summary>
internal sealed record DecodedText(ReadOnlyMemory<byte> Utf8, string EncodingName, TableWarning? Warning = null);

/// <summary>Brings a text file into UTF-8. A file that is UTF-8 already is not copied.</summary>
internal static class Decoding
{
    private const string Utf8Name = "UTF-8";

    public static DecodedText Decode(byte[] content, string name, string? givenEncoding)
    {
        // A byte-order mark is surer than anything the user or a guess can say.
        switch (content)
        {
            case [0xEF, 0xBB, 0xBF, ..]:
                return Utf8.IsValid(content) ? new(content.AsMemory(3), Utf8Name) : throw BrokenUtf8(content, name);
            case [0xFF, 0xFE, 0, 0, ..]:
                return Convert(content, name, Named("utf-32"), "UTF-32");
            case [0xFF, 0xFE, ..]:
                return Convert(content, name, Named("utf-16"), "UTF-16");
            case [0xFE, 0xFF, ..]:
                return Convert(content, name, Named("utf-16BE"), "UTF-16BE");
        }

        if ((givenEncoding ?? UnmarkedUtf16(content)) is { } encodingName)
        {
            return Convert(content, name, Named(encodingName), encodingName);
        }

        return Utf8.IsValid(content) ? new DecodedText(content, Utf8Name) : DecodeLegacy(content, name);
    }

    /// <summary>An encoding that refuses bytes it does not know.</summary>
    public static Encoding Named(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var known = Folding.HeaderKey(name) switch
        {
            "utf8" => "utf-8",
            "utf16" => "utf-16",
            "cp932" or "shiftjis" => "shift_jis",
            "eucjp" => "euc-jp",
            ['c', 'p', '1', '2', '5', var digit] => $"windows-125{digit}",
            _ => name,
        };
        try
        {
            return Encoding.GetEncoding(known, EncoderFallback.ReplacementFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new TableException(
                $"--encoding {Wording.Quote(name)} is not known. "
                + "Try utf-8, utf-16, shift_jis, euc-jp or windows-1252.");
        }
    }

    // Digits, delimiters and line ends leave every second byte zero.
    private static string? UnmarkedUtf16(byte[] content)
    {
        var length = Math.Min(content.Length, 4096);
        int even = 0, odd = 0;
        for (var i = 0; i + 1 < length; i += 2)
        {
            even += content[i] == 0 ? 1 : 0;
            odd += content[i + 1] == 0 ? 1 : 0;
        }

        return Math.Max(even, odd) <= length / 10 ? null
            : odd > 4 * even ? "UTF-16"
            : even > 4 * odd ? "UTF-16BE"
            : null;
    }

    private static DecodedText DecodeLegacy(byte[] content, string name)
    {
        FileFormat.CheckIsPlainText(content, name);
        var sample = CodePageGuess.Sample(content);
        if (CodePageGuess.IsDamagedUtf8(sample))
        {
            throw BrokenUtf8(content, name);
        }

        var (encodingName, isPlausible) = CodePageGuess.Best(sample);
        var text = Convert(content, name, Named(encodingName), encodingName);
        return isPlausible ? text : text with
        {
            Warning = new TableWarning(
                "encoding-guessed",
                $"The file was read as {encodingName}, which fits its letters poorly. If labels look wrong, give "
                + "--encoding, or save the file as UTF-8."),
        };
    }

    private static DecodedText Convert(byte[] content, string name, Encoding encoding, string encodingName)
    {
        try
        {
            using var source = Encoding.CreateTranscodingStream(new MemoryStream(content), encoding, Encoding.UTF8);
            var utf8 = FileBytes.Of(source, name);
            return new DecodedText(utf8.AsMemory(utf8 is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0), encodingName);
        }
        catch (DecoderFallbackException)
        {
            throw new TableException(
                $"{name} is not valid {encodingName} text. Give its encoding with --encoding, or save it as UTF-8.");
        }
    }

    private static TableException BrokenUtf8(ReadOnlySpan<byte> content, string name)
    {
        var valid = 0;
        while (Rune.DecodeFromUtf8(content[valid..], out _, out var length) == System.Buffers.OperationStatus.Done)
        {
            valid += length;
        }

        return new TableException(
            $"{name}, row {content[..valid].Count((byte)'\n') + 1}: the file is UTF-8, but a character here is in "
            + "another encoding. Type it again and save the file as UTF-8.");
    }
}
