namespace PopEco.Tables;

/// <summary>Makes texts that a reader would call the same compare equal.</summary>
internal static class Folding
{
    /// <summary>A label without its surrounding spaces.</summary>
    public static string Label(string text) => text.Trim();

    /// <summary>A header without its case, spaces, hyphens and underscores.</summary>
    public static string HeaderKey(string header) =>
        string.Concat(Label(header).Where(c => !char.IsWhiteSpace(c) && c is not ('-' or '_'))).ToLowerInvariant();
}
