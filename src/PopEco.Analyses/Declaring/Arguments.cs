namespace PopEco.Analyses.Declaring;

/// <summary>The options of one run, read and checked against their ranges.</summary>
internal class Arguments
{
    private readonly Dictionary<Option, List<object>> values = [];

    /// <exception cref="CommandException">A value is not allowed, or is given twice.</exception>
    public Arguments(IReadOnlyList<(Option Option, string Text)> given, bool hasFile)
    {
        (Given, HasFile) = (given, hasFile);
        foreach (var (option, text) in given)
        {
            if (!values.TryAdd(option, []) && !option.IsRepeatable)
            {
                throw new CommandException($"{option} is given twice. Give it once.", option);
            }

            values[option].Add(option.Read(text));
        }
    }

    protected Arguments(Arguments other) => (values, Given, HasFile) = (other.values, other.Given, other.HasFile);

    /// <summary>The options as they were typed.</summary>
    public IReadOnlyList<(Option Option, string Text)> Given { get; }

    public bool HasFile { get; }

    /// <summary>The level of every interval.</summary>
    public double Level => Get(CommonOptions.Level);

    /// <summary>Whether the option was given; a default does not count.</summary>
    public bool Has(Option option) => values.ContainsKey(option);

    /// <summary>The value given, or else the default.</summary>
    /// <exception cref="CommandException">There is neither.</exception>
    public T Get<T>(ValueOption<T> option)
        where T : notnull => (T)(ValueOf(option) ?? throw Missing(option));

    /// <summary>The value given, or else the default, or else null.</summary>
    public T? Find<T>(ValueOption<T> option)
        where T : class => (T?)ValueOf(option);

    /// <inheritdoc cref="Find{T}(ValueOption{T})"/>
    public double? Find(NumberOption option) => (double?)ValueOf(option);

    /// <inheritdoc cref="Find{T}(ValueOption{T})"/>
    public int? Find(IntegerOption option) => (int?)ValueOf(option);

    /// <inheritdoc cref="Find{T}(ValueOption{T})"/>
    public T? FindChoice<T>(ChoiceOption<T> option)
        where T : struct => (T?)ValueOf(option);

    /// <summary>Every value of a repeatable option.</summary>
    public IEnumerable<T> All<T>(ValueOption<T> option)
        where T : notnull => values.GetValueOrDefault(option)?.Cast<T>() ?? [];

    public void Need(params ReadOnlySpan<Option> options)
    {
        foreach (var option in options)
        {
            _ = ValueOf(option) ?? throw Missing(option);
        }
    }

    /// <summary>If any of the dependents is given, the option must be too.</summary>
    public void NeedFor(Option option, params Option[] dependents)
    {
        if (!Has(option) && Array.Find(dependents, Has) is { } dependent)
        {
            throw new CommandException($"{dependent} needs {option} as well: {option.Help}.", option);
        }
    }

    public void AtMostOneOf(params Option[] options)
    {
        if (Array.FindAll(options, Has) is { Length: > 1 } clashing)
        {
            throw new CommandException(
                $"{Names(clashing, "and")} cannot be used together. Give one of them.", clashing[1]);
        }
    }

    public void ExactlyOneOf(params Option[] options)
    {
        AtMostOneOf(options);
        if (!options.Any(Has))
        {
            throw new CommandException($"Give one of {Names(options, "or")}.", options[0]);
        }
    }

    /// <summary>None of these may be given; the reason completes "--option …".</summary>
    public void Forbid(string reason, params Option[] options)
    {
        if (Array.Find(options, Has) is { } option)
        {
            throw new CommandException($"{option} {reason}. Leave it out.", option) { IsOptionUnused = true };
        }
    }

    private static string Names(Option[] options, string conjunction) =>
        Show.List(options.Select(option => option.ToString()), conjunction);

    private static CommandException Missing(Option option) =>
        new($"{option} is needed: {option.Help}.{(option.Allowed is { } allowed ? $" Give {allowed}." : "")}", option);

    private object? ValueOf(Option option) =>
        values.TryGetValue(option, out var given) ? given[0] : option.Default is { } text ? option.Read(text) : null;
}
