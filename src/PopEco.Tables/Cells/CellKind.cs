namespace PopEco.Tables;

/// <summary>What a single cell holds.</summary>
internal enum CellKind
{
    Empty,
    MissingMark,
    Number,
    Date,
    Text,
    Error,
}
