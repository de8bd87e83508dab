using System.Globalization;

namespace PopEco.Tables;

/// <summary>Says why a cell cannot be read as wanted, and what to do.</summary>
internal static class CellFaults
{
    private const string Correct = "Correct the cell, or empty it if the value is missing.";
    private const string YearFirst = "Write the dates with the year first, as in 2024-05-18 or 2024-05-18 14:30.";

    public static string Explain(string text, Meaning meaning, CellKind wanted)
    {
        var cell = Wording.Quote(text);
        if (text == Meaning.UncomputedFormula)
        {
            return "the formula was saved without its result. Open the workbook in a spreadsheet and save it again.";
        }

        if (meaning.Kind == CellKind.Error)
        {
            return $"the cell holds the spreadsheet error {cell}. {Correct}";
        }

        if (meaning.Kind != wanted)
        {
            return wanted == CellKind.Date
                ? $"{cell} is not a date. {YearFirst}"
                : $"{cell} is not a number. {Correct}";
        }

        return wanted == CellKind.Date ? ExplainDate(cell, meaning) : ExplainNumber(cell, meaning);
    }

    private static string ExplainNumber(string cell, Meaning meaning)
    {
        if (meaning.IsAmbiguous)
        {
            return string.Create(CultureInfo.InvariantCulture, $"{cell} may be {meaning.Usual} or {meaning.Other}, ")
                + "and the file does not show which. Give --decimal . for the first, or --decimal , for the second.";
        }

        var (own, files) = meaning.Shows == Convention.Usual ? ("point", "comma") : ("comma", "point");
        return $"{cell} is written for a decimal {own}, but this file is read with a decimal {files}. "
            + "Use one mark throughout, or name the right one with --decimal.";
    }

    private static string ExplainDate(string cell, Meaning meaning) => meaning.IsAmbiguous
        ? $"{cell} may have the day or the month first, and the column does not show which. {YearFirst}"
        : $"{cell} needs a year of four digits, and any clock time must be valid and have no zone. {YearFirst}";
}
