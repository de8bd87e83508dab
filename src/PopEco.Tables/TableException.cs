namespace PopEco.Tables;

/// <summary>A file or a cell cannot be read. The message names the place, the cause and the way out.</summary>
/// <param name="message">The place, the cause and the way out.</param>
public sealed class TableException(string message) : Exception(message)
{
    /// <summary>The cell at fault, when a single one is.</summary>
    public CellPlace? Place { get; init; }
}
