namespace PopEco.Tables;

/// <summary>What most of a column's filled cells hold. A stray "12?" does not make a number column text.</summary>
public enum ColumnKind
{
    /// <summary>No cell holds a value.</summary>
    Empty,

    /// <summary>Numbers.</summary>
    Number,

    /// <summary>Dates, with or without a clock time.</summary>
    Date,

    /// <summary>Anything else.</summary>
    Text,
}
