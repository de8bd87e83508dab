using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

internal sealed class StagesAnalysis : Analysis
{
    private static readonly ColumnOption Date = new("date", "the dates of the censuses", Holds.Dates);

    private static readonly ColumnOption Time = new("time", "in place of dates, days or degree-days", Holds.Numbers);

    private static readonly ColumnOption Unit = new("unit", "the plants or quadrats, for intervals", Holds.Labels);

    private static readonly ColumnOption Stages = StageColumns.Option(Holds.Counts, ValueRange.NonNegative);

    private static readonly NumberListOption Durations = new(
        "durations",
        "each stage's duration: in degree-days with --weather, else in the unit of time",
        ValueRange.Positive)
    { Otherwise = "estimated, by the Kiritani-Nakasuji-Manly method" };

    private static readonly FileOption Weather = new(
        "weather", "temperatures, headed date, min and max, or time and temperature");

    private static readonly NumberOption T0 = new("t0", "the developmental zero, for the weather", ValueRange.Any);

    private static readonly NumberOption MaxTemperature = new(
        "max-temperature", "the temperature above which development is no faster", ValueRange.Any)
    { Otherwise = "none", IsRare = true };

    public override string Name => "life stages";

    public override string Question =>
        "When the stages overlap in my censuses, how many reach each one, and what share survives it?";

    public override string Guidance =>
        "Count from before the first stage appears until the last is gone. With --durations, as from life degree-days, "
        + "adults need not be counted and a hidden stage may be an empty column. Without them, the last stage must be "
        + "counted until it dies. With --by and --format csv, the result can go straight into life key-factor.";

    public override IReadOnlyList<string> Keywords =>
    [
        "stage-frequency", "Kiritani-Nakasuji-Manly", "stage-specific survival", "recruitment", "physiological time",
        "degree-days", "single sine", "instar", "census",
    ];

    public override IReadOnlyList<TableForm> Forms =>
    [
        new("a row for each census and sampling unit, and a column for each stage", Date) { OtherNumberColumns = 3 },
        new("the same with times in place of dates", Time) { OtherNumberColumns = 3 },
    ];

    public override IReadOnlyList<Option> Options => [Date, Time, Unit, Stages, Durations, Weather, T0, MaxTemperature];

    public override IReadOnlyList<TableSpec> Tables => StagesReport.Tables;

    public override IReadOnlyList<ChartSpec> Charts => StagesCharts.All;

    public override Example Example => new(
        "butterfly-census-simulated.csv",
        (Unit, "plant"),
        (Durations, "43.4,37.5,29.7,28.1,35.5,61"),
        (Weather, "daily-temperatures-simulated.csv"),
        (T0, "9"));

    public override IReadOnlyList<string> References =>
    [
        "Baskerville, G. L. and Emin, P. (1969) Rapid estimation of heat accumulation from maximum and minimum "
        + "temperatures. Ecology 50: 514-517.",
        "Kiritani, K. and Nakasuji, F. (1967) Estimation of the stage-specific survival rate in the insect population "
        + "with overlapping stages. Researches on Population Ecology 9: 143-152.",
        "Manly, B. F. J. (1976) Extensions to Kiritani and Nakasuji's method for analysing insect stage-frequency "
        + "data. Researches on Population Ecology 17: 191-199.",
    ];

    public override void Check(Arguments arguments)
    {
        arguments.AtMostOneOf(Date, Time);
        arguments.AtMostOneOf(Weather, Time);
        arguments.NeedFor(T0, Weather);
        arguments.NeedFor(Weather, T0, MaxTemperature);
        if (arguments.Find(MaxTemperature) <= arguments.Find(T0))
        {
            throw new CommandException($"{MaxTemperature} must lie above {T0}.", MaxTemperature);
        }
    }

    public override void Run(Input input, ResultBuilder result)
    {
        var all = input.Rows;
        var isDated = input.Has(Weather) || !(input.Has(Time) || (all.Has(Time) && !all.Has(Date)));
        var when = all.Field(isDated ? Date : Time);
        var stages = StageColumns.Read(all, Stages);
        var counted = stages.Where(stage => all.Count == 0 || all.MissingIn(stage).Count < all.Count).ToList();
        CheckDurations(input, stages, counted);

        var settings = new StageSettings
        {
            Durations = input.Find(Durations),
            Weather = input.Has(Weather) ? WeatherFile.Read(input, Weather) : null,
            DevelopmentalZero = input.Find(T0),
            MaxTemperature = input.Find(MaxTemperature),
            Level = input.Level,
        };
        var frequencies = StageFrequencies.Of(Read(all.Complete([when, Unit, .. counted]), stages, isDated), settings);

        string[] names = [.. stages.Select(stage => stage.Header)];
        var timeUnit = !isDated ? null : settings.Weather is null ? "days" : "degree-days";
        new StagesReport(frequencies, settings, names, result).Add(timeUnit);
        new StagesCharts(frequencies, names).AddTo(
            result,
            timeUnit is null ? when.Header : $"Time since the first census, {timeUnit}",
            settings.Weather is not null);
    }

    private static void CheckDurations(Input input, IReadOnlyList<Field> stages, List<Field> counted)
    {
        var durations = input.Find(Durations);
        if (durations is not null && durations.Length != stages.Count)
        {
            throw new InputException(
                $"{Durations} has {Show.Count(durations.Length, "number")} for {Show.Count(stages.Count, "stage")}: "
                + $"{Show.List(stages.Select(stage => stage.Header))}. Give one for each, or name "
                + $"the stages with {Stages}.",
                Durations);
        }

        if (durations is null && stages.Except(counted).FirstOrDefault() is { } uncounted)
        {
            throw new UnsuitableDataException(
                $"The stage \"{uncounted.Header}\" was not counted, which can be bridged only if every stage's "
                + $"duration is known. Give {Durations}; or, if the column is no stage, name the "
                + $"stages with {Stages}.");
        }
    }

    private static StageCounts[] Read(Rows rows, IReadOnlyList<Field> stages, bool isDated)
    {
        var columns = stages.Select(rows.NumbersWithGaps).ToList();
        double?[] Counts(int row) => [.. columns.Select(column => column[row])];

        var counts = isDated
            ? rows.Dates(Date).Select((date, row) => new StageCounts(date, Counts(row)))
            : rows.Numbers(Time).Select((time, row) => new StageCounts(time, Counts(row)));
        var units = rows.Has(Unit) ? rows.Labels(Unit) : null;
        return [.. counts.Select((census, row) => census with { Unit = units?[row] })];
    }
}
