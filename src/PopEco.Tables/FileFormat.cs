namespace PopEco.Tables;

/// <summary>Tells the kind of a file from its first bytes, since names and extensions mislead.</summary>
internal static class FileFormat
{
    public static bool IsZip(ReadOnlySpan<byte> content) =>
        content.StartsWith("PK\u0003\u0004"u8) || content.StartsWith("PK\u0005\u0006"u8);

    /// <summary>True for a workbook and false for text; a format that cannot be read is refused by name.</summary>
    public static bool IsWorkbook(ReadOnlySpan<byte> content, string name)
    {
        if (content.StartsWith("%PDF-"u8))
        {
            throw Unsupported(name, "a PDF document");
        }

        if (content is [0x1F, 0x8B, ..])
        {
            throw new TableException($"{name} is compressed with gzip. Unpack it first.");
        }

        return IsZip(content) || content is [0xD0, 0xCF, 0x11, 0xE0, ..];
    }

    /// <summary>Refuses decoded text that is no table, such as the web pages that some programs save as .xls.</summary>
    public static void CheckIsPlainText(ReadOnlySpan<byte> text, string name)
    {
        var start = text[..Math.Min(text.Length, 4096)];
        var controls = 0;
        foreach (var character in start)
        {
            controls += character is < (byte)'\t' or (> (byte)'\r' and < 0x1A) ? 1 : 0;
        }

        if (controls > start.Length / 50 || text.Contains((byte)0))
        {
            throw Unsupported(name, "a binary or damaged file (if it is text, give --encoding)");
        }

        if (start.StartsWith("<?xml"u8) || start.StartsWith("<!"u8)
            || start.StartsWith("<html"u8) || start.StartsWith("<table"u8))
        {
            throw Unsupported(name, "an HTML or XML document");
        }
    }

    public static TableException Unsupported(string name, string what) =>
        new($"{name} is {what}, which cannot be read as a table. Save the table as .xlsx or CSV.");
}
