namespace PopEco.Analyses.Life;

/// <summary>Gathers life tables from a row for each stage of each.</summary>
internal static class LongCohorts
{
    public static Cohorts Read(Rows all, IReadOnlyList<Field> terms, ResultBuilder result)
    {
        var (stage, entering) = (all.Field(CohortColumns.Stage), all.Field(CohortColumns.Entering));
        var labels = LabelColumns(all, stage);
        var rows = all.Complete([stage, .. labels]);
        var stages = rows.Levels(stage);
        var tables = Group(rows, labels);
        tables.ForEach(table => RefuseRepeatedStage(rows, table, stage, stages));
        foreach (var term in terms)
        {
            RefuseChange(rows, tables, term);
        }

        var blanks = rows.MissingIn(entering).ToHashSet();
        var filled = stages.Codes.Where((_, row) => !blanks.Contains(row)).ToHashSet();
        CohortColumns.WarnOfUncounted(result, [.. stages.Labels.Where((_, code) => !filled.Contains(code))]);

        blanks.UnionWith(terms.SelectMany(rows.MissingIn));
        var counted = tables.ConvertAll(table => Array.FindAll(table, row => filled.Contains(stages.Codes[row])));
        bool IsComplete(int[] table) => table.Length == filled.Count && !table.Any(blanks.Contains);

        var complete = counted.FindAll(table => table.Length > 0 && IsComplete(table));
        List<int> leftOut = [.. tables.Where((_, index) => !IsComplete(counted[index])).Select(table => table[0])];
        var incomplete = new Cohorts([], rows.At(leftOut), terms, labels);
        result.WarnIf(
            leftOut.Count > 0,
            "missing-values",
            $"{Show.Count(leftOut.Count, "life table was", "life tables were")} left out for want of a value: "
            + $"{Show.List(leftOut.Select((_, table) => $"\"{incomplete.Label(table)}\""))} "
            + $"(from {rows.Name(leftOut)}).");

        // If the first table lacks a stage, that stage first appears out of its order.
        var order = complete.Count > 0 && !IsComplete(counted[0])
            ? complete[0].Select(row => stages.Codes[row])
            : filled.Order();
        CohortStage StageOf(int code) => new(
            stages.Labels[code],
            entering,
            rows.At(complete.Select(table => table.First(row => stages.Codes[row] == code))));

        return new Cohorts([.. order.Select(StageOf)], rows.At(complete.Select(table => table[0])), terms, labels);
    }

    /// <summary>In the output of life stages, the columns left of the stage are known to name the groups.</summary>
    private static IReadOnlyList<Field> LabelColumns(Rows rows, Field stage)
    {
        var leading = rows.Table.Columns.TakeWhile(column => column != stage.Column).ToList();
        var isFromStages = leading.Count > 0 && rows.Table.Find("entering_lower") is not null;
        return isFromStages && !rows.Has(CohortColumns.Cohort)
            ? rows.Take(leading, CohortColumns.Cohort)
            : rows.Fields(CohortColumns.Cohort);
    }

    private static List<int[]> Group(Rows rows, IReadOnlyList<Field> labels)
    {
        var codes = labels.Select(label => rows.Levels(label).Codes).ToList();
        var tables = Enumerable.Range(0, rows.Count).GroupBy(row => string.Join(',', codes.Select(code => code[row])));
        return [.. tables.Select(table => table.ToArray())];
    }

    private static void RefuseRepeatedStage(Rows rows, int[] table, Field stage, Levels stages)
    {
        var seen = new HashSet<int>();
        foreach (var row in table)
        {
            if (!seen.Add(stages.Codes[row]))
            {
                throw rows.Refuse(row, stage, "occurs twice in one life table. Name all the columns that tell the "
                    + $"tables apart, as in {CohortColumns.Cohort} year,plot.");
            }
        }
    }

    private static void RefuseChange(Rows rows, List<int[]> tables, Field term)
    {
        var blanks = rows.MissingIn(term).ToHashSet();
        double? ValueIn(int row) =>
            term.Role.Holds == Holds.Labels ? term.Column.Labels.Codes[rows.InTable(row)] : rows.Number(term, row);

        foreach (var table in tables)
        {
            if (table.Where(row => !blanks.Contains(row)).DistinctBy(ValueIn).ToList() is [var first, var other, ..])
            {
                throw rows.Refuse(other, term, $"differs from {rows.Name([first])} of the same life table. A factor "
                    + $"or covariate has one value a table: correct it, or add it to {CohortColumns.Cohort}.");
            }
        }
    }
}
