using PopEco.Analyses.Running;
using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>The words and tables of <see cref="DegreeDaysAnalysis"/>.</summary>
internal sealed class DegreeDaysReport(DegreeDays law, DegreeDaySettings settings, ResultBuilder result)
{
    private static readonly TableSpec Stages = new("stages", "Thermal constants, in degree-days");
    private static readonly TableSpec Fitted = new("fitted", "Observed and fitted days", TableUse.Detail);

    public static TableSpec[] Tables => [Stages, Fitted];

    public void Add(DevelopmentTime[] times)
    {
        var needs = law.Stages.Count == 1 ? "It needs" : $"Together the {law.Stages.Count} stages need";
        result.Answer = $"Development stops below {result.Describe(law.DevelopmentalZero, "degrees")}. {needs} "
            + $"{result.Describe(law.TotalConstant, "degree-days")} above that.";
        result.Headline("t0", "Developmental zero T0", law.DevelopmentalZero);
        result.Headline("total_constant", "Degree-days of all stages", law.TotalConstant);
        result.Test("common_t0", "The stages share one zero", law.CommonZero);
        AddTables(Array.FindAll(times, time => settings.Includes(time.Temperature)));
        AddWarnings();
        result.Note(
            "T0 is where the line of rate on temperature reaches 0. It is an extrapolation below the temperatures "
            + "tried, and real development may creep on there.");
        result.Note(
            "Use only temperatures at which the rate still rises in a straight line. Where it merely levels off in the "
            + "heat, T0 comes out too low and the degree-days too high: see the chart, and --max-temperature.");
        var order = law.Stages.Count == 1 ? ""
            : $" The durations are those of {Show.List(law.Stages.Select(stage => NameOf(stage.Stage)))}; "
                + "drop any that have no column in your counts.";
        result.Next(
            $"To work with field counts in degree-days, give these to life stages with --weather.{order}",
            $"--t0 {CommandText.Numbers(law.DevelopmentalZero.Value ?? 0)} "
            + $"--durations {CommandText.Numbers(law.Stages.Select(stage => stage.Constant.Value ?? 0))}");
        result.Methods = Methods();
    }

    private static string NameOf(string? stage) => stage ?? "all";

    private void AddTables(DevelopmentTime[] used)
    {
        result.Table(Stages, law.Stages)
            .Text("stage", "Stage", stage => NameOf(stage.Stage))
            .Exact("n", "Rows", stage => stage.Rearings)
            .Number("constant", "K", stage => stage.Constant.Value, decimals: 1)
            .Number("se", "SE", stage => stage.Constant.StandardError, decimals: 1).Hidden()
            .Limits("", stage => stage.Constant)
            .Number("linear_t0", "Own T0", stage => stage.LinearZero, decimals: 1)
            .Number("linear_constant", "Own K", stage => stage.LinearConstant, decimals: 1)
            .Footnote(
                "K: degree-days above the common zero. Own T0 and K: from the stage's own regression of rate on "
                + "temperature, empty unless that line exists and rises.");
        var byName = law.Stages.ToDictionary(stage => NameOf(stage.Stage));
        result.Table(Fitted, used)
            .Text("stage", "Stage", time => NameOf(time.Stage))
            .Exact("temperature", "Temperature", time => time.Temperature)
            .Number("days", "Days", time => time.Days)
            .Number("fitted", "Fitted", time => law.Days(byName[NameOf(time.Stage)], time.Temperature))
            .Footnote("There is no fitted duration at or below T0.");
    }

    private void AddWarnings()
    {
        string? Those(Func<ThermalConstant, bool> applies) =>
            law.Stages.Any(applies)
                ? Show.List(law.Stages.Where(applies).Select(stage => stage.Stage ?? "these data"))
                : null;

        if (Those(stage => stage.SlowsWhenHottest) is { } slowed)
        {
            result.Warn(
                "not-linear",
                $"Development is slower at the highest temperature than at the next in {slowed}, which bends the line "
                + "and lowers T0. Leave the hottest rearings out with --max-temperature.");
        }

        if (Those(stage => stage.Temperatures == 1) is { } single)
        {
            result.Warn(
                "one-temperature", $"With one temperature, the constant of {single} rests on the other stages' T0.");
        }

        result.WarnIf(
            law.CommonZero?.P < 0.05,
            "different-zeros",
            $"The stages seem to differ in their zeros ({Show.P(law.CommonZero?.P)}), so one T0 is a compromise. To "
            + "fit each alone, use --by with the column of stages.");
        result.WarnIf(
            law.Df == 0,
            "no-error-df",
            "There are only as many rows as constants, so the fit is exact and has no standard errors or intervals.");
        result.WarnIf(
            law.Df > 0 && (law.DevelopmentalZero.Lower is null || law.DevelopmentalZero.Upper is null),
            "open-interval",
            "The data leave a limit of T0 open. More rearings, over a wider range of temperatures, would close it.");
    }

    private string Methods()
    {
        var scale = settings.FitOn switch
        {
            DevelopmentScale.Log => "the logarithms of the durations",
            DevelopmentScale.Days => "the durations",
            _ => "the rates of development",
        };
        var bounds = (settings.MinTemperature ?? settings.MaxTemperature) is null ? ""
            : $" Only temperatures in the range "
                + $"{Show.Range(settings.MinTemperature, settings.MaxTemperature, Show.Exact)} were used.";
        return "Durations were modelled as K/(T − T0), with one developmental zero T0 and a thermal constant K for "
            + $"each stage (Yamamura 2000), by least squares on {scale}.{bounds} The {result.Level} limits of T0 are "
            + "profile limits; those of K are Student's on a log scale.";
    }
}
