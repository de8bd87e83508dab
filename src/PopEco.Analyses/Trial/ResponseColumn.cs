using PopEco.Methods.Trial;
using PopEco.Tables;

namespace PopEco.Analyses.Trial;

/// <summary>The measured column of a trial, and the scale on which it is analysed.</summary>
internal static class ResponseColumn
{
    public static readonly ColumnOption Response = new("response", "what was measured", Holds.Counts, ValueRange.Any)
    { TakesOnlyNumberColumn = true };

    public static readonly ChoiceOption<Transformation> Transform =
        TransformOption("transform", "the response", isRare: false);

    public static ChoiceOption<Transformation> TransformOption(string name, string subject, bool isRare) => new(
        name,
        $"the scale of {subject}",
        ("none", Transformation.None, "as it is"),
        ("log10", Transformation.Log10, "logarithm"),
        ("log10p1", Transformation.Log10Plus1, "logarithm after adding 1"),
        ("sqrt", Transformation.SquareRoot, "square root"),
        ("angular", Transformation.Angular, "arcsine of the root of a proportion"))
    { Default = "none", IsRare = isRare };

    /// <summary>The column named or headed response, or else the only number column besides those with a use.</summary>
    public static Field Find(Rows rows, IReadOnlyCollection<Column> explanatory)
    {
        var free = rows.HasHeader(Response) ? null : rows.OnlyNumberColumn(rows.UnusedColumns().Except(explanatory));
        var field = free is null ? rows.Field(Response) : rows.Take([free], Response)[0];
        return explanatory.Contains(field.Column)
            ? throw new InputException(
                $"\"{field.Header}\" cannot both be the response and explain it. Name the measured column with "
                + $"{Response} HEADER. {HeaderLists.Listing(rows.Table)}",
                Response)
            : field;
    }

    /// <summary>A column's numbers as they are, once each is known to suit the transformation.</summary>
    public static double[] Numbers(Rows rows, Field field, Transformation transformation)
    {
        var values = rows.Numbers(field);
        for (var row = 0; row < values.Length; row++)
        {
            if (transformation.ObjectionTo(values[row]) is { } objection)
            {
                throw rows.Refuse(row, field, objection);
            }
        }

        return values;
    }

    /// <summary>The name of a column on its scale, such as "log₁₀(eggs + 1)".</summary>
    public static string Label(string header, Transformation transformation) => transformation switch
    {
        Transformation.Log10 => $"log₁₀({header})",
        Transformation.Log10Plus1 => $"log₁₀({header} + 1)",
        Transformation.SquareRoot => $"√({header})",
        Transformation.Angular => $"arcsin √({header})",
        _ => header,
    };
}
