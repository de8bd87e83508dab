namespace PopEco.Tables;

/// <summary>Holds each different text of a table once, with its meaning. Several threads may add to it.</summary>
internal sealed class TextPool(string name)
{
    private readonly Lock gate = new();
    private readonly Dictionary<string, int> indices = new(StringComparer.Ordinal);
    private string[] texts = new string[16];
    private Meaning[] meanings = new Meaning[16];
    private int count;

    public Cell Store(string text)
    {
        lock (gate)
        {
            if (indices.TryGetValue(text, out var index))
            {
                return Cell.OfPooled(index);
            }

            indices.Add(text, count);
            return Add(text, Meaning.Of(text));
        }
    }

    /// <summary>Stores a workbook's number that is too large or too small to pack.</summary>
    public Cell StoreNumber(string text, double number)
    {
        lock (gate)
        {
            return Add(text, new Meaning(CellKind.Number, number, number));
        }
    }

    /// <summary>Frees what only storing needs.</summary>
    public void Close()
    {
        indices.Clear();
        indices.TrimExcess();
    }

    public string TextOf(Cell cell) => cell.IsEmpty ? "" : cell.IsPooled ? texts[cell.PoolIndex] : cell.Text;

    public CellKind KindOf(Cell cell) => cell.IsPlainNumber ? CellKind.Number
        : cell.IsWord ? CellKind.Text
        : cell.IsEmpty ? CellKind.Empty
        : meanings[cell.PoolIndex].Kind;

    public Meaning MeaningOf(Cell cell) =>
        cell.IsPlainNumber ? cell.NumberMeaning : cell.IsPooled ? meanings[cell.PoolIndex] : new Meaning(KindOf(cell));

    private Cell Add(string text, Meaning meaning)
    {
        if (count == Limits.DifferentTexts)
        {
            throw Limits.Passed(name, Limits.DifferentTexts, "different texts and dates");
        }

        if (count == texts.Length)
        {
            Array.Resize(ref texts, 2 * count);
            Array.Resize(ref meanings, 2 * count);
        }

        texts[count] = text;
        meanings[count] = meaning;
        return Cell.OfPooled(count++);
    }
}
