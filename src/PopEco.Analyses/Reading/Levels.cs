namespace PopEco.Analyses.Reading;

/// <summary>Rows sorted into categories.</summary>
/// <param name="Codes">For each row, the index of its label. Groups may share the array: do not change it.</param>
/// <param name="Labels">The labels, in order of first appearance.</param>
internal sealed record Levels(int[] Codes, IReadOnlyList<string> Labels)
{
    /// <summary>Keeps only the labels that occur, and numbers them afresh.</summary>
    public static Levels Renumbered(int[] codes, IReadOnlyList<string> labels)
    {
        var newCodes = new Dictionary<int, int>();
        var kept = new List<string>();
        var renumbered = new int[codes.Length];
        for (var i = 0; i < codes.Length; i++)
        {
            if (!newCodes.TryGetValue(codes[i], out renumbered[i]))
            {
                renumbered[i] = newCodes[codes[i]] = kept.Count;
                kept.Add(labels[codes[i]]);
            }
        }

        return new Levels(renumbered, kept);
    }

    /// <summary>The positions of each label's rows.</summary>
    public int[][] Members()
    {
        var filled = new int[Labels.Count];
        foreach (var code in Codes)
        {
            filled[code]++;
        }

        var members = Array.ConvertAll(filled, size => new int[size]);
        for (var position = Codes.Length - 1; position >= 0; position--)
        {
            members[Codes[position]][--filled[Codes[position]]] = position;
        }

        return members;
    }
}
