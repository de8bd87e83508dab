namespace PopEco.Reports;

/// <summary>An output cannot be made. The message says why, and the way out.</summary>
internal sealed class OutputException(string message) : Exception(message);
