namespace PopEco.Cli;

internal enum ExitStatus
{
    /// <summary>A result, with or without warnings.</summary>
    Success = 0,

    /// <summary>The data cannot be read or cannot support the analysis, or an output cannot be written.</summary>
    UnusableData = 1,

    WrongCommand = 2,

    /// <summary>What a shell reports for Ctrl+C.</summary>
    Interrupted = 130,
}
