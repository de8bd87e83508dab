namespace PopEco.Analyses;

/// <summary>Finds what a mistyped word was meant to be.</summary>
internal static class Spelling
{
    private const int LongestWord = 80;

    /// <summary>" Did you mean …?" with the nearest word, or nothing if none is near.</summary>
    public static string Suggest(string typed, IEnumerable<string> words, string format = "\"{0}\"") =>
        Nearest(typed, words) is { } word ? $" Did you mean {format.Replace("{0}", word)}?" : "";

    public static string? Nearest(string typed, IEnumerable<string> words)
    {
        var wanted = typed.ToLowerInvariant();
        return words
            .Where(word => word.Length <= LongestWord && wanted.Length <= LongestWord)
            .Select(word => (Word: word, Cost: Cost(wanted, word.ToLowerInvariant())))
            .Where(match => match.Cost <= (wanted.Length < 3 ? 0 : wanted.Length / 3.0))
            .OrderBy(match => match.Cost)
            .Select(match => match.Word)
            .FirstOrDefault();
    }

    /// <summary>
    /// A word cut short, or one with something added, is nearer than two slips but not as near as one.
    /// </summary>
    private static double Cost(string typed, string word)
    {
        var (shorter, longer) = typed.Length < word.Length ? (typed, word) : (word, typed);
        var isPart = shorter.Length >= 3 && longer.Contains(shorter, StringComparison.Ordinal);
        var slips = Slips(typed, word);
        return isPart && slips > 1 ? 1 - 0.1 / slips : slips - 0.2;
    }

    /// <summary>
    /// The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other.
    /// </summary>
    private static int Slips(string first, string second)
    {
        var slips = new int[first.Length + 1, second.Length + 1];
        for (var i = 0; i <= first.Length; i++)
        {
            for (var j = 0; j <= second.Length; j++)
            {
                slips[i, j] = i == 0 || j == 0 ? i + j : Math.Min(
                    Math.Min(slips[i - 1, j], slips[i, j - 1]) + 1,
                    slips[i - 1, j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1])
                {
                    slips[i, j] = Math.Min(slips[i, j], slips[i - 2, j - 2] + 1);
                }
            }
        }

        return slips[first.Length, second.Length];
    }
}
