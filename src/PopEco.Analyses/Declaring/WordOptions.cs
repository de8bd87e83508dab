namespace PopEco.Analyses.Declaring;

/// <summary>An option that is given or not, and takes no value.</summary>
internal sealed class SwitchOption(string name, string help) : ValueOption<bool>(name, help)
{
    public override string Placeholder => "";

    protected override bool Parse(string text) => true;
}

/// <summary>An option that takes any text.</summary>
internal sealed class TextOption(string name, string placeholder, string help) : ValueOption<string>(name, help)
{
    public override string Placeholder => placeholder;

    protected override string Parse(string text) =>
        string.IsNullOrEmpty(text) ? throw Wrong("\"\"", $"give {placeholder}.") : text;
}

/// <summary>An option that takes labels between commas.</summary>
internal sealed class TextListOption(string name, string help) : ValueOption<string[]>(name, help)
{
    public override string Placeholder => "A,B,...";

    protected override string[] Parse(string text) => Items(text);
}

/// <summary>An option that names a second table, which <see cref="Input.Open"/> reads.</summary>
internal sealed class FileOption(string name, string help) : ValueOption<string>(name, help)
{
    public override string Placeholder => "FILE";

    protected override string Parse(string text) => text;
}

/// <summary>An option that takes one of a few words.</summary>
internal interface IChoiceOption
{
    IEnumerable<(string Word, string Meaning)> Choices { get; }
}

/// <inheritdoc cref="IChoiceOption"/>
internal sealed class ChoiceOption<T>(string name, string help, params (string Word, T Value, string Meaning)[] choices)
    : ValueOption<T>(name, help), IChoiceOption
    where T : notnull
{
    public IEnumerable<(string Word, string Meaning)> Choices =>
        choices.Select(choice => (choice.Word, choice.Meaning));

    public override string Placeholder => "WORD";

    public override string Allowed => Show.List(Choices.Select(choice => $"{choice.Word} ({choice.Meaning})"), "or");

    /// <summary>The word that stands for a value.</summary>
    public string WordFor(T value) => choices.First(choice => choice.Value.Equals(value)).Word;

    protected override T Parse(string text)
    {
        var index = Array.FindIndex(choices, choice => choice.Word.Equals(text, StringComparison.OrdinalIgnoreCase));
        var words = choices.Select(choice => choice.Word);
        return index >= 0
            ? choices[index].Value
            : throw Wrong(text, $"it must be {Show.List(words, "or")}.{Spelling.Suggest(text, words, "{0}")}");
    }
}
