using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>Reads a file of daily extremes or of temperature readings.</summary>
internal static class WeatherFile
{
    private static readonly ColumnOption Date = new("date", "the days of the weather", Holds.Dates);
    private static readonly ColumnOption Min = new("min", "each day's lowest temperature", Holds.Numbers);
    private static readonly ColumnOption Max = new("max", "each day's highest temperature", Holds.Numbers);
    private static readonly ColumnOption Time = new("time", "the date and clock time of each reading", Holds.Dates);
    private static readonly ColumnOption Temperature = new("temperature", "the readings", Holds.Numbers);

    public static Weather Read(Input input, FileOption option)
    {
        var file = input.Open(option);
        var isDaily = file.Has(Date) && file.Has(Min) && file.Has(Max);
        if (!isDaily && !(file.Has(Time) && file.Has(Temperature)))
        {
            throw new InputException(
                $"The file of {option} needs the headers date, min and max for daily extremes, or time (with the "
                + "date) and temperature for readings.",
                option);
        }

        var rows = isDaily ? file.Complete(Date, Min, Max) : file.Complete(Time, Temperature);
        return input.Shared(() => rows.Blame(() => isDaily
            ? Weather.FromDailyExtremes([.. rows.Dates(Date).Zip(rows.Numbers(Min), rows.Numbers(Max))])
            : Weather.FromReadings([.. rows.Dates(Time).Zip(rows.Numbers(Temperature))])));
    }
}
