namespace PopEco.Tables;

/// <summary>A column read as categories.</summary>
/// <param name="Codes">For each row the index of its label, or <see cref="Missing"/>.</param>
/// <param name="Labels">The different labels as first written, in order of first appearance.</param>
internal sealed record LabelCodes(int[] Codes, IReadOnlyList<string> Labels)
{
    public const int Missing = -1;

    /// <summary>Names labels that differ only by case, and so may be one label mistyped.</summary>
    public TableWarning? Warning { get; init; }
}
