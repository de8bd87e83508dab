using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Pattern;
using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Pattern;

public class IncidenceTests
{
    private static readonly double[] Means = [0.05, 0.2, 0.5, 1, 2, 4, 8];

    [Fact]
    public void Points_on_a_curve_give_it_back()
    {
        static double G(double w) => Math.Log(w) / (w - 1);

        var colonies = OnCurve(m => 0.6 * Math.Log(1 + m / (0.6 * 1.5)));
        var iwao = OnCurve(m => m * G(2 + 1.9 * m));
        var taylor = OnCurve(m => m * G(6.2 * Math.Pow(m, 0.57)));

        Near.All([0.6, 1.5], [colonies.ColonyK, colonies.ColonySize], 1e-6);
        Near.All([2, 1.9], [iwao.NbIwaoC, iwao.NbIwaoD], 1e-6);
        Near.All([6.2, 1.57], [taylor.NbTaylorA, taylor.NbTaylorB], 1e-6);
    }

    [Fact]
    public void Colonies_at_random_have_a_size_and_no_k()
    {
        var fit = OnCurve(m => m / 3);

        Assert.Null(fit.ColonyK);
        Near.Equal(3, fit.ColonySize);
        Near.Equal(3 * Math.Log(2), fit.Predict(0.5).Density.Value);
    }

    [Fact]
    public void A_slope_without_one_point_is_that_of_a_refit() => Gen.Int[-50, 50].Array[7].Holds(noise =>
    {
        var y = Array.ConvertAll(noise, value => value / 10.0);

        var slope = RobustLine.Fit(Means, y, 0.95)?.SlopeWithout(6);

        Near.Within(Line.Fit(Means.AsSpan(..6), y.AsSpan(..6))?.Slope ?? double.NaN, slope, 1e-10);
    });

    [Fact]
    public void A_share_that_falls_with_density_predicts_nothing()
    {
        var fit = OnCurve(m => 1 / (1 + m));

        Assert.False(fit.HasRelation);
        Assert.Equal(default, fit.Predict(0.3, units: 20).Density);
    }

    [Fact]
    public void Individuals_in_no_unit_are_refused()
    {
        SampleSummary[] samples = [new(1) { Proportion = 0.5 }, new(2) { Proportion = 0 }];

        Assert.Equal(1, Assert.Throws<UnsuitableDataException>(() => Incidence.Of(samples)).Index);
    }

    private static Incidence OnCurve(Func<double, double> z) =>
        Incidence.Of([.. Means.Select(mean => new SampleSummary(mean) { Proportion = 1 - Math.Exp(-z(mean)) })]);
}
