using PopEco.Methods.Growth;
using PopEco.Tables;

namespace PopEco.Analyses.Growth;

internal sealed class LogisticAnalysis : Analysis
{
    private const int StepsAhead = 5;

    private static readonly ColumnOption Time = new(
        "time", "the time of each count, as a number or a date", Holds.Numbers);

    private static readonly ColumnOption Count = new(
        "count", "the count, or any measure of abundance", Holds.Counts, ValueRange.NonNegative)
    { TakesOnlyNumberColumn = true };

    private static readonly ChoiceOption<ErrorModel> Error =
        CurveFitting.ErrorOption(ErrorModel.Lognormal, ErrorModel.Normal, ErrorModel.Poisson);

    private static readonly TimeListOption Forecast = new(
        "forecast", "the times to predict; for dated counts, dates or days from the first")
    { Otherwise = "five more steps" };

    public override string Name => "growth logistic";

    public override string Question =>
        "What are this population's rate of increase and carrying capacity, and is its growth logistic?";

    public override string Guidance =>
        "Give counts at four or more times. Steps may be unequal and a time may repeat; no starting values are needed. "
        + "With --error normal the fit is that of R's nls with SSlogis.";

    public override IReadOnlyList<string> Keywords =>
    [
        "logistic", "carrying capacity", "intrinsic rate", "exponential", "doubling time", "Verhulst", "Morisita",
        "difference diagram", "forecast",
    ];

    public override IReadOnlyList<TableForm> Forms => [new("a row for each count", Time, Count)];

    public override IReadOnlyList<Option> Options => [Time, Count, Error, Forecast];

    public override IReadOnlyList<TableSpec> Tables => LogisticReport.Tables;

    public override IReadOnlyList<ChartSpec> Charts => LogisticCharts.All;

    public override Example Example =>
        new("us-population.csv", (Time, "year"), (Count, "population"), (Forecast, "1980,1990,2000"));

    public override IReadOnlyList<string> References => [CurveFitting.Reference, Sources.Morisita1965];

    public override void Run(Input input, ResultBuilder result)
    {
        var isDated = input.Rows.Field(Time).Column.Kind == ColumnKind.Date;
        var rows = input.Rows.Complete(Time, Count);
        var dates = isDated ? rows.Dates(Time) : [];
        var names = new SeriesNames(rows.Header(Time), rows.Header(Count), dates.Length > 0 ? dates.Min() : null);
        var times = names.DayZero is { } first
            ? [.. dates.Select(date => (date - first).TotalDays)]
            : rows.Numbers(Time);
        var growth = LogisticGrowth.Fit(times, rows.Numbers(Count), CurveFitting.Settings(input, Error));

        var ahead = input.Find(Forecast)?.Select(item => OnScale(item, names))
            ?? Enumerable.Range(1, StepsAhead).Select(steps => growth.Counts[^1].Time + steps * growth.MedianStep);
        (double Time, Estimate Count)[] forecast = [.. ahead.Select(time => (time, growth.Forecast(time)))];

        CurveFitting.WarnOfQuality(result, rows, growth.Quality);
        new LogisticReport(growth, forecast, names, result).Add();
        new LogisticCharts(growth, forecast, names).AddTo(result);
    }

    private static double OnScale(TimeOrDate time, SeriesNames names) => time.Date is null
        ? time.Time
        : (time.Date - names.DayZero)?.TotalDays ?? throw new InputException(
            $"{Forecast} has a date, but \"{names.Time}\" holds numbers. Give numbers on the same scale.", Forecast);
}
