namespace PopEco.Tables;

/// <summary>Something in the file that was left out or may have been misread.</summary>
/// <param name="Code">A fixed kebab-case name, such as "total-row".</param>
/// <param name="Message">What happened, and where.</param>
public sealed record TableWarning(string Code, string Message);
