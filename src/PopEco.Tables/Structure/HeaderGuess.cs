namespace PopEco.Tables;

/// <summary>Judges whether a table's first row is headers or data. If it may be either, the user must say.</summary>
internal static class HeaderGuess
{
    public static bool IsHeader(Preview preview, int top)
    {
        var (grid, row, filled) = (preview.Grid, preview.Row(top), preview.Filled(top));
        var names = filled.FindAll(column =>
            grid.KindAt(row, column) == CellKind.Text && !Preview.IsMarkedNumber(grid.TextAt(row, column)));
        if (names.Count == filled.Count || (names.Count > 0 && !preview.HasValue(top)) || preview.NamesValues(top))
        {
            return true;
        }

        return top + 1 < preview.Count && NumbersAreHeaders(preview, top, names);
    }

    private static bool NumbersAreHeaders(Preview preview, int top, List<int> names)
    {
        var numbers = Numbers(preview, top);
        var below = Numbers(preview, top + 1);
        var areYears = numbers.Count > 0 && numbers.TrueForAll(IsYear) && Rise(numbers, byOne: false)
            && !below.Exists(number => number is > 1000 and < 4000);
        var areSerial = numbers.Count >= 3 && Rise(numbers, byOne: true) && !Rise(below, byOne: true);
        if (names.Exists(column => ResemblesLabelBelow(preview, top, column)))
        {
            return false;
        }

        var hasEmptyCorner = preview.Filled(top)[0] > preview.Filled(top + 1)[0]
            && preview.KindBelow(top, preview.Filled(top + 1)[0]) == CellKind.Text;
        if (hasEmptyCorner || (areYears && preview.Width(top) > 1) || (areSerial && names.Count > 0))
        {
            return true;
        }

        var isLoneYear = areYears && StandsOut(preview, top, numbers[0]);
        return names.Count > 0 || areSerial || isLoneYear ? throw Undecided(preview.Grid, preview.Row(top)) : false;
    }

    private static TableException Undecided(Grid grid, int row) => new(
        $"{grid.Name}, row {row + 1}: {Wording.Quote(grid.RowText(row))} may be the headers or the first row of data. "
        + $"Give --header-row {row + 1} if it is the headers, or --header-row 0 if the table has none.");

    private static bool IsYear(double number) => number is >= 1800 and <= 2100 && double.IsInteger(number);

    private static bool StandsOut(Preview preview, int top, double first) => Enumerable
        .Range(top + 1, preview.Count - top - 1)
        .All(index => Numbers(preview, index).TrueForAll(number => number < first / 4));

    private static bool Rise(List<double> numbers, bool byOne)
    {
        for (var i = 1; i < numbers.Count; i++)
        {
            if (byOne ? numbers[i] != numbers[i - 1] + 1 : numbers[i] <= numbers[i - 1])
            {
                return false;
            }
        }

        return numbers.Count > 0;
    }

    private static List<double> Numbers(Preview preview, int index) => preview.Filled(index)
        .FindAll(column => preview.Grid.KindAt(preview.Row(index), column) == CellKind.Number)
        .ConvertAll(column => preview.Grid.Texts.MeaningOf(preview.Grid[preview.Row(index), column]).Usual);

    /// <summary>Whether a label comes again below, or is numbered like one there, as "p1" is like "p2".</summary>
    private static bool ResemblesLabelBelow(Preview preview, int top, int column)
    {
        var label = preview.Grid.TextAt(preview.Row(top), column);
        return Enumerable.Range(top + 1, preview.Count - top - 1)
            .Select(index => preview.Grid.TextAt(preview.Row(index), column))
            .Any(other => other == label || (label.Any(char.IsDigit) && Stem(other) == Stem(label)));
    }

    private static string Stem(string label) => string.Concat(label.Where(character => !char.IsDigit(character)));
}
