namespace PopEco.Tables;

/// <summary>Fetches the bytes of a table, with a clear error for whatever can go wrong.</summary>
internal static class FileBytes
{
    private const int SmallestBlock = 1 << 14;
    private const int LargestBlock = 1 << 24;

    public static byte[] Of(string path)
    {
        try
        {
            // Excel keeps an open file locked against anyone who does not share writing.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return Of(stream, path);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new TableException($"{path}: there is no such file. Check its name and folder.");
        }
        catch (UnauthorizedAccessException) when (Directory.Exists(path))
        {
            throw new TableException($"{path} is a folder. Name a file in it.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new TableException($"{path} cannot be read: {error.Message}");
        }
    }

    /// <summary>All that a stream holds, such as standard input or an upload.</summary>
    public static byte[] Of(Stream stream, string name)
    {
        try
        {
            var length = stream.CanSeek ? stream.Length - stream.Position : 0;
            CheckSize(length, name);
            if (length <= 0)
            {
                return ReadToEnd(stream, name);
            }

            var content = GC.AllocateUninitializedArray<byte>((int)length);
            stream.ReadExactly(content);
            return content;
        }
        catch (IOException error)
        {
            throw new TableException($"{name} cannot be read: {error.Message}");
        }
    }

    public static void CheckSize(long length, string name)
    {
        if (length > Limits.FileBytes)
        {
            throw Limits.PassedBytes(name, Limits.FileBytes, "of data");
        }
    }

    // In blocks, because a buffer that doubles would need three times the size of the file.
    private static byte[] ReadToEnd(Stream stream, string name)
    {
        var blocks = new List<byte[]>();
        var length = 0;
        for (var isFull = true; isFull;)
        {
            var block = new byte[Math.Clamp(length, SmallestBlock, LargestBlock)];
            var read = stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false);
            CheckSize(length += read, name);
            blocks.Add(block);
            isFull = read == block.Length;
        }

        var content = new byte[length];
        var copied = 0;
        foreach (var block in blocks)
        {
            block.AsSpan(0, Math.Min(block.Length, length - copied)).CopyTo(content.AsSpan(copied));
            copied += block.Length;
        }

        return content;
    }
}
