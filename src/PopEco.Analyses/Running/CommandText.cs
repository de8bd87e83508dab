using System.Globalization;

namespace PopEco.Analyses.Running;

/// <summary>Writes commands that can be pasted into a shell, whatever the headers and file names hold.</summary>
internal static class CommandText
{
    /// <summary>A command; the subject is a quoted file name, --example or nothing.</summary>
    public static string Of(string analysis, string? subject, IEnumerable<(Option Option, string Text)> options)
    {
        var words = options.Select(
            given => given.Option is SwitchOption ? $"{given.Option}" : Pair(given.Option, given.Text));
        string?[] all = ["popeco", analysis, subject, .. words];
        return string.Join(' ', all.OfType<string>());
    }

    /// <summary>Estimates as the value of an option, each to four significant digits.</summary>
    public static string Numbers(params IEnumerable<double> values) =>
        string.Join(',', values.Select(value => Show.Exact(Rounded(value))));

    /// <summary>A number to those four digits. Adding 0 turns −0 into 0.</summary>
    public static double Rounded(double value) =>
        double.Parse(value.ToString("E3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0;

    public static string QuoteFile(string name) => Quote(name is ['-', _, ..] ? "./" + name : name);

    public static string Quote(string word) => Quote(word, OperatingSystem.IsWindows());

    /// <summary>
    /// On Windows, double quotes serve both cmd and PowerShell unless the word holds something that either would
    /// expand; then it is quoted for PowerShell.
    /// </summary>
    public static string Quote(string word, bool forWindows)
    {
        var isPlain = word is not (['=', ..] or []) && word.All(c => char.IsLetterOrDigit(c) || "-_./:,=+".Contains(c));
        if (isPlain || !forWindows)
        {
            return isPlain ? word : $"'{word.Replace("'", "'\\''")}'";
        }

        var wouldExpand = word.Any("\"$`%!“”„".Contains) || word.EndsWith('\\');
        return wouldExpand ? $"'{string.Concat(word.Select(DoubleQuoteMarks))}'" : $"\"{word}\"";
    }

    private static string DoubleQuoteMarks(char character) => new(character, "'‘’‚‛".Contains(character) ? 2 : 1);

    /// <summary>A value that looks like an option is joined to its own with =.</summary>
    private static string Pair(Option option, string text) =>
        $"{option}{(text.StartsWith("--", StringComparison.Ordinal) ? '=' : ' ')}{Quote(text)}";
}
