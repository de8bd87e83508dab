namespace PopEco.Methods.Trial;

/// <summary>The terms of a model such as "block + spacing * season".</summary>
/// <param name="Names">The predictors, in the order of their first mention.</param>
/// <param name="Terms">For each term, rising indices into the names. Smaller terms come first.</param>
internal sealed record ModelTerms(IReadOnlyList<string> Names, IReadOnlyList<int[]> Terms)
{
    /// <summary>Reads terms: ":" binds before "*", and "*" before "+".</summary>
    /// <param name="text">The terms. A name that holds one of the signs goes in square brackets.</param>
    /// <param name="resolve">Gives a name its proper spelling, so that two spellings are one predictor.</param>
    /// <exception cref="FormatException">The text is malformed.</exception>
    public static ModelTerms Parse(string text, Func<string, string>? resolve = null) =>
        new TermParser(text, resolve ?? (name => name)).Parse();

    public static ModelTerms MainEffects(IReadOnlyList<string> names) =>
        new(names, [.. names.Select((_, index) => new[] { index })]);

    public bool Contains(int[] term) => Terms.Any(other => other.AsSpan().SequenceEqual(term));

    public string NameOf(int[] term) => string.Join(':', term.Select(member => Names[member]));
}
