namespace PopEco.Tables;

/// <summary>What a cell holds, and its value under each <see cref="Convention"/>.</summary>
/// <param name="Kind">What the cell holds.</param>
/// <param name="Usual">The value with a decimal point or the day first; NaN if it cannot be read so.</param>
/// <param name="Other">The value with a decimal comma or the month first; NaN if it cannot be read so.</param>
internal readonly record struct Meaning(CellKind Kind, double Usual = double.NaN, double Other = double.NaN)
{
    /// <summary>Stands in a cell whose formula was saved without its result.</summary>
    public const string UncomputedFormula = "#FORMULA!";

    /// <summary>The convention that the cell proves, by being readable in no other.</summary>
    public Convention Shows => double.IsNaN(Usual) == double.IsNaN(Other) ? Convention.Unknown
        : double.IsNaN(Other) ? Convention.Usual : Convention.Other;

    public bool IsAmbiguous => Usual < Other || Usual > Other;

    public static Meaning Of(string text)
    {
        var folded = Folding.Label(text);
        return IsMissingMark(folded) ? new Meaning(CellKind.MissingMark)
            : IsError(folded) ? new Meaning(CellKind.Error)
            : NumberSyntax.Read(folded) ?? DateSyntax.Read(folded) ?? new Meaning(CellKind.Text);
    }

    /// <summary>The value; NaN if the convention is unknown and matters, or the cell breaks it.</summary>
    public double Under(Convention convention) => convention switch
    {
        Convention.Usual => Usual,
        Convention.Other => Other,
        _ => IsAmbiguous ? double.NaN : double.IsNaN(Usual) ? Other : Usual,
    };

    // "Na" is left out: it is sodium.
    private static bool IsMissingMark(string text) =>
        text is "NA" or "na" or "N/A" or "n/a" or "N/a" or "NaN" or "nan" or "NAN" or "Nan"
            or "-" or "–" or "—" or "―" or "ー" or "." or "欠測";

    private static bool IsError(string text) => text.StartsWith('#')
        && text is "#DIV/0!" or "#N/A" or "#NAME?" or "#NULL!" or "#NUM!" or "#REF!" or "#VALUE!" or "#SPILL!"
            or "#CALC!" or "#ERROR!" or "#NV" or "#WERT!" or "#BEZUG!" or "#VALEUR!" or UncomputedFormula;
}
