using PopEco.Tables;

namespace PopEco.Analyses.Life;

/// <summary>The columns of a table that has one for each stage of development.</summary>
internal static class StageColumns
{
    private static readonly string[] RowLabels =
        ["year", "generation", "cohort", "plot", "block", "plant", "quadrat", "id"];

    private static readonly string[] Remarks = ["note", "notes", "remark", "remarks", "comment", "comments", "備考"];

    /// <summary>Declares --stages, whose cells hold what the analysis says.</summary>
    public static ColumnOption Option(Holds holds, ValueRange range) =>
        new("stages", "the stages, in order of development", holds, range)
        {
            TakesSeveral = true,
            IsNeverGuessed = true,
            Otherwise = $"every number column without another use, except {Show.List(RowLabels)}",
        };

    /// <summary>
    /// The columns that the option names, or else the unused number columns. A column with nothing in it counts, as a
    /// stage that was not counted. The report lists those taken.
    /// </summary>
    /// <exception cref="InputException">There are none.</exception>
    public static IReadOnlyList<Field> Read(Rows rows, ColumnOption stages)
    {
        if (rows.Has(stages))
        {
            return rows.Fields(stages);
        }

        var found = rows.UnusedColumns().Where(IsStage).ToList();

        // Without a column, Fields throws the usual error, which lists the headers.
        return found.Count > 0 ? rows.TakeWide(found, stages) : rows.Fields(stages);
    }

    /// <summary>Whether the header says that the column names the rows, even if it holds numbers.</summary>
    public static bool LabelsRows(Column column) => RowLabels.Contains(column.HeaderKey);

    private static bool IsStage(Column column) => !LabelsRows(column) && column.Kind switch
    {
        ColumnKind.Number => true,
        ColumnKind.Empty => !Remarks.Contains(column.HeaderKey),
        _ => false,
    };
}
