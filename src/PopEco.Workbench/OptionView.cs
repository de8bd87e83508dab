using PopEco.Analyses.Declaring;

namespace PopEco.Workbench;

/// <summary>Which control a form draws for an option.</summary>
internal enum Control
{
    Column,
    Columns,
    Choice,
    Switch,
    File,

    /// <summary>A box for each of a fixed number of numbers.</summary>
    Numbers,
    Lines,
    Text,
}

internal sealed record NumberPart(string Name, ValueRange Range);

internal sealed record ChoiceView(string Word, string Meaning);

/// <summary>An option as the page needs it to draw its field.</summary>
internal sealed record OptionView(string Name, string Help, Control Control)
{
    public string Placeholder { get; init; } = "";

    public string? Allowed { get; init; }

    public string? Default { get; init; }

    public string? Otherwise { get; init; }

    public bool IsRequired { get; init; }

    public bool IsRare { get; init; }

    /// <summary>Whether it means nothing without a table.</summary>
    public bool NeedsFile { get; init; }

    public IEnumerable<NumberPart> Parts { get; init; } = [];

    public IEnumerable<ChoiceView> Choices { get; init; } = [];

    public static OptionView Of(Option option) => new(option.Name, option.Help, ControlOf(option))
    {
        Placeholder = option.Placeholder,
        Allowed = option is IChoiceOption ? null : option.Allowed,
        Default = option.Default,
        Otherwise = option.Otherwise,
        IsRequired = option.IsRequired,
        IsRare = option.IsRare,
        NeedsFile = CommonOptions.NeedsFile(option),
        Parts = PartsOf(option),
        Choices = (option as IChoiceOption)?.Choices.Select(choice => new ChoiceView(choice.Word, choice.Meaning))
            ?? [],
    };

    private static Control ControlOf(Option option) => option switch
    {
        ColumnOption column => column.TakesSeveral ? Control.Columns : Control.Column,
        IChoiceOption => Control.Choice,
        SwitchOption => Control.Switch,
        FileOption => Control.File,
        { IsRepeatable: true } => Control.Lines,
        _ => PartsOf(option).Count > 0 ? Control.Numbers : Control.Text,
    };

    private static List<NumberPart> PartsOf(Option option) => option switch
    {
        NumberOption number => [new("", number.Range)],
        IntegerOption integer => [new("", integer.Range)],
        NumberTupleOption tuple => [.. tuple.Parts.Select(part => new NumberPart(part.Name, part.Range))],
        _ => [],
    };
}
