using PopEco.Tables;

namespace PopEco.Analyses.Life;

/// <summary>Where a stage's values are: a column, and in it a row for each life table.</summary>
internal sealed record CohortStage(string Name, Field Field, Rows Rows);

/// <summary>Complete life tables, whichever way the file was laid out.</summary>
/// <param name="Stages">The stages that were counted, in order.</param>
/// <param name="FirstRows">A row of each life table, which holds its labels and terms.</param>
/// <param name="Terms">The columns of the factors, and then of the covariates.</param>
/// <param name="LabelColumns">The columns that name a life table; none if only its row does.</param>
internal sealed record Cohorts(
    IReadOnlyList<CohortStage> Stages,
    Rows FirstRows,
    IReadOnlyList<Field> Terms,
    IReadOnlyList<Field> LabelColumns)
{
    public string LabelHeader =>
        LabelColumns.Count == 0 ? "row" : string.Join(", ", LabelColumns.Select(label => label.Header));

    public string Label(int table) => LabelColumns.Count == 0
        ? $"{FirstRows.RowNumber(table)}"
        : string.Join(", ", LabelColumns.Select(field => FirstRows.Text(field, table).Trim()));
}

/// <summary>Reads several life tables, from a row for each or from a row for each stage of each.</summary>
internal static class CohortColumns
{
    public static readonly ColumnOption Stages = StageColumns.Option(Holds.Counts, ValueRange.Any);

    public static readonly ColumnOption Stage = new("stage", "in the long layout, the stage of the row", Holds.Labels);

    public static readonly ColumnOption Entering = new(
        "entering", "in the long layout, the number entering the stage", Holds.Counts, ValueRange.Any);

    public static readonly ColumnOption Cohort = new("cohort", "the name of each row's life table", Holds.Labels)
    { TakesSeveral = true };

    public static readonly ColumnOption Factors = new(
        "factors", "categories that may explain mortality, even if written as numbers", Holds.Labels)
    { TakesSeveral = true, IsNeverGuessed = true };

    public static readonly ColumnOption Covariates = new(
        "covariates", "measurements that may explain mortality", Holds.Numbers)
    { TakesSeveral = true, IsNeverGuessed = true };

    public static ColumnOption[] All => [Stages, Factors, Covariates, Cohort, Stage, Entering];

    public static Cohorts Read(Input input, ResultBuilder result)
    {
        var rows = input.Rows;
        List<Field> terms = [.. FieldsIfAny(rows, Factors), .. FieldsIfAny(rows, Covariates)];
        if (terms.CountBy(term => term.Header).FirstOrDefault(uses => uses.Value > 1).Key is { } twice)
        {
            throw new InputException($"\"{twice}\" is in both {Factors} and {Covariates}. Name it in one.", Covariates);
        }

        var isLong = input.Has(Stage) || input.Has(Entering)
            || (!input.Has(Stages) && rows.Has(Stage) && rows.Has(Entering));
        return isLong ? LongCohorts.Read(rows, terms, result) : ReadWide(rows, terms, result);
    }

    public static void WarnOfUncounted(ResultBuilder result, IReadOnlyList<string> stages) => result.WarnIf(
        stages.Count > 0,
        "stage-not-counted",
        $"No life table has a value for {Show.List(stages.Select(stage => $"\"{stage}\""))}. Such a stage is left "
        + "out; between numbers entering, its deaths count towards the stage before it.");

    private static IReadOnlyList<Field> FieldsIfAny(Rows rows, ColumnOption role) =>
        rows.Has(role) ? rows.Fields(role) : [];

    private static Cohorts ReadWide(Rows rows, List<Field> terms, ResultBuilder result)
    {
        var stages = StageColumns.Read(rows, Stages);
        var counted = stages.Where(stage => rows.MissingIn(stage).Count < rows.Count).ToList();
        WarnOfUncounted(result, [.. stages.Except(counted).Select(stage => stage.Header)]);
        var complete = rows.Complete([.. counted, .. terms]);
        return new Cohorts(
            counted.ConvertAll(stage => new CohortStage(stage.Header, stage, complete)),
            complete,
            terms,
            rows.Has(Cohort) ? rows.Fields(Cohort) : GuessLabels(rows, terms));
    }

    /// <summary>A column such as year, or else the factors. Labels play no part in the sums.</summary>
    private static List<Field> GuessLabels(Rows rows, List<Field> terms) =>
        rows.UnusedColumns().FirstOrDefault(StageColumns.LabelsRows) is Column column
            ? [new Field(column, Cohort)]
            : terms.FindAll(term => term.Role == Factors);
}
