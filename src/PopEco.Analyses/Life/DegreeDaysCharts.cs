using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>The charts of <see cref="DegreeDaysAnalysis"/>.</summary>
internal sealed class DegreeDaysCharts(
    DegreeDays law,
    DevelopmentTime[] times,
    DegreeDaySettings settings,
    string header)
{
    private static readonly ChartSpec Rates = new("rate", "Rate of development against temperature");
    private static readonly ChartSpec Days = new("days", "Duration against temperature");
    private static readonly ChartSpec Residuals = new("residuals", "Departures from the fitted law");

    public static ChartSpec[] All => [Rates, Days, Residuals];

    private IEnumerable<double> UsedTemperatures => times.Select(time => time.Temperature).Where(settings.Includes);

    private string Hollow =>
        times.All(time => settings.Includes(time.Temperature)) ? "" : " Hollow marks were left out.";

    public void AddTo(ResultBuilder result)
    {
        result.Chart(Rates, RateChart);
        result.Chart(Days, DaysChart);
        result.Chart(Residuals, ResidualChart);
    }

    private IEnumerable<Mark> ByStage(
        Func<ThermalConstant, DevelopmentTime, double?> value,
        bool showsExcluded = true) =>
        law.Stages.SelectMany((stage, index) =>
        {
            Dots Those(bool used) => new(times
                .Where(time => time.Stage == stage.Stage && settings.Includes(time.Temperature) == used)
                .Points(time => time.Temperature, time => value(stage, time)))
            { Ink = Ink.Series(index), IsHollow = !used, Label = used ? stage.Stage : null };

            return showsExcluded ? [Those(used: true), Those(used: false)] : (Mark[])[Those(used: true)];
        });

    private IEnumerable<Mark> Curves(Func<ThermalConstant, double, double?> value, double from) =>
        law.Stages.Select((stage, index) => Line.Curve(at => value(stage, at), from, UsedTemperatures.Max()) with
        {
            Ink = Ink.Series(index),
            Weight = 1.2,
        });

    private Chart RateChart()
    {
        var zero = law.DevelopmentalZero.Value ?? 0;
        return new Chart(
            new Axis(header),
            Axis.FromZero("Rate of development, 1/days"),
            [
                new Rule(zero, $"T0 = {Show.Number(zero)}") { IsVertical = true },
                .. Curves((stage, at) => 1 / law.Days(stage, at) ?? 0, zero),
                .. ByStage((_, time) => time.Days > 0 ? 1 / time.Days : null),
            ])
        { Caption = $"The lines meet at the developmental zero, and each has the slope 1/K.{Hollow}" };
    }

    private Chart DaysChart() => new(
        new Axis(header),
        Axis.FromZero("Days"),
        [
            .. Curves(law.Days, UsedTemperatures.Where(at => at > law.DevelopmentalZero.Value).Min()),
            .. ByStage((_, time) => time.Days is > 0 and < double.PositiveInfinity ? time.Days : null),
        ])
    { Caption = $"The curves are K/(T − T0).{Hollow}" };

    private Chart ResidualChart() => new(
        new Axis(header),
        new Axis("Days, as % above or below the fitted"),
        [
            new Rule(0),
            .. ByStage(
                (stage, time) => 100 * (time.Days / law.Days(stage, time.Temperature) - 1),
                showsExcluded: false),
        ])
    { Caption = "A bend, such as a rise at the hot end, means that the law does not hold over the whole range." };
}
