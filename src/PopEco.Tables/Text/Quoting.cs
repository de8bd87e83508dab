namespace PopEco.Tables;

/// <summary>
/// Rewrites loosely typed text as regular CSV: no spaces round quoted cells, and one delimiter for a run of spaces.
/// On the way it finds the quotes that would swallow rows.
/// </summary>
internal sealed class Quoting(string name, char? delimiter)
{
    /// <summary>The delimiter of the rewritten text where the file has runs of spaces, or none.</summary>
    private const byte UnitSeparator = 0x1F;

    private readonly List<int> rowsWithBreaks = [];
    private byte[] output = [];
    private int length;
    private int row;

    public byte Separator { get; } = delimiter is null or ' ' ? UnitSeparator : (byte)delimiter;

    /// <summary>Names quoted cells that look like several rows, as two ditto marks make.</summary>
    public TableWarning? Warning => rowsWithBreaks.Count == 0 ? null : new TableWarning(
        "rows-in-cell",
        $"A quoted cell in {Wording.Rows(rowsWithBreaks)} runs over several lines and holds delimiters. If those "
        + "lines are rows of data, remove the stray quotes.");

    /// <summary>The position of the quote that closes the one at a position, or -1.</summary>
    public static int Closing(ReadOnlySpan<byte> text, int opening)
    {
        for (var i = opening + 1; i < text.Length; i++)
        {
            if (text[i] == '"' && (++i == text.Length || text[i] != '"'))
            {
                return i - 1;
            }
        }

        return -1;
    }

    public ArraySegment<byte> Tidy(ReadOnlySpan<byte> text)
    {
        output = GC.AllocateUninitializedArray<byte>(text.Length + 1);
        for (var i = 0; i <= text.Length;)
        {
            i = SkipPadding(text, i);
            if (i < text.Length && text[i] == '"')
            {
                i = CopyQuoted(text, i);
            }

            while (!EndsCell(text, i))
            {
                output[length++] = text[i++];
            }

            i = EndCell(text, i);
        }

        return new ArraySegment<byte>(output, 0, length);
    }

    private int EndCell(ReadOnlySpan<byte> text, int end)
    {
        var next = SkipPadding(text, end);
        var endsRow = next == text.Length || text[next] == '\n';
        output[length++] = endsRow ? (byte)'\n' : Separator;
        row += endsRow ? 1 : 0;
        return endsRow || delimiter != ' ' ? next + 1 : next;
    }

    private int CopyQuoted(ReadOnlySpan<byte> text, int opening)
    {
        var end = Closing(text, opening) + 1;
        var quoted = end == 0 ? [] : text[opening..end];
        var spansLines = quoted.Contains((byte)'\n');
        var isFollowedByText = !EndsCell(text, end) && !EndsCell(text, SkipPadding(text, end));
        if (end == 0 || (isFollowedByText && (spansLines || quoted.Contains(Separator))))
        {
            throw new TableException(
                $"{name}, row {row + 1}: a quote (\") opens a cell and is not closed at the cell's end. "
                + "Close the quote or remove it.");
        }

        if (spansLines && quoted.Contains((byte)(delimiter ?? '\n')))
        {
            rowsWithBreaks.Add(row);
        }

        quoted.CopyTo(output.AsSpan(length));
        length += quoted.Length;
        return isFollowedByText || delimiter == ' ' ? end : SkipPadding(text, end);
    }

    private bool EndsCell(ReadOnlySpan<byte> text, int i) =>
        i == text.Length || text[i] is (byte)'\n' or (byte)'\r'
        || (delimiter == ' ' ? IsPadding(text[i]) : text[i] == Separator);

    private bool IsPadding(byte character) =>
        character is (byte)' ' or (byte)'\r' or (byte)'\t' && character != Separator;

    private int SkipPadding(ReadOnlySpan<byte> text, int i)
    {
        while (i < text.Length && IsPadding(text[i]))
        {
            i++;
        }

        return i;
    }
}
