namespace PopEco.Tables;

/// <summary>Finds where a table begins, below any titles, export details and names of column groups.</summary>
internal static class Titles
{
    private const int MostRows = 50;

    /// <summary>The index in the preview of the table's first row.</summary>
    public static int Skip(Preview preview)
    {
        var top = 0;
        while (top < Math.Min(preview.Count - 1, MostRows) && IsLoneTitle(preview, top))
        {
            top++;
        }

        var widest = preview.Width(top);
        var rowsWithValues = 0;
        for (var index = top + 1; index < Math.Min(preview.Count - 1, MostRows); index++)
        {
            // A wider row of names, or one set apart from what is too short to be a table, is the true header.
            var isSetApart = preview.FollowsBlank(index) && rowsWithValues < 2 && preview.Width(index) > 1;
            if ((preview.Width(index) > widest || isSetApart) && IsRowOfNames(preview, index)
                && !Repeats(preview, top, index) && !(rowsWithValues > 0 && Heads(preview, top, index)))
            {
                (top, widest, rowsWithValues) = (index, preview.Width(index), 0);
                continue;
            }

            widest = Math.Max(widest, preview.Width(index));
            rowsWithValues += preview.HasValue(index) ? 1 : 0;
        }

        return top;
    }

    /// <summary>The grid's rows above the table that might have been part of it.</summary>
    public static List<int> Doubtful(Preview preview, int top)
    {
        var doubtful = new List<int>();
        for (var index = 0; index < top; index++)
        {
            var mayHeadColumn = preview.Width(top) == 1 && index == top - 1 && !preview.FollowsBlank(top);
            if (!IsComment(preview, index) && (preview.Width(index) > 1 || preview.HasValue(index) || mayHeadColumn))
            {
                doubtful.Add(preview.Row(index));
            }
        }

        return doubtful;
    }

    private static bool IsComment(Preview preview, int index) =>
        preview.FirstText(index) is ['#', ' ', ..] or ['`', '`', '`', ..];

    private static bool IsLoneTitle(Preview preview, int index)
    {
        var next = index + 1;
        if (preview.Width(index) > 1)
        {
            return IsComment(preview, index) && !preview.HasValue(index) && !preview.HasValue(next);
        }

        if (preview.Width(next) == 1)
        {
            return IsAboveAnotherName(preview, index);
        }

        // R leaves one name over two columns: the first holds its row names.
        var isShortHeader = preview.Width(next) == 2 && !preview.FollowsBlank(next)
            && (preview.HasValue(next) || preview.Filled(index)[0] == preview.Filled(next)[1]);
        return !isShortHeader && !(preview.HasValue(index) && preview.HasValue(next));
    }

    // Of two lone cells the upper is a title if a wider table follows. In a single column it must look like one,
    // since the lower may be a first label, or a word such as "dead" among the counts.
    private static bool IsAboveAnotherName(Preview preview, int index)
    {
        var next = index + 1;
        var (upper, lower) = (preview.FirstText(index), preview.FirstText(next));
        if (preview.HasValue(index) || Meaning.Of(lower).Kind is not (CellKind.Text or CellKind.Date)
            || Preview.IsMarkedNumber(lower))
        {
            return false;
        }

        var end = next;
        while (end < preview.Count && preview.Width(end) == 1 && !HoldsNumber(preview, end))
        {
            end++;
        }

        if (end < preview.Count && preview.Width(end) > 1)
        {
            return true;
        }

        var isPhrase = upper.Length > lower.Length && (upper.Contains(' ') || !char.IsAscii(upper[0]));
        return !preview.HasValue(next)
            && (preview.FollowsBlank(next) || IsComment(preview, index) || (isPhrase && end < preview.Count));
    }

    private static bool HoldsNumber(Preview preview, int index) =>
        preview.Grid.KindAt(preview.Row(index), preview.Filled(index)[0]) == CellKind.Number;

    private static bool IsRowOfNames(Preview preview, int index) =>
        preview.Filled(index).TrueForAll(column => preview.Grid.KindAt(preview.Row(index), column) == CellKind.Text)
        && preview.HasValue(index + 1) && preview.NamesValues(index);

    private static bool Repeats(Preview preview, int top, int index) =>
        preview.Grid.RowText(preview.Row(top)) == preview.Grid.RowText(preview.Row(index));

    /// <summary>Whether the top row already heads several rows of values, up to another row.</summary>
    private static bool Heads(Preview preview, int top, int end)
    {
        var index = top + 1;
        while (index < end && preview.HasValue(index))
        {
            index++;
        }

        return !preview.HasValue(top) && index - top > 3;
    }
}
