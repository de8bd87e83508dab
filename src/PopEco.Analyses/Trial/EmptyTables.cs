namespace PopEco.Analyses.Trial;

/// <summary>Tables that some models leave without rows.</summary>
internal static class EmptyTables
{
    /// <summary>Starts a table that programs always get, and people only when it has rows.</summary>
    public static TableBuilder<T> TableIfAny<T>(this ResultBuilder result, TableSpec spec, IReadOnlyList<T> items) =>
        result.Table(items.Count > 0 ? spec : spec with { Use = TableUse.ProgramsOnly }, items);
}
