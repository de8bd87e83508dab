using System.Runtime.CompilerServices;

namespace PopEco.Tables;

/// <summary>Splits UTF-8 text without quotes, where every line is a row, so that the cores can share it.</summary>
internal static class PlainSplitter
{
    public const int ChunkBytes = 1 << 20;

    public static void Split(
        ReadOnlyMemory<byte> text,
        byte separator,
        Grid grid,
        int chunkBytes,
        CancellationToken cancellationToken)
    {
        List<int> starts = [0];
        List<int> firstRows = [0];
        while (starts[^1] < text.Length)
        {
            var rest = text.Span[starts[^1]..];
            var beyond = rest.Length > chunkBytes ? rest[chunkBytes..].IndexOf((byte)'\n') : -1;
            var chunk = beyond < 0 ? rest : rest[..(chunkBytes + beyond + 1)];
            starts.Add(starts[^1] + chunk.Length);
            firstRows.Add(firstRows[^1] + chunk.Count((byte)'\n'));
        }

        var isLarge = starts.Count > 2;
        Action<ReadOnlySpan<byte>, byte, Grid, int> split = isLarge ? SplitChunkOptimised : SplitChunk;
        Work.Each(
            starts.Count - 1,
            isLarge,
            part => split(text.Span[starts[part]..starts[part + 1]], separator, grid, firstRows[part]),
            cancellationToken);
        grid.RowCount = firstRows[^1] + (text.Span.EndsWith("\n"u8) ? 0 : 1);
    }

    /// <summary>Compiled in full at once, which pays for a large file and would only delay a small one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SplitChunkOptimised(ReadOnlySpan<byte> text, byte separator, Grid grid, int row) =>
        SplitChunk(text, separator, grid, row);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SplitChunk(ReadOnlySpan<byte> text, byte separator, Grid grid, int row)
    {
        var writer = new CellWriter(grid);
        for (var start = 0; start < text.Length; row++)
        {
            start = SplitRow(text, start, separator, writer, row, out var width);
            grid.WrittenWidths[row] = (ushort)Math.Min(width, ushort.MaxValue);
        }
    }

    /// <summary>Writes the row that begins at a position, and returns where the next begins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SplitRow(
        ReadOnlySpan<byte> text,
        int start,
        byte separator,
        CellWriter writer,
        int row,
        out int width)
    {
        for (var column = 0; ; column++)
        {
            var end = start;
            while (end < text.Length && text[end] != separator && text[end] != '\n')
            {
                end++;
            }

            writer.Write(row, column, text[start..(end > start && text[end - 1] == '\r' ? end - 1 : end)]);
            if (end == text.Length || text[end] == '\n')
            {
                width = column + 1;
                return end + 1;
            }

            start = end + 1;
        }
    }
}
