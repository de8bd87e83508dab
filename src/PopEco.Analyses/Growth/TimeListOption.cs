using System.Globalization;

namespace PopEco.Analyses.Growth;

/// <summary>A time on a series' own scale, or else a date.</summary>
internal readonly record struct TimeOrDate(double Time, DateTime? Date = null);

/// <summary>Times between commas, each a number or an ISO date.</summary>
internal sealed class TimeListOption(string name, string help) : NumericOption<TimeOrDate[]>(name, help)
{
    public override string Placeholder => "T,T,...";

    protected override TimeOrDate[] Parse(string text) => Items(text) is { Length: <= NumberListOption.MostItems } items
        ? Array.ConvertAll(items, item => ParseOne(item, text))
        : throw Wrong(UserText.Shorten(text, 60), $"give at most {NumberListOption.MostItems} times.");

    private TimeOrDate ParseOne(string item, string text) =>
        DateTime.TryParseExact(item, ["yyyy-M-d", "yyyy/M/d"], CultureInfo.InvariantCulture, default, out var date)
            ? new TimeOrDate(0, date)
            : new TimeOrDate(ParseNumber(item, ValueRange.Any, text, "a time that is no date like 2024-05-18"));
}
