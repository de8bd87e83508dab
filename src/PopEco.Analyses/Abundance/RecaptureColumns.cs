using PopEco.Methods.Abundance;
using PopEco.Tables;

namespace PopEco.Analyses.Abundance;

/// <summary>Capture histories, and the catches and releases of a table of occasions.</summary>
internal static class RecaptureColumns
{
    public static readonly ColumnOption Ch = new("ch", "each animal's capture history, such as 01101", Holds.Labels);

    public static readonly ColumnOption Occasions = new(
        "occasions", "histories as a column for each occasion: 1 if caught, else 0", Holds.Counts,
        ValueRange.Share.Whole())
    { TakesSeveral = true, IsNeverGuessed = true };

    public static readonly ColumnOption Frequency = new(
        "frequency",
        "how many animals had the history; negative if they were not released after their last capture",
        Holds.Counts,
        ValueRange.Any.Whole());

    public static readonly ColumnOption Caught = new("caught", "all the animals caught on the occasion", Holds.Counts);

    public static readonly ColumnOption Released = new(
        "released", "all that were put back with a mark, recaptures included, not only the newly marked", Holds.Counts)
    { Otherwise = "all that were caught" };

    public static TableForm[] HistoryForms =>
    [
        new("a row for each animal, or for each history with its frequency", Ch),
        new("the same with a 0/1 column for each occasion", Occasions),
    ];

    /// <summary>Refuses options of histories beside those of a table of occasions.</summary>
    public static void Check(Arguments arguments, params Option[] ofTable)
    {
        foreach (var option in ofTable)
        {
            arguments.AtMostOneOf(Ch, Occasions, option);
            arguments.AtMostOneOf(Frequency, option);
        }
    }

    /// <summary>Whether the file holds histories. An option that is named beats a header.</summary>
    /// <exception cref="InputException">It has neither histories nor catches.</exception>
    public static bool HoldsHistories(Input input, params Option[] ofTable)
    {
        if (input.Has(Occasions) || (input.Rows.Has(Ch) && !ofTable.Any(input.Has)))
        {
            return true;
        }

        return input.Rows.Has(Caught) || ofTable.Any(input.Has) ? false : throw new InputException(
            $"It is not clear how the captures are laid out. Name a column of histories with {Ch}, a 0/1 column for "
            + $"each occasion with {Occasions} first..last, or each occasion's catch with {Caught}. The columns at "
            + $"hand are {Show.List(input.Rows.UnusedColumns().Select(column => $"\"{column.Header}\""), most: 40)}.",
            Ch);
    }

    /// <summary>The releases. The last enters no estimate, and is null if it was left blank.</summary>
    public static double?[] Releases(Rows rows)
    {
        if (!rows.Has(Released) || rows.Count == 0)
        {
            return new double?[rows.Count];
        }

        var (field, last) = (rows.Field(Released), rows.Count - 1);
        var final = field.Column.IsMissing(rows.InTable(last)) ? null : rows.Number(field, last);
        return [.. rows.Where(position => position < last).Numbers(field).Cast<double?>(), final];
    }

    public static CaptureHistory[] Histories(Input input, ResultBuilder result)
    {
        var rows = input.Has(Occasions) ? input.Rows : input.Rows.Complete(Ch);
        var captures = input.Has(Occasions) ? Joined(rows) : Written(rows, result);
        var frequencies = rows.NumbersIfAny(Frequency);
        var empty = Enumerable.Range(0, rows.Count).Where(position => !captures[position].Contains('1')).ToList();
        result.WarnIf(
            empty.Count > 0,
            "never-caught",
            $"A history without any capture says nothing, and was left out: {rows.Name(empty)}.");
        return [.. captures.Select((text, i) => frequencies?[i] is { } animals
            ? new CaptureHistory(text, Math.Abs(animals)) { IsLost = animals < 0 }
            : new CaptureHistory(text))];
    }

    private static string[] Joined(Rows rows)
    {
        var columns = rows.Fields(Occasions).Select(rows.Numbers).ToList();
        return [.. Enumerable.Range(0, rows.Count)
            .Select(position => new string([.. columns.Select(column => column[position] > 0 ? '1' : '0')]))];
    }

    private static string[] Written(Rows rows, ResultBuilder result)
    {
        var texts = Array.ConvertAll(rows.Labels(Ch), text => Folding.Label(text));
        if (Array.FindIndex(texts, text => !IsHistory(text)) is >= 0 and var wrong)
        {
            throw rows.Refuse(
                wrong, Ch, "is not a capture history. Write a 1 (caught) or a 0 for each occasion, as text.");
        }

        // The whole column is asked, since one group may have nobody who was caught on the first occasion.
        var column = rows.Field(Ch).Column.Labels.Labels.Select(text => Folding.Label(text)).Where(IsHistory).ToList();
        var longest = column.Select(text => text.Length).DefaultIfEmpty().Max();
        var keptZeros = column.Exists(text => text is ['0', _, ..]);
        if (!keptZeros && Array.Exists(texts, text => text.Length < longest))
        {
            result.Warn(
                "padded-histories",
                "The histories differ in length and none begins with 0, as when a spreadsheet has read them as "
                + $"numbers. Zeros were put back on the left to make {longest} occasions. Check that this is the true "
                + "number.");
            return Array.ConvertAll(texts, text => text.PadLeft(longest, '0'));
        }

        return Array.FindIndex(texts, text => text.Length != texts[0].Length) is >= 0 and var odd
            ? throw rows.Refuse(
                odd, Ch,
                $"has {texts[odd].Length} occasions, but {rows.Name([0])} has {texts[0].Length}. Make them alike.")
            : texts;
    }

    private static bool IsHistory(string text) => !text.AsSpan().ContainsAnyExcept('0', '1');
}
