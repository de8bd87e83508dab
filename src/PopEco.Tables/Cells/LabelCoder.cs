namespace PopEco.Tables;

/// <summary>Numbers the different labels of one column, folding each different spelling once.</summary>
internal sealed class LabelCoder(TextPool texts, bool marksAreMissing)
{
    private const int RecentBits = 12;

    private readonly Dictionary<long, int> codeOfCell = [];
    private readonly Dictionary<string, int> codeOfFolded = new(StringComparer.Ordinal);
    private readonly List<string> labels = [];

    public LabelCodes Code(ReadOnlySpan<Cell> cells, string header)
    {
        var codes = GC.AllocateUninitializedArray<int>(cells.Length);

        // Most cells are found among the recent ones, which is several times quicker than the dictionary.
        var recentKeys = new long[1 << RecentBits];
        var recentCodes = new int[1 << RecentBits];
        recentCodes[0] = LabelCodes.Missing;
        for (var row = 0; row < cells.Length; row++)
        {
            // An odd multiplier keeps keys distinct while it mixes their bits. An empty cell has key 0, in slot 0.
            var key = unchecked((long)(cells[row].Bits * 0x9E3779B97F4A7C15));
            var slot = (int)(key >>> (64 - RecentBits));
            if (recentKeys[slot] != key)
            {
                recentKeys[slot] = key;
                recentCodes[slot] = CodeOf(cells[row], key);
            }

            codes[row] = recentCodes[slot];
        }

        return new LabelCodes(codes, labels) { Warning = SimilarLabels(header) };
    }

    private int CodeOf(Cell cell, long key)
    {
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
