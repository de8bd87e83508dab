namespace PopEco.Tables;

/// <summary>Fetches the bytes of a table, with a clear error for whatever can go wrong.</summary>
internal static class FileBytes
{
    public static byte[] Of(string path)
    {
        try
        {
            return File.ReadAllBytes(path);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new TableException($"{path}: there is no such file. Check its name and folder.");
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
            using var content = new MemoryStream();
            stream.CopyTo(content);
            return content.ToArray();
        }
        catch (IOException error)
        {
            throw new TableException($"{name} cannot be read: {error.Message}");
        }
    }
}
