namespace PopEco.Methods;

/// <summary>The data cannot support the method. The message says why, in a field worker's words.</summary>
/// <param name="message">What is wrong, and the way out.</param>
public sealed class UnsuitableDataException(string message) : Exception(message)
{
    /// <summary>The position in the input, from 0, of the item at fault, when a single one is.</summary>
    public int? Index { get; init; }

    /// <summary>The name of the setting or parameter that could settle the matter, when one could.</summary>
    public string? Setting { get; init; }
}
