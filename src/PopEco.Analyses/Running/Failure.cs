using PopEco.Tables;

namespace PopEco.Analyses.Running;

/// <summary>Why a run gave no report, in words for the user.</summary>
/// <param name="Message">The place, the cause and the way out.</param>
/// <param name="IsWrongCommand">Whether the options are at fault, and not the data.</param>
internal sealed record Failure(string Message, bool IsWrongCommand = false)
{
    /// <summary>The option to change, if one is to blame.</summary>
    public Option? Option { get; init; }

    /// <summary>The cell to correct, if one is to blame.</summary>
    public CellPlace? Place { get; init; }

    /// <summary>The failure that an exception stands for; null for a fault of the program itself.</summary>
    public static Failure? Of(Exception error, Analysis? analysis = null) => error switch
    {
        CommandException wrong => new Failure(wrong.Message, IsWrongCommand: true) { Option = wrong.Option },
        InputException input => new Failure(input.Message) { Option = input.Option },
        TableException table => new Failure(table.Message) { Place = table.Place },
        UnsuitableDataException refusal => Of(refusal, analysis),
        OutputException => new Failure(error.Message),
        OutOfMemoryException =>
            new Failure("There is not enough memory for this. Use fewer rows, with --where, or fewer resamples."),
        AggregateException { InnerException: { } inner } => Of(inner, analysis),
        _ => null,
    };

    /// <summary>A method names the setting that could help; here that becomes the option of the same name.</summary>
    public static Failure Of(UnsuitableDataException refusal, Analysis? analysis)
    {
        var option = refusal.Setting is { } setting
            ? analysis?.AllOptions.FirstOrDefault(item => item.Name == Kebab.Of(setting))
            : null;
        return new Failure(option is null ? refusal.Message : $"{refusal.Message} See {option}.")
        {
            Option = option,
            Place = Refusals.PlaceOf(refusal),
        };
    }

    public static Failure Unexpected(Exception error) => new(
        $"popeco met a fault of its own ({error.GetType().Name}: {error.Message}). No result was given. "
        + "Please report it, with the command and, if you can, the data.");
}
