using System.Globalization;
using PopEco.Tables;

namespace PopEco.Analyses.Running;

/// <summary>Rows to analyse together.</summary>
/// <param name="Labels">Their label in each of the <c>--by</c> columns.</param>
/// <param name="Rows">Their indices in the table; null for all of it.</param>
internal sealed record RowGroup(IReadOnlyList<string> Labels, int[]? Rows);

/// <summary>A table's rows after <c>--where</c> and <c>--by</c>.</summary>
internal sealed record RowGroups(
    IReadOnlyList<string> Headers, IReadOnlyList<RowGroup> Groups, IReadOnlyList<Warning> Warnings)
{
    private const int MostGroups = 100_000;

    public static RowGroups Of(MatchedTable matched, Arguments arguments)
    {
        var selected = Select(matched, arguments);
        if (!arguments.Has(CommonOptions.By))
        {
            return new RowGroups([], [new RowGroup([], selected)], []);
        }

        var notices = new ResultBuilder(arguments.Level);
        var rows = new Rows(matched, selected, notices).Complete(CommonOptions.By);
        var fields = rows.Fields(CommonOptions.By);
        var levels = fields.Select(rows.Levels).ToList();
        var members = levels.Aggregate(Cross).Members();
        if (members.Length is 0 or > MostGroups)
        {
            throw new InputException(
                $"--by gives {Show.Count(members.Length, "group")}, and there must be from 1 to "
                + $"{Show.Number(MostGroups)}. Name a column that says which group each row is in.",
                CommonOptions.By);
        }

        var groups = members.Select(positions => new RowGroup(
            levels.ConvertAll(level => level.Labels[level.Codes[positions[0]]]),
            Array.ConvertAll(positions, rows.InTable)));
        return new RowGroups([.. fields.Select(field => field.Header)], [.. groups], notices.Build().Warnings);
    }

    /// <summary>A level for each combination that occurs.</summary>
    private static Levels Cross(Levels first, Levels second)
    {
        var combinations = new Dictionary<(int, int), int>();
        var codes = new int[first.Codes.Length];
        for (var i = 0; i < codes.Length; i++)
        {
            combinations.TryAdd((first.Codes[i], second.Codes[i]), combinations.Count);
            codes[i] = combinations[(first.Codes[i], second.Codes[i])];
        }

        return new Levels(codes, [.. Enumerable.Repeat("", combinations.Count)]);
    }

    /// <summary>Conditions on different columns must all hold; of those on one column, any may.</summary>
    private static int[]? Select(MatchedTable matched, Arguments arguments)
    {
        if (!arguments.Has(CommonOptions.Where))
        {
            return null;
        }

        var rows = Enumerable.Range(0, matched.Table.RowCount);
        var parsed = arguments.All(CommonOptions.Where).Select(text => Parse(matched.Table, text));
        foreach (var conditions in parsed.GroupBy(condition => condition.Column))
        {
            matched.SetAside(conditions.Key);
            var codes = conditions.Key.Labels.Codes;
            var wanted = conditions.SelectMany(condition => CodesOf(condition.Column, condition.Value)).ToHashSet();
            rows = rows.Where(row => wanted.Contains(codes[row]));
        }

        int[] selected = [.. rows];
        return selected.Length > 0 ? selected : throw new InputException(
            $"No row of {matched.Table.Name} meets all the --where conditions. Leave one out.", CommonOptions.Where);
    }

    /// <summary>A header may hold = too, so each = is tried in turn.</summary>
    private static (Column Column, string Value) Parse(Table table, string condition)
    {
        var signs = Enumerable.Range(0, condition.Length).Where(index => condition[index] == '=').ToList();
        var sign = signs.FirstOrDefault(index => table.Find(condition[..index]) is not null, signs[0]);
        return (HeaderLists.One(table, condition[..sign], CommonOptions.Where), condition[(sign + 1)..]);
    }

    private static List<int> CodesOf(Column column, string value)
    {
        var labels = column.Labels.Labels;
        List<int> Matching(Func<string, bool> isMatch) =>
            [.. Enumerable.Range(0, labels.Count).Where(code => isMatch(labels[code]))];

        var wanted = Folding.Label(value);
        var codes = wanted.Length == 0 ? [LabelCodes.Missing] : Matching(label => Folding.Label(label) == wanted);
        if (codes.Count == 0
            && double.TryParse(wanted, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            codes = Matching(label => column.TryParseNumber(label, out var written) && written == number);
        }

        return codes.Count > 0 ? codes : throw new InputException(
            $"--where: no row has \"{value}\" in the column "
            + $"\"{column.Header}\".{Spelling.Suggest(value, labels.Take(1000))} It holds "
            + $"{Show.List(labels.Select(label => $"\"{label}\""))}.",
            CommonOptions.Where);
    }
}
