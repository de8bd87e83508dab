namespace PopEco.Tables;

/// <summary>Numbers the different labels of one column, folding each different spelling once.</summary>
internal sealed class LabelCoder(TextPool texts, bool marksAreMissing)
{
    private readonly Dictionary<long, int> codeOfCell = [];
    private readonly Dictionary<string, int> codeOfFolded = new(StringComparer.Ordinal);
    private readonly List<string> labels = [];

    public LabelCodes Code(ReadOnlySpan<Cell> cells, string header)
    {
        var codes = GC.AllocateUninitializedArray<int>(cells.Length);
        var previous = default(Cell);
        var code = LabelCodes.Missing;
        for (var row = 0; row < cells.Length; row++)
        {
            if (cells[row].Bits != previous.Bits)
            {
                previous = cells[row];
                code = CodeOf(previous);
            }

            codes[row] = code;
        }

        return new LabelCodes(codes, labels) { Warning = SimilarLabels(header) };
    }

    private int CodeOf(Cell cell)
    {
        // An odd multiplier keeps keys distinct, and stops the two halves of a word from cancelling in the hash.
        var key = unchecked((long)(cell.Bits * 0x9E3779B97F4A7C15));
        if (!codeOfCell.TryGetValue(key, out var code))
        {
            code = codeOfCell[key] = CodeOfNew(cell);
        }

        return code;
    }

    private int CodeOfNew(Cell cell)
    {
        if (cell.IsEmpty || (marksAreMissing && texts.KindOf(cell) == CellKind.MissingMark))
        {
            return LabelCodes.Missing;
        }

        var text = texts.TextOf(cell);
        var folded = Folding.Label(text);
        if (codeOfFolded.TryAdd(folded, labels.Count))
        {
            labels.Add(text);
        }

        return codeOfFolded[folded];
    }

    private TableWarning? SimilarLabels(string header)
    {
        var caseless = new Dictionary<string, int>(codeOfFolded.Count, StringComparer.OrdinalIgnoreCase);
        var pairs = new List<string>();
        foreach (var (folded, code) in codeOfFolded)
        {
            if (!caseless.TryAdd(folded, code))
            {
                pairs.Add($"{Wording.Quote(labels[caseless[folded]])} and {Wording.Quote(labels[code])}");
            }
        }

        return pairs.Count == 0 ? null : new TableWarning(
            "similar-labels",
            $"In column {Wording.Quote(header)} some labels differ only by case, and were kept apart: "
            + $"{Wording.List(pairs, pair => pair)}. Spell them alike if they are the same.");
    }
}
