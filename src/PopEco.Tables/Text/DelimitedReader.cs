namespace PopEco.Tables;

/// <summary>Reads the table in a text file.</summary>
internal static class DelimitedReader
{
    public static Table? Read(byte[] content, string name, ReadOptions options, CancellationToken cancellationToken)
    {
        if (options.Sheet is not null)
        {
            throw new TableException($"{name} is a text file, which has no sheets. Leave out --sheet.");
        }

        var decoded = Decoding.Decode(content, name, options.Encoding);
        FileFormat.CheckIsPlainText(decoded.Utf8.Span, name);
        var text = WithLineFeeds(decoded.Utf8[..decoded.Utf8.Span.TrimEnd("\r\n\u001A"u8).Length]);
        var declared = TakeDeclaredDelimiter(ref text);
        var delimiter = options.Delimiter ?? declared ?? DelimiterGuess.Of(text.Span, name, options.DecimalMark);
        var hasQuotes = text.Span.Contains((byte)'"');
        var quoting = new Quoting(name, delimiter);
        var grid = GridFor(text.Span, name);
        if (hasQuotes)
        {
            QuotedSplitter.Split(quoting.Tidy(text.Span), quoting.Separator, grid, cancellationToken);
        }
        else
        {
            var regular = delimiter == ' ' ? quoting.Tidy(text.Span) : text;
            PlainSplitter.Split(regular, quoting.Separator, grid, PlainSplitter.ChunkBytes, cancellationToken);
        }

        var sheet = new Sheet(grid, new TableLayout { Encoding = decoded.EncodingName, Delimiter = delimiter })
        {
            StartsWithQuote = text.Span.StartsWith("\""u8),
        };
        sheet.Warn(decoded.Warning);
        sheet.Warn(quoting.Warning);
        return TableBuilder.Build(sheet, options, cancellationToken);
    }

    /// <summary>An empty grid with room for a row for each line.</summary>
    public static Grid GridFor(ReadOnlySpan<byte> text, string name)
    {
        var lines = text.Count((byte)'\n') + 1;
        return lines <= Limits.Rows
            ? new Grid(name, new TextPool(name), lines) { WrittenWidths = new ushort[lines] }
            : throw Limits.Passed(name, Limits.Rows, "rows");
    }

    // Excel does not show its "sep=;" line, so rows are numbered without it.
    private static char? TakeDeclaredDelimiter(ref ReadOnlyMemory<byte> text)
    {
        var end = text.Span.IndexOf((byte)'\n');
        var line = end < 0 ? [] : text.Span[..end].TrimEnd((byte)'\r').Trim((byte)'"');
        var declares = line.Length >= 5 && (line.StartsWith("sep="u8) || line.StartsWith("SEP="u8));
        if (!declares || !",;\t| :"u8.Contains(line[4]))
        {
            return null;
        }

        text = text[(end + 1)..];
        return (char)line[4];
    }

    /// <summary>The text with a line feed at every line's end, copied only if some line has a bare return.</summary>
    private static ReadOnlyMemory<byte> WithLineFeeds(ReadOnlyMemory<byte> text)
    {
        var old = text.Span;
        var returns = old.Count((byte)'\r');
        if (returns == 0 || returns == old.Count("\r\n"u8))
        {
            return text;
        }

        var mended = new byte[old.Length];
        var length = 0;
        for (var i = 0; i < old.Length; i++)
        {
            // Python on Windows ends lines with two returns and a feed.
            if (!old[i..].StartsWith("\r\n"u8) && !old[i..].StartsWith("\r\r\n"u8))
            {
                mended[length++] = old[i] == '\r' ? (byte)'\n' : old[i];
            }
        }

        return mended.AsMemory(0, length);
    }
}
