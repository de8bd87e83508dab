using System.Runtime.CompilerServices;
using System.Text;

namespace PopEco.Tables;

/// <summary>Turns texts into the cells of a grid, for one thread.</summary>
internal sealed class CellWriter(Grid grid)
{
    private const int LongestPacked = 24;
    private const int RecentCount = 4096;

    // Labels repeat, so most are found here without a new string or the pool's lock.
    private readonly string?[] recentTexts = new string[RecentCount];
    private readonly Cell[] recentCells = new Cell[RecentCount];
    private readonly byte[] narrowed = new byte[LongestPacked];
    private char[] widened = new char[256];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(int row, int column, ReadOnlySpan<byte> utf8)
    {
        var cell = Cell.Pack(utf8);
        if (!cell.IsEmpty)
        {
            grid.Set(row, column, cell);
        }
        else if (!utf8.IsEmpty)
        {
            Write(row, column, Widen(row, column, utf8));
        }
    }

    public void Write(int row, int column, ReadOnlySpan<char> written)
    {
        var text = written.Trim();
        if (text.Length > Limits.CellLength)
        {
            throw Limits.LongCell(grid.Name, row, column);
        }

        if (!text.IsEmpty)
        {
            var cell = Pack(text);
            grid.Set(row, column, cell.IsEmpty ? Pool(text) : cell);
        }
    }

    /// <summary>Writes a number that a workbook holds as such, given its shortest spelling.</summary>
    public void WriteStored(int row, int column, string text, double number)
    {
        var cell = Pack(text);
        grid.Set(row, column, cell.IsPlainNumber ? cell.AsStored() : grid.Texts.StoreNumber(text, number));
    }

    private ReadOnlySpan<char> Widen(int row, int column, ReadOnlySpan<byte> utf8)
    {
        if (utf8.Length > widened.Length)
        {
            widened = utf8.Length <= 4 * Limits.CellLength
                ? new char[2 * utf8.Length]
                : throw Limits.LongCell(grid.Name, row, column);
        }

        return widened.AsSpan(0, Encoding.UTF8.GetChars(utf8, widened));
    }

    private Cell Pack(ReadOnlySpan<char> text)
    {
        if (text.Length > LongestPacked)
        {
            return default;
        }

        for (var i = 0; i < text.Length; i++)
        {
            narrowed[i] = char.IsAscii(text[i]) ? (byte)text[i] : byte.MaxValue;
        }

        return Cell.Pack(narrowed.AsSpan(0, text.Length));
    }

    private Cell Pool(ReadOnlySpan<char> text)
    {
        var slot = string.GetHashCode(text) & (RecentCount - 1);
        if (!text.SequenceEqual(recentTexts[slot]))
        {
            recentCells[slot] = grid.Texts.Store(recentTexts[slot] = text.ToString());
        }

        return recentCells[slot];
    }
}
