namespace PopEco.Tables;

/// <summary>Holds each different text of a table once.</summary>
internal sealed class TextPool
{
    private readonly List<string> texts = [];
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> indices =
        new Dictionary<string, int>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    public Cell Store(ReadOnlySpan<char> written)
    {
        var text = written.Trim();
        if (text.IsEmpty)
        {
            return default;
        }

        if (Cell.TryPack(text, out var number))
        {
            return number;
        }

        if (!indices.TryGetValue(text, out var index))
        {
            index = texts.Count;
            texts.Add(text.ToString());
            indices.Dictionary.Add(texts[index], index);
        }

        return Cell.OfText(index);
    }

    public string TextOf(Cell cell) => cell.IsEmpty ? "" : cell.IsText ? texts[cell.TextIndex] : cell.NumberText;
}
