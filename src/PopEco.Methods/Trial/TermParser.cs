namespace PopEco.Methods.Trial;

/// <summary>Reads <see cref="ModelTerms"/>. Full-width signs, as a Japanese keyboard gives them, count too.</summary>
internal sealed class TermParser(string text, Func<string, string> resolve)
{
    private const int MostTerms = 255;

    private readonly List<string> names = [];
    private int position;

    private bool IsAtEnd => position == text.Length;

    private char Current => text[position] is >= '！' and <= '～' ? (char)(text[position] - '！' + '!') : text[position];

    private bool IsAtSign => Current is '+' or '*' or ':';

    public ModelTerms Parse()
    {
        var terms = new List<int[]>();
        do
        {
            Product().ForEach(term => Include(terms, term));
        }
        while (Takes('+'));

        return IsAtEnd
            ? new ModelTerms(names, [.. terms.OrderBy(term => term.Length)])
            : throw new FormatException($"Put +, * or : between the closing bracket and \"{text[position..]}\".");
    }

    private static void Include(List<int[]> terms, int[] term)
    {
        if (!terms.Exists(other => other.AsSpan().SequenceEqual(term)))
        {
            terms.Add(term);
        }

        if (terms.Count > MostTerms)
        {
            throw new FormatException($"That makes over {MostTerms} terms. Leave out the higher interactions.");
        }
    }

    private List<int[]> Product()
    {
        var terms = new List<int[]>();
        do
        {
            var next = Interaction();
            List<int[]> added = [next, .. terms.Select(term => term.Union(next).Order().ToArray())];
            added.ForEach(term => Include(terms, term));
        }
        while (Takes('*'));

        return terms;
    }

    private int[] Interaction()
    {
        var members = new SortedSet<int>();
        do
        {
            var name = resolve(Name());
            if (!names.Contains(name))
            {
                names.Add(name);
            }

            members.Add(names.IndexOf(name));
        }
        while (Takes(':'));

        return [.. members];
    }

    private string Name()
    {
        var name = (Takes('[') ? UpToClosingBracket() : UpToSign()).Trim();
        return name.Length > 0
            ? name
            : throw new FormatException(
                $"A name is missing {(IsAtEnd ? "at the end" : $"before \"{text[position..]}\"")}. "
                + "Each +, * and : stands between two names.");
    }

    private string UpToSign()
    {
        var start = position;
        while (!IsAtEnd && !IsAtSign)
        {
            position++;
        }

        return text[start..position];
    }

    /// <summary>Brackets nest, since a header may hold a unit in brackets of its own.</summary>
    private string UpToClosingBracket()
    {
        var start = position;
        for (var depth = 1; !IsAtEnd; position++)
        {
            depth += Current switch { '[' => 1, ']' => -1, _ => 0 };
            if (depth == 0)
            {
                return text[start..position++];
            }
        }

        throw new FormatException("A square bracket is opened and never closed.");
    }

    private bool Takes(char sign)
    {
        while (!IsAtEnd && char.IsWhiteSpace(text[position]))
        {
            position++;
        }

        var isThere = !IsAtEnd && Current == sign;
        position += isThere ? 1 : 0;
        return isThere;
    }
}
