using CsCheck;
using PopEco.Methods.Stand;
using static PopEco.Tests.Methods.Stand.ExampleColumns;

namespace PopEco.Tests.Methods.Stand;

public class AllometryTests
{
    private static readonly Gen<(double[] X, double[] Y)> Samples = Gen.Select(
        Gen.Double[-0.3, 0.3].Array[12],
        Gen.Double[0.5, 2],
        Gen.Bool,
        (noise, size, falls) => (
            noise.Select((_, i) => Math.Exp(i / 3.0)).ToArray(),
            noise.Select((error, i) => Math.Exp((falls ? -size : size) * i / 3 + error + 0.01 * (i % 2))).ToArray()));

    [Fact]
    public void The_mammals_agree_with_smatr_and_lm()
    {
        var (body, brain) = (Column("mammal-brain-body.csv", 1), Column("mammal-brain-body.csv", 2));
        var fit = Allometry.Of(body, brain, new AllometrySettings { Slope = 0.75, At = [100] });

        fit.Line.Slope.Is(0.7833531777, 0.7284839493, 0.8423551428);
        fit.Line.Intercept.Is(0.9087318916, 0.8245749838, 0.9928887994);
        fit.Lines[1].Slope.Is(0.7516859362, 0.6947503395, 0.808621533);
        fit.Lines[2].Slope.Is(0.7755008718, 0.7183111744, 0.8360440435);
        Near.All([0.2356897286, 0.9529646471, 0.3828919953], fit.Lines.Select(line => line.Test?.P), 1e-8);
        fit.Predictions[0].Median.Is(269.4627979, 65.63906195, 1106.2041);
        Near.Equal(342.9048236, fit.Predictions[0].Mean);
    }

    [Fact]
    public void A_limit_of_any_slope_has_p_of_five_percent() => Samples.Holds(
        sample => Assert.All(Allometry.Of(sample.X, sample.Y).Lines, line =>
        {
            var settings = new AllometrySettings { Method = line.Method, Slope = line.Slope.Lower ?? 1 };
            Near.Equal(0.05, Allometry.Of(sample.X, sample.Y, settings).Line.Test?.P);
        }),
        times: 30);

    [Fact]
    public void Swapping_the_axes_inverts_both_major_axes() => Samples.Holds(sample =>
    {
        var (lines, swapped) = (Allometry.Of(sample.X, sample.Y).Lines, Allometry.Of(sample.Y, sample.X).Lines);

        Near.Equal(1, lines[0].Slope.Lower * swapped[0].Slope.Upper);
        Near.Equal(1, lines[2].Slope.Lower * swapped[2].Slope.Upper);
    });

    [Fact]
    public void Two_shifted_copies_share_their_slope_with_limits_as_by_hand() => Samples.Holds(
        sample =>
        {
            string[] groups = [.. Enumerable.Range(0, 24).Select(i => i < 12 ? "a" : "b")];
            var fit = Allometry.Of(
                [.. sample.X, .. sample.X], [.. sample.Y, .. sample.Y.Select(y => 5 * y)], new() { Groups = groups });

            // At a limit, 2 (n − 2.5) ln(1 + F/(n − 2)) is χ²,
            // where F/(n − 2) = sinh²(ln of the slopes' ratio)/(1 − r²).
            var own = fit.Groups[0].Line;
            var reach = Math.Exp(Math.Asinh(Math.Sqrt((Math.Exp(3.841458821 / 19) - 1) * (1 - own.RSquared))));
            var slope = own.Slope.Value ?? 0;
            fit.CommonSlope.Is(slope, Math.Min(slope / reach, slope * reach), Math.Max(slope / reach, slope * reach));
            Near.Within(0, fit.CommonSlopeTest?.Statistic, 1e-9);
        },
        times: 30);
}
