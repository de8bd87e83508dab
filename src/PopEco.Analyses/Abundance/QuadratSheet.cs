using PopEco.Methods.Abundance;
using PopEco.Tables;

namespace PopEco.Analyses.Abundance;

/// <summary>The sampling units of a table, with their sizes.</summary>
/// <param name="Units">The counts and sizes.</param>
/// <param name="RowNumber">The row that each of them came from.</param>
/// <param name="Subject">The header of the counts.</param>
/// <param name="SizeName">What to call the sizes; null if none is given, so that each is 1.</param>
/// <param name="HasFrequencies">Whether a row may stand for several units.</param>
internal sealed record QuadratSheet(
    IReadOnlyList<QuadratCount> Units,
    Func<int, int> RowNumber,
    string Subject,
    string? SizeName,
    bool HasFrequencies)
{
    public static readonly NumberOption UnitArea = new(
        "unit-area", "the size of a sampling unit, if all are alike", ValueRange.Positive)
    { Otherwise = "1, so that density is for a unit" };

    public static readonly ColumnOption Area = new(
        "area", "the size of each sampling unit", Holds.Numbers, ValueRange.Positive);

    public static readonly ColumnOption Length = new(
        "length", "the length of each strip", Holds.Numbers, ValueRange.Positive);

    public static readonly NumberOption Width = new(
        "width", "the full width of the strips, both sides of the line together", ValueRange.Positive);

    public bool HasEqualSizes => Units.All(unit => unit.Area == Units[0].Area);

    public static void Check(Arguments arguments)
    {
        arguments.AtMostOneOf(UnitArea, Area, Length);
        arguments.AtMostOneOf(UnitArea, Area, Width);
        arguments.NeedFor(Width, Length);
    }

    public static QuadratSheet Read(Input input)
    {
        var counts = CountColumns.Fields(input.Rows);
        var size = SizeColumn(input);

        // With several count columns each cell is a unit, and an empty one does not spoil its row.
        IColumnChoice?[] needed = [counts is [var only] ? only : null, CountColumns.Frequency, size];
        var rows = input.Rows.Complete(needed.OfType<IColumnChoice>());
        var sizes = size is null ? null : rows.Numbers(size);
        var factor = input.Find(Width) ?? input.Find(UnitArea) ?? 1;
        var frequencies = rows.NumbersIfAny(CountColumns.Frequency);
        var cells = CountColumns.Cells(rows);
        CountColumns.WarnIfFrequencies(rows, cells.ConvertAll(cell => cell.Count));
        return new QuadratSheet(
            cells.ConvertAll(cell => new QuadratCount(
                cell.Count, factor * (sizes?[cell.Position] ?? 1), frequencies?[cell.Position] ?? 1)),
            unit => rows.RowNumber(cells[unit].Position),
            CountColumns.Subject(rows),
            input.Has(Width) ? $"{size?.Header} × width" : input.Has(UnitArea) ? "area" : size?.Header,
            frequencies is not null);
    }

    /// <summary>A column headed "area" often names places, and their numbers must not pass for sizes.</summary>
    private static Field? SizeColumn(Input input)
    {
        if (input.Has(Width))
        {
            return input.Rows.Field(Length);
        }

        if (input.Has(UnitArea) || !input.Rows.Has(Area))
        {
            return null;
        }

        var field = input.Rows.Field(Area);
        var sortsRows = input.Rows.Has(CommonOptions.By)
            && input.Rows.Fields(CommonOptions.By).Any(group => group.Column == field.Column);
        var isInDoubt = !input.Has(Area) && (sortsRows || field.Column.Kind == ColumnKind.Text);
        return !isInDoubt ? field : throw new InputException(
            $"The column \"{field.Header}\" seems to name places, not to give the sizes of the sampling units. If so, "
            + $"give their size with {UnitArea} (1 for a count per unit). If it does hold sizes, name it with {Area}.",
            UnitArea);
    }
}
