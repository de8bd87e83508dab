namespace PopEco.Analyses.Declaring;

/// <summary>What a column holds.</summary>
internal enum Holds
{
    Numbers,

    /// <summary>Numbers whose empty cells <c>--empty-as-zero</c> reads as 0.</summary>
    Counts,

    Labels,

    Dates,
}

/// <summary>
/// An option that names a column by its header. Left out, it takes the column headed by its own name.
/// </summary>
internal sealed class ColumnOption(string name, string help, Holds holds, ValueRange? range = null)
    : ValueOption<string>(name, help), IColumnChoice
{
    public Holds Holds { get; } = holds;

    public bool HoldsNumbers => Holds is Holds.Numbers or Holds.Counts;

    public ValueRange Range { get; } = range ?? (holds == Holds.Counts ? ValueRange.Count : ValueRange.Any);

    /// <summary>Whether it takes several headers: a,b,c, or first..last for adjacent columns.</summary>
    public bool TakesSeveral { get; init; }

    /// <summary>Whether, failing a header of its name, it takes the only number column that has no other use.</summary>
    public bool TakesOnlyNumberColumn { get; init; }

    /// <summary>Whether it takes a column only when it is named.</summary>
    public bool IsNeverGuessed { get; init; }

    public override string Placeholder => TakesSeveral ? "COL,..." : "COL";

    protected override string Parse(string text) =>
        string.IsNullOrWhiteSpace(text) ? throw Wrong("\"\"", "give the header of a column.") : text;
}
