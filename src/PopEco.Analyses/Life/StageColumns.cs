using PopEco.Tables;

namespace PopEco.Analyses.Life;

/// <summary>Reads the stages of development, from a column or a row for each.</summary>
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

    /// <summary>Whether the rows are stages: they are named so, or there are stages and no header of ages.</summary>
    public static bool ReplacesAge(Input input, ColumnOption stage, ColumnOption age) =>
        input.Has(stage) || (input.Rows.Has(stage) && !input.Rows.HasHeader(age));

    /// <summary>The names of stages that have a row each. A repeat would pass for a later stage.</summary>
    public static string[] Names(Rows rows, ColumnOption stage)
    {
        var names = rows.Labels(stage);
        var seen = new HashSet<string>();
        var repeat = Array.FindIndex(names, name => !seen.Add(name));
        return repeat < 0 ? names : throw rows.Refuse(
            repeat, stage, "is listed twice. Keep one row for each stage, or take plots or years apart with --by.");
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
