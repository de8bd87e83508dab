using CsCheck;
using PopEco.Methods.Life;

namespace PopEco.Tests.Methods.Life;

public class DegreeDaysTests
{
    private static readonly DateTime May = new(2021, 5, 1);

    [Fact]
    public void Exact_durations_give_back_their_law_on_every_scale() =>
        Gen.Select(Gen.Double[-20, 14.9], Gen.Double[5, 900], Gen.Enum<DevelopmentScale>()).Holds(sample =>
        {
            var (zero, constant, scale) = sample;
            DevelopmentTime At(double temperature, double needed, string stage) =>
                new(temperature, needed / (temperature - zero), stage);

            var law = DegreeDays.Of(
                [At(25, 40, "egg"), At(15, constant, "larva"), At(20, constant, "larva"), At(28, constant, "larva")],
                new() { FitOn = scale });

            Near.Within(zero, law.DevelopmentalZero.Value, 1e-6);
            Near.Equal(40, law.Stages[0].Constant.Value);
            Near.Equal(40 + constant, law.TotalConstant.Value);
        });

    [Fact]
    public void On_rates_one_stage_is_the_classical_regression()
    {
        // Rates 0.1, 0.3 and 0.4 have the slope 0.03, the residual variance 1/600, and reach 0 at 20 − 80/9.
        var law = DegreeDays.Of(
            [new(15, 10), new(20, 10 / 3.0), new(25, 2.5)], new() { FitOn = DevelopmentScale.Rate });

        Near.Equal(100 / 9.0, law.DevelopmentalZero.Value, 1e-8);
        Near.Equal(100 / 9.0, law.Stages[0].LinearZero, 1e-12);
        Near.Equal(1 / 0.03, law.TotalConstant.Value);
        Near.Equal(Math.Sqrt(1 / 600.0 / 50) / (0.03 * 0.03), law.TotalConstant.StandardError);
    }

    [Fact]
    public void A_days_degree_days_are_the_mean_of_its_clipped_sine_wave() =>
        Gen.Select(Gen.Double[-5, 25], Gen.Double[0, 20]).Holds(day =>
        {
            var (min, range) = day;
            var wave = Enumerable.Range(0, 4000).Select(i => min + range * (1 + Math.Sin(i * Math.PI / 2000)) / 2);
            var whole = wave.Average(temperature => Math.Clamp(temperature, 9, 22) - 9);

            var sums = Weather.FromDailyExtremes([(May, min, min + range)])
                .DegreeDaysAt([May, May.AddHours(6), May.AddDays(1)], 9, 22);

            Near.All([0, whole / 4, whole], sums.Cast<double?>(), 1e-5);
        });

    [Fact]
    public void A_reading_holds_until_the_next()
    {
        var weather = Weather.FromReadings(
            [(May.AddHours(6), 30), (May, 14), (May.AddHours(9), 5), (May.AddDays(3), 20)]);

        Near.Equal(4 * 3 / 24.0 + 16 * 3 / 24.0, weather.DegreeDaysAt([May.AddHours(3), May.AddHours(12)], 10, 26)[1]);
    }
}
