namespace PopEco.Tables;

/// <summary>Reads a CSV, TSV, text or Excel table.</summary>
public static class TableReader
{
    /// <summary>Reads the table in a file.</summary>
    /// <exception cref="TableException">The file is absent, broken or ambiguous.</exception>
    public static Table ReadFile(
        string path,
        ReadOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Read(FileBytes.Of(path), path, options, cancellationToken);

    /// <summary>Reads the table in the bytes of a file, which messages call by the given name.</summary>
    /// <exception cref="TableException">The content is broken or ambiguous.</exception>
    public static Table Read(
        byte[] content,
        string name,
        ReadOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        options ??= new ReadOptions();
        Check(options);
        FileBytes.CheckSize(content.Length, name);
        try
        {
            var table = FileFormat.IsWorkbook(content, name)
                ? WorkbookReader.Read(content, name, options, cancellationToken)
                : DelimitedReader.Read(content, name, options, cancellationToken);
            return table ?? throw new TableException(
                $"{name}{(options.Sheet is { } sheet ? $", sheet \"{sheet}\"," : "")} holds no table: "
                + "it is empty, or has no row of data below its headers.");
        }
        catch (OutOfMemoryException)
        {
            throw new TableException(
                $"{name} does not fit in memory. Split it, or remove the columns that the analysis does not need.");
        }
    }

    private static void Check(ReadOptions options)
    {
        if (options.DecimalMark is not (null or '.' or ','))
        {
            throw new TableException("--decimal must be a point or a comma.");
        }

        if (options.Delimiter is { } delimiter
            && (delimiter is (< ' ' and not '\t') or > '~' or '"' || char.IsAsciiLetterOrDigit(delimiter)))
        {
            throw new TableException("--delimiter must be a tab, a space or a punctuation mark such as , ; or |.");
        }

        if (options.HeaderRow < 0)
        {
            throw new TableException("--header-row must be a row number, or 0 for a table without headers.");
        }
    }
}
