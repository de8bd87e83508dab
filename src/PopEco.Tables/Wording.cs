namespace PopEco.Tables;

/// <summary>Pieces of messages, kept short whatever the file holds.</summary>
internal static class Wording
{
    private const int LongestQuote = 80;
    private const int MostListed = 8;

    public static string Quote(string text) => $"\"{Shorten(text)}\"";

    /// <summary>The start of a text on one line, without characters that would steer a terminal.</summary>
    public static string Shorten(string text)
    {
        var length = text.Length <= LongestQuote ? text.Length
            : char.IsLowSurrogate(text[LongestQuote]) ? LongestQuote - 1 : LongestQuote;
        var start = Array.ConvertAll(text.ToCharArray(0, length), letter => char.IsControl(letter) ? ' ' : letter);
        return new string(start) + (length < text.Length ? "…" : "");
    }

    public static string List<T>(IReadOnlyCollection<T> items, Func<T, string> describe) =>
        string.Join(", ", items.Take(MostListed).Select(describe))
        + (items.Count > MostListed ? $" and {items.Count - MostListed} more" : "");

    /// <summary>Names a grid's rows as the user numbers them.</summary>
    public static string Rows(IReadOnlyCollection<int> rows) =>
        (rows.Count == 1 ? "row " : "rows ") + List(rows, row => $"{row + 1}");
}
