using CsCheck;
using PopEco.Methods.Trial;

namespace PopEco.Tests.Methods.Trial;

public class VarianceComponentsTests
{
    private static readonly string[] Plots = [.. "aaabbbcccddd".Select(letter => $"{letter}")];

    private static readonly Gen<double[]> Twelve =
        Gen.Int[0, 99].Array[12].Select(values => values.Select((value, i) => value + i / 50.0).ToArray());

    [Fact]
    public void Equal_plots_have_the_closed_forms_or_exactly_0() => Twelve.Holds(y =>
    {
        var within = y.Chunk(3).Sum(plot => plot.Sum(value => Math.Pow(value - plot.Average(), 2)));
        var between = y.Chunk(3).Sum(plot => 3 * Math.Pow(plot.Average() - y.Average(), 2));
        var (b, restricted) = ((between / 4 - within / 8) / 3, (between / 3 - within / 8) / 3);

        var fit = VarianceComponents.Of(y, Plots).Treatments[0];

        Near.Within(Math.Max(0, b), fit.Between.Value, b > 0 ? 1e-6 * within : 0);
        Near.Within(Math.Max(0, restricted), fit.RestrictedBetween, restricted > 0 ? 1e-6 * within : 0);
        Near.Equal(b > 0 ? within / 8 : (within + between) / 12, fit.Within.Value);
        Near.Equal(restricted > 0 ? within / 8 : (within + between) / 11, fit.RestrictedWithin);
    });

    [Fact]
    public void A_treatment_that_only_shifts_the_values_changes_neither_variance() => Twelve.Holds(
        y =>
        {
            var treatments = Enumerable.Range(0, 24).Select(row => row < 12 ? "low" : "high");

            var fit = VarianceComponents.Of(
                [.. y, .. y.Select(value => value + 1000)], [.. Plots, .. Plots], treatments);

            Near.Within(0, fit.Within?.Statistic, 1e-8);
            Near.Within(0, fit.RestrictedBetween?.Statistic, 1e-8);
            Assert.True(fit.Means?.P < 0.001);
        },
        times: 10);

    [Fact]
    public void A_tiny_variance_within_plots_keeps_its_digits()
    {
        var fit = VarianceComponents.Of([0, 2e-6, 100, 100 + 2e-6], ["a", "a", "b", "b"]).Treatments[0];

        Near.Equal(2e-12, fit.Within.Value);
        Near.Equal(2500, fit.Between.Value);
        Near.Equal(5000, fit.RestrictedBetween);
    }
}
