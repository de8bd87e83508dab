using PopEco.Tables;

namespace PopEco.Analyses.Declaring;

/// <summary>The options of every analysis, which are dealt with before it runs.</summary>
internal static class CommonOptions
{
    public const int MostResamples = 10_000_000;

    public static readonly ColumnOption By = new("by", "one result for each group of rows", Holds.Labels)
    { TakesSeveral = true, IsNeverGuessed = true };

    public static readonly TextOption Where = new(
        "where", "COL=VALUE", "use only these rows; repeat it to add a condition or a value")
    { IsRepeatable = true, IsRare = true };

    public static readonly SwitchOption EmptyAsZero = new(
        "empty-as-zero", "read empty count cells as 0, not as missing")
    { IsRare = true };

    public static readonly NumberOption Level = new(
        "level", "the level of every interval", ValueRange.Above(0).Below(1))
    { Default = "0.95", IsRare = true };

    public static readonly IntegerOption Resamples = new(
        "resamples", "the draws of a bootstrap or simulation", 1, MostResamples)
    { Otherwise = "the method's own number", IsRare = true };

    public static readonly IntegerOption Seed = new("seed", "the seed of those draws", 0, int.MaxValue)
    { Default = $"{Resampling.DefaultSeed}", IsRare = true };

    public static readonly SwitchOption Transpose = new("transpose", "swap rows and columns first");

    public static readonly TextOption Sheet = new("sheet", "NAME", "the sheet of a workbook, by name or number");

    public static readonly IntegerOption HeaderRow = new(
        "header-row", "the row of the headers; 0 if there is none", 0, 1_000_000);

    public static readonly TextOption Encoding = new(
        "encoding", "NAME", "a text file's encoding, such as shift_jis or windows-1252");

    public static readonly CharacterOption Delimiter = new(
        "delimiter",
        "what separates the cells",
        ("comma", ','),
        ("semicolon", ';'),
        ("tab", '\t'),
        ("space", ' '),
        ("bar", '|'));

    public static readonly CharacterOption Decimal = new("decimal", "the decimal mark", ("point", '.'), ("comma", ','));

    /// <summary>Those that say how to read the file, for when detection is not enough.</summary>
    public static IReadOnlyList<Option> Reading { get; } = [Transpose, Sheet, HeaderRow, Encoding, Delimiter, Decimal];

    public static IEnumerable<Option> For(bool readsFile) =>
        readsFile ? [By, Where, EmptyAsZero, Level, Resamples, Seed, .. Reading] : [Level, Resamples, Seed];

    /// <summary>Whether an option, common or not, means nothing without a file.</summary>
    public static bool NeedsFile(Option option) =>
        option is ColumnOption || option == Where || option == EmptyAsZero || Reading.Contains(option);

    public static ReadOptions ReadOptionsOf(Arguments arguments) => new()
    {
        Transpose = arguments.Has(Transpose),
        Sheet = arguments.Find(Sheet),
        HeaderRow = arguments.Find(HeaderRow),
        Encoding = arguments.Find(Encoding),
        Delimiter = arguments.Has(Delimiter) ? arguments.Get(Delimiter) : null,
        DecimalMark = arguments.Has(Decimal) ? arguments.Get(Decimal) : null,
    };
}

/// <summary>An option that takes a character, or its name, since a shell makes some hard to type.</summary>
internal sealed class CharacterOption(string name, string help, params (string Word, char Character)[] characters)
    : ValueOption<char>(name, help), IChoiceOption
{
    public IEnumerable<(string Word, string Meaning)> Choices => characters.Select(choice => (choice.Word, ""));

    public override string Placeholder => "WORD";

    public override string Allowed =>
        Show.List(characters.Select(choice => choice.Word), "or") + ", or the character itself";

    public string? WordFor(char? character) =>
        Array.Find(characters, choice => choice.Character == character).Word ?? character?.ToString();

    protected override char Parse(string text)
    {
        var typed = text.ToLowerInvariant() switch { "\\t" => "tab", "dot" or "period" => "point", var word => word };
        var index = Array.FindIndex(characters, choice => choice.Word == typed || typed == choice.Character.ToString());
        return index >= 0 ? characters[index].Character : throw Wrong(text, $"it must be {Allowed}.");
    }
}
