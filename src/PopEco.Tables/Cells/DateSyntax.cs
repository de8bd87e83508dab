using System.Globalization;

namespace PopEco.Tables;

/// <summary>Reads a date with an optional clock time, in milliseconds since the year 1.</summary>
internal static class DateSyntax
{
    private const int Shortest = 6;
    private const int Longest = 40;

    private static readonly string[] YearFirst = ["yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "yyyy年M月d日"];
    private static readonly string[] DayFirst = ["d/M/yyyy", "d-M-yyyy"];
    private static readonly string[] MonthFirst = ["M/d/yyyy", "M-d-yyyy"];
    private static readonly string[] ShortYear = ["d/M/yy", "M/d/yy", "yy/M/d", "d.M.yy", "d-M-yy", "d-MMM-yy"];

    private static readonly string[] YearLast =
        ["d.M.yyyy", "d. M. yyyy", "d MMM yyyy", "d MMMM yyyy", "d-MMM-yyyy", "MMM d, yyyy", "MMMM d, yyyy"];

    private static readonly string[] Clocks = ["H:mm", "H:mm:ss", "H:mm:ss.FFFFFFF", "h:mm tt", "h:mm:ss tt"];

    /// <summary>The meaning of a folded text; null if it is no date.</summary>
    public static Meaning? Read(ReadOnlySpan<char> text)
    {
        if (text.Length is < Shortest or > Longest || !MayBeDate(text))
        {
            return null;
        }

        var clockStart = text.IndexOf(':') is var colon and >= 0 ? text[..colon].LastIndexOfAny(' ', 'T') : -1;
        var day = clockStart < 0 ? text : text[..clockStart].TrimEnd();
        var clock = clockStart < 0 ? 0 : ReadClock(text[(clockStart + 1)..].TrimEnd('Z'));
        var certain = ReadDay(day, day.Length > 4 && char.IsAsciiDigit(day[3]) ? YearFirst : []);
        certain = double.IsNaN(certain) ? ReadDay(day, YearLast) : certain;
        if (!double.IsNaN(certain))
        {
            return new Meaning(CellKind.Date, certain + clock, certain + clock);
        }

        var (dayFirst, monthFirst) = (ReadDay(day, DayFirst), ReadDay(day, MonthFirst));

        // With a year of two digits any of the parts may be the year: a date, but one without a value.
        return double.IsNaN(dayFirst) && double.IsNaN(monthFirst) && double.IsNaN(ReadDay(day, ShortYear))
            ? null
            : new Meaning(CellKind.Date, dayFirst + clock, monthFirst + clock);
    }

    public static DateTime ToDate(double milliseconds) => new((long)milliseconds * TimeSpan.TicksPerMillisecond);

    // Spares labels and tags the cost of trying every format.
    private static bool MayBeDate(ReadOnlySpan<char> text) => char.IsAsciiDigit(text[0])
        ? text.IndexOfAny("-/. 年") is > 0 and <= 4
        : text.Contains(", ", StringComparison.Ordinal);

    private static double ReadDay(ReadOnlySpan<char> text, string[] formats) =>
        formats.Length > 0
        && DateTime.TryParseExact(text, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date.Ticks / TimeSpan.TicksPerMillisecond
            : double.NaN;

    private static double ReadClock(ReadOnlySpan<char> text) =>
        TimeOnly.TryParseExact(text, Clocks, CultureInfo.InvariantCulture, DateTimeStyles.None, out var time)
            ? time.Ticks / TimeSpan.TicksPerMillisecond
            : double.NaN;
}
