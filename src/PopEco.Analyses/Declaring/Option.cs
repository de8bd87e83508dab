namespace PopEco.Analyses.Declaring;

/// <summary>Something that the user may say to an analysis. It is declared once, and is its own key.</summary>
/// <param name="name">Lower-case words joined by hyphens, without the leading two.</param>
/// <param name="help">What it means, as a phrase.</param>
internal abstract class Option(string name, string help)
{
    public string Name { get; } = name;

    public string Help { get; } = help;

    /// <summary>The value when none is given, as it would be typed.</summary>
    public string? Default { get; init; }

    /// <summary>What happens when none is given, in words, where that is not one fixed value.</summary>
    public string? Otherwise { get; init; }

    /// <summary>Whether it must always be given. A column's need is declared by the analysis's forms instead.</summary>
    public bool IsRequired { get; init; }

    /// <summary>Whether few users need it, so that a form folds it away.</summary>
    public bool IsRare { get; init; }

    public bool IsRepeatable { get; init; }

    /// <summary>Stands for the value in the help, such as N or FIRST,LAST; empty for a switch.</summary>
    public abstract string Placeholder { get; }

    /// <summary>The values allowed, in words; null if there is nothing to add.</summary>
    public virtual string? Allowed => null;

    /// <exception cref="CommandException">The text is no allowed value.</exception>
    public abstract object Read(string text);

    public override string ToString() => "--" + Name;

    protected CommandException Wrong(string text, string problem) => new($"{this} {text}: {problem}", this);

    /// <summary>Splits at commas, the Japanese ones included.</summary>
    protected string[] Items(string text)
    {
        var items = text.Split([',', '，', '、'], StringSplitOptions.TrimEntries);
        return items.Contains("")
            ? throw Wrong(text, "the list has an empty item. Put one comma between items, and no spaces.")
            : items;
    }
}

/// <summary>An option whose text stands for a value.</summary>
internal abstract class ValueOption<T>(string name, string help) : Option(name, help)
    where T : notnull
{
    public sealed override object Read(string text) => Parse(text);

    protected abstract T Parse(string text);
}
