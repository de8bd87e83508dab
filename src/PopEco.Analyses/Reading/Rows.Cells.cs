using PopEco.Tables;

namespace PopEco.Analyses.Reading;

// The values in the rows. Each is checked against its role here, once, so that no analysis needs to.
internal sealed partial class Rows
{
    /// <summary>
    /// A number for every row. A missing one is refused: call <see cref="Complete"/> first to leave it out.
    /// </summary>
    public double[] Numbers(IColumnChoice choice)
    {
        var field = Field(choice);
        var numbers = GC.AllocateUninitializedArray<double>(Count);
        var (column, range) = (field.Column, field.Role.Range);
        for (var position = 0; position < numbers.Length; position++)
        {
            numbers[position] = column.TryNumber(InTable(position), out var number) && range.Allows(number)
                ? number
                : Number(field, position) ?? throw Blank(field, position);
        }

        return numbers;
    }

    /// <summary>The same, or null if the option has no column.</summary>
    public double[]? NumbersIfAny(ColumnOption role) => Has(role) ? Numbers(role) : null;

    /// <summary>A number for every row, null where it is missing.</summary>
    public double?[] NumbersWithGaps(IColumnChoice choice)
    {
        var field = Field(choice);
        return ForEachRow(position => Number(field, position));
    }

    public DateTime[] Dates(IColumnChoice choice)
    {
        var field = Field(choice);
        return ForEachRow(position => field.Column.Date(InTable(position)) ?? throw Blank(field, position));
    }

    /// <summary>A label for every row, with those that differ only by spaces or character width made one.</summary>
    public string[] Labels(IColumnChoice choice)
    {
        var levels = Levels(choice);
        return Array.ConvertAll(levels.Codes, code => levels.Labels[code]);
    }

    /// <summary>The same as codes, numbered in order of first appearance in these rows.</summary>
    public Levels Levels(IColumnChoice choice)
    {
        var field = Field(choice);
        var all = field.Column.Labels;
        if (all.Warning is { } warning)
        {
            result.Warn(warning.Code, warning.Message);
        }

        var codes = indices is null ? all.Codes : Array.ConvertAll(indices, row => all.Codes[row]);
        var blank = Array.IndexOf(codes, LabelCodes.Missing);
        return blank >= 0 ? throw Blank(field, blank)
            : indices is null ? new Levels(codes, all.Labels)
            : Reading.Levels.Renumbered(codes, all.Labels);
    }

    /// <summary>A cell as it was written.</summary>
    public string Text(Field field, int position) => field.Column.Text(InTable(position));

    /// <summary>A cell as a number in its role's range; null if it is missing.</summary>
    public double? Number(Field field, int position)
    {
        var row = InTable(position);
        var number = field.Column.Number(row) ?? (IsZero(field, row) ? 0 : null);
        return number is { } value ? InRange(field, position, value) : null;
    }

    /// <summary>A cell as a number, if it is one, in its role's range.</summary>
    public double? NumberIfAny(Field field, int position) =>
        field.Column.TryNumber(InTable(position), out var number) ? InRange(field, position, number) : null;

    public double InRange(Field field, int position, double value) => field.Role.Range.Allows(value)
        ? value
        : throw Refuse(position, field, $"cannot be used: {field.Role} must be {field.Role.Range.Demand(value)}.");

    /// <summary>The positions of the rows that lack a value in a column.</summary>
    public List<int> MissingIn(Field field)
    {
        var codes = field.Role.Holds == Holds.Labels ? field.Column.Labels.Codes : null;
        var positions = new List<int>();
        for (int position = 0, count = field.Column.IsFull ? 0 : Count; position < count; position++)
        {
            var row = InTable(position);
            if (codes is null ? field.Column.IsMissing(row) && !IsZero(field, row) : codes[row] == LabelCodes.Missing)
            {
                positions.Add(position);
            }
        }

        return positions;
    }

    /// <summary>Whether a row has a value in an option's column. This does not count as using the column.</summary>
    public bool IsFilled(ColumnOption role, int position) =>
        matched.Match(role).Any(column => !column.IsMissing(InTable(position)));

    private bool IsZero(Field field, int row) =>
        matched.ReadsEmptyAsZero && field.Role.Holds == Holds.Counts && field.Column.IsEmpty(row);

    private UnsuitableDataException Blank(Field field, int position) => Refuse(
        position,
        field,
        "leaves a gap where this analysis needs a value. Fill it in"
        + (field.Role.Holds == Holds.Counts ? ", or add --empty-as-zero if empty cells mean 0." : "."));

    private T[] ForEachRow<T>(Func<int, T> read) => [.. Enumerable.Range(0, Count).Select(read)];
}
