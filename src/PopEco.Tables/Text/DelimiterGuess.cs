using System.Text;

namespace PopEco.Tables;

/// <summary>Finds what separates the cells, from the first lines. A comma inside a number is no evidence.</summary>
internal static class DelimiterGuess
{
    private const int SampleLines = 100;
    private const int LongestLine = 2000;

    /// <summary>Stands for a quoted cell, whose content says nothing about the delimiter.</summary>
    private const char Quoted = '"';

    /// <summary>The delimiter, a space for runs of spaces, or null for a single column.</summary>
    public static char? Of(ReadOnlySpan<byte> text, string name, char? decimalMark)
    {
        var lines = Sample(text);
        var commasSeparate = CommasSeparate(lines, name, decimalMark);
        int tabs = 0, semicolons = 0, commas = 0, bars = 0;
        foreach (var line in lines)
        {
            tabs += (line.Contains(',') || line.Contains(';') ? line.Trim() : line).Contains('\t') ? 1 : 0;
            semicolons += line.Contains(';') ? 1 : 0;
            bars += line.Contains('|') ? 1 : 0;
            commas += commasSeparate && (HasStrongDelimiter(line) ? HasLooseComma(line) : line.Contains(',')) ? 1 : 0;
        }

        var most = Math.Max(Math.Max(tabs, semicolons), Math.Max(commas, bars));
        if (2 * tabs < lines.Count && SpacesSeparate(lines, hasRival: 2 * most >= lines.Count))
        {
            return ' ';
        }

        return most < Math.Clamp(lines.Count, 1, 2) ? null
            : tabs == most ? '\t' : semicolons == most ? ';' : commas == most ? ',' : '|';
    }

    private static bool HasStrongDelimiter(string line) => line.Contains(';') || line.Trim().Contains('\t');

    /// <summary>Whether the line has a comma that cannot be part of a number.</summary>
    private static bool HasLooseComma(string line) => line.Contains(',') && Array.Exists(
        line.Split(';', '\t', ' ', '|'), word => word.Contains(',') && (word[0] == ',' || !IsNumber(word)));

    private static bool IsNumber(string text) => NumberSyntax.Read(Folding.Label(text)) is not null;

    // Lines such as 1,5 are two cells or one number: the header above them decides.
    private static bool CommasSeparate(List<string> lines, string name, char? decimalMark)
    {
        var first = lines.FindIndex(line => line.Contains(',') && !HasLooseComma(line));
        if (first < 0 || (first > 0 && HasLooseComma(lines[first - 1])))
        {
            return true;
        }

        var header = lines[..first].FindLastIndex(line => Meaning.Of(line).Kind == CellKind.Text);
        if (header >= 0)
        {
            return HasLooseComma(lines[header]) || MostHaveLooseComma(lines);
        }

        if (lines.TrueForAll(line => line.Contains(',') && IsNumber(line)))
        {
            return decimalMark is { } mark ? mark == '.' && !lines.TrueForAll(IsGrouped) : throw new TableException(
                $"{name}: {Wording.Quote(lines[0])} may be one number or two cells, and no header shows which. "
                + "Give --decimal , for decimal commas, --decimal . for thousands, or --delimiter , for two cells.");
        }

        return lines.Exists(HasLooseComma);
    }

    private static bool IsGrouped(string line) => !double.IsNaN(Meaning.Of(line).Usual);

    private static bool MostHaveLooseComma(List<string> lines) => 2 * lines.FindAll(HasLooseComma).Count > lines.Count;

    // Names such as "Pieris rapae" or "plot 1" under a header of one word are a single column.
    private static bool SpacesSeparate(List<string> lines, bool hasRival)
    {
        var rows = lines.ConvertAll(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries));
        var header = Math.Max(rows.FindIndex(words => Array.Exists(words, IsNumber)) - 1, 0);
        var dataRows = rows[header..].FindAll(words => words.Length > 1 && Array.Exists(words, IsSeparateCell)).Count;
        if (dataRows == 0 || 2 * dataRows < rows.Count - header)
        {
            return false;
        }

        var width = rows[header].Length;
        return hasRival
            ? lines[header].AsSpan().IndexOfAny(",;|") < 0 && rows[header..].TrueForAll(words => words.Length == width)
            : width > 1 || rows[header] is [[Quoted]];
    }

    private static bool IsSeparateCell(string word) => word is [Quoted] || IsNumber(word);

    /// <summary>The first filled lines, each cut short, with every quoted cell reduced to one mark.</summary>
    private static List<string> Sample(ReadOnlySpan<byte> text)
    {
        var lines = new List<string>();
        var line = new byte[LongestLine];
        var length = 0;
        for (var i = 0; i <= text.Length && lines.Count < SampleLines; i++)
        {
            if (i == text.Length || text[i] == '\n')
            {
                var written = Encoding.UTF8.GetString(line, 0, length).Trim(' ', '\r');
                if (!string.IsNullOrWhiteSpace(written))
                {
                    lines.Add(written);
                }

                length = 0;
                continue;
            }

            if (length < line.Length)
            {
                line[length++] = text[i];
            }

            if (text[i] == '"' && (i == 0 || "\n,;\t |"u8.Contains(text[i - 1])))
            {
                i = Math.Max(i, Quoting.Closing(text, i));
            }
        }

        return lines;
    }
}
