namespace PopEco.Analyses;

/// <summary>
/// The command is wrong whatever the data: an option is unknown, missing, out of range or in conflict.
/// </summary>
internal sealed class CommandException(string message, Option? option = null) : Exception(message)
{
    public Option? Option { get; } = option;

    /// <summary>Whether the others merely leave the option no use, so that a form can hide it.</summary>
    public bool IsOptionUnused { get; init; }
}

/// <summary>The file does not suit the command, as when a column is absent. This stops every group.</summary>
internal sealed class InputException(string message, Option? option = null) : Exception(message)
{
    public Option? Option { get; } = option;
}
