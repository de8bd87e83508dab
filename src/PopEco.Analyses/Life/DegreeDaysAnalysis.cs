using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

internal sealed class DegreeDaysAnalysis : Analysis
{
    private static readonly ColumnOption Temperature = new(
        "temperature", "the constant temperature of the rearing", Holds.Numbers);

    private static readonly ColumnOption Days = new("days", "the days that the stage took", Holds.Numbers);

    private static readonly ColumnOption Rate = new("rate", "in place of days, the rate 1/days", Holds.Numbers);

    private static readonly ColumnOption Stage = new("stage", "the stages, which share one zero", Holds.Labels)
    { Otherwise = "all rows are one stage" };

    private static readonly NumberOption MinTemperature = new(
        "min-temperature", "leave out rearings cooler than this", ValueRange.Any);

    private static readonly NumberOption MaxTemperature = new(
        "max-temperature", "leave out rearings warmer than this", ValueRange.Any);

    private static readonly ChoiceOption<DevelopmentScale> FitOn = new(
        "fit-on",
        "the scale of the least squares",
        ("log", DevelopmentScale.Log, "for scatter in proportion to duration"),
        ("days", DevelopmentScale.Days, "for equal scatter in days"),
        ("rate", DevelopmentScale.Rate, "as in the classical regression"))
    { Default = "log", IsRare = true };

    public override string Name => "life degree-days";

    public override string Question => "How much warmth, above what threshold, does each stage need to develop?";

    public override string Guidance =>
        "Rear at two or more constant temperatures. A row may be one individual or a mean, but all rows weigh the "
        + "same. The law holds only where warmth speeds development, so leave out temperatures beyond the fastest "
        + "with --max-temperature. The results are what life stages needs to work in degree-days.";

    public override IReadOnlyList<string> Keywords =>
    [
        "developmental zero", "thermal constant", "lower threshold", "base temperature", "effective temperature",
        "day-degrees", "development rate", "Yamamura",
    ];

    public override IReadOnlyList<TableForm> Forms =>
    [
        new("a row for each individual or mean, with its duration", Temperature, Days),
        new("the same with its rate of development", Temperature, Rate),
    ];

    public override IReadOnlyList<Option> Options =>
        [Temperature, Days, Rate, Stage, MinTemperature, MaxTemperature, FitOn];

    public override IReadOnlyList<TableSpec> Tables => DegreeDaysReport.Tables;

    public override IReadOnlyList<ChartSpec> Charts => DegreeDaysCharts.All;

    public override Example Example => new("butterfly-rearing-simulated.csv");

    public override IReadOnlyList<string> References => [Sources.Yamamura];

    public override void Check(Arguments arguments)
    {
        arguments.AtMostOneOf(Days, Rate);
        if (arguments.Find(MinTemperature) > arguments.Find(MaxTemperature))
        {
            throw new CommandException($"{MinTemperature} is above {MaxTemperature}. Swap them.", MinTemperature);
        }
    }

    public override void Run(Input input, ResultBuilder result)
    {
        var settings = new DegreeDaySettings
        {
            FitOn = input.Get(FitOn),
            MinTemperature = input.Find(MinTemperature),
            MaxTemperature = input.Find(MaxTemperature),
            Level = input.Level,
        };
        var measure = input.Has(Rate) || (input.Rows.Has(Rate) && !input.Rows.Has(Days)) ? Rate : Days;
        var rows = input.Rows.Complete(Temperature, measure, Stage);
        var times = Read(rows, measure, settings);
        var law = DegreeDays.Of(times, settings);

        var excluded = Enumerable.Range(0, times.Length).Where(i => !settings.Includes(times[i].Temperature)).ToList();
        if (excluded.Count > 0)
        {
            var lost = times.Select(time => time.Stage)
                .Except(law.Stages.Select(stage => stage.Stage))
                .OfType<string>();
            result.Warn(
                "rows-excluded",
                $"{Show.Count(excluded.Count, "row lies", "rows lie")} outside the temperatures chosen: "
                + $"{rows.Name(excluded)}.{(lost.Any() ? $" That leaves nothing of {Show.List(lost)}." : "")}");
        }

        new DegreeDaysReport(law, settings, result).Add(times);
        new DegreeDaysCharts(law, times, settings, rows.Header(Temperature)).AddTo(result);
    }

    /// <summary>A rate of 0 is allowed in a row that is left out, as at a lethal temperature.</summary>
    private static DevelopmentTime[] Read(Rows rows, ColumnOption measure, DegreeDaySettings settings)
    {
        var (temperatures, values) = (rows.Numbers(Temperature), rows.Numbers(measure));
        var stages = rows.Has(Stage) ? rows.Labels(Stage) : null;
        DevelopmentTime Time(double temperature, int i) => values[i] > 0 || !settings.Includes(temperature)
            ? new DevelopmentTime(temperature, measure == Rate ? 1 / values[i] : values[i], stages?[i])
            : throw rows.Refuse(
                i,
                measure,
                $"cannot be used: {measure} must be positive. If nothing developed at that temperature, leave it out "
                + $"with {MinTemperature} or {MaxTemperature}.");

        return [.. temperatures.Select(Time)];
    }
}
