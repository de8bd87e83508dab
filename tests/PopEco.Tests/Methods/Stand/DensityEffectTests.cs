using CsCheck;
using PopEco.Methods.Stand;
using static PopEco.Tests.Methods.Stand.ExampleColumns;

namespace PopEco.Tests.Methods.Stand;

public class DensityEffectTests
{
    [Fact]
    public void The_spacing_trial_agrees_with_R()
    {
        double[][] columns = [.. Enumerable.Range(0, 5).Select(i => Column("spacing-trial-simulated.csv", i))];
        var plots = columns[0].Select((plot, i) =>
            new PlotCensus(columns[3][i], columns[4][i])
            {
                Plot = $"{plot}",
                Time = columns[1][i],
                InitialDensity = columns[2][i],
            });

        var effect = DensityEffect.Of([.. plots], initialSize: 0.01);

        effect.Mu.Is(0.3881220702, 0.327210134, 0.4603730929, 1e-4);
        effect.RhoStar.Is(182151.0739, 115034.346, 288427.0212, 1e-4);
        Near.Equal(1.543712137, effect.Alpha.Value, 1e-4);
        effect.Censuses.Single(fit => fit.Time == 20).Epsilon.Is(
            0.0001193091685, 0.0001162544343, 0.0001224215393, 1e-5);
    }

    [Fact]
    public void Either_coefficient_may_be_exactly_zero_with_limits_as_in_R()
    {
        var file = Repository.TestData("density-limits-simulated.csv");
        PlotCensus[] plots =
        [
            .. ColumnOf(file, 1).Zip(ColumnOf(file, 2), (density, size) => new PlotCensus(density, size)),
        ];
        var (crowded, sparse) = (DensityEffect.Of(plots[..6]).Last, DensityEffect.Of(plots[6..]).Last);

        crowded.A.Is(0.001009473958, 0.0009555083001, 0.001064049095, 1e-5);
        Near.Equal(0.009036926102, crowded.B.Upper, 1e-5);
        sparse.B.Is(0.01974929909, 0.0182352821, 0.02074900071, 1e-5);
        Assert.Equal([0, 0, 0, 0], [crowded.B.Value, crowded.B.Lower, sparse.A.Value, sparse.A.Lower]);
        Assert.Equal([null, null, null], [crowded.FreeSize.Value, crowded.Tau, sparse.HalfDensity.Value]);
    }

    [Fact]
    public void Points_of_the_model_give_back_its_constants_in_any_units() =>
        Gen.Select(Gen.Double[0.15, 0.55], Gen.Double[1.2, 1.7], Gen.Double[-3, 8]).Holds(
            drawn =>
            {
                var model = new SelfThinning(drawn.Item1, Math.Pow(10, drawn.Item3), 0.02, drawn.Item2);
                var plots = from tau in new double[] { 2, 4, 7 }
                            from share in new[] { 0.003, 0.02, 0.1, 0.5, 2 }
                            let state = model.At(share * model.RhoStar, tau)
                            select new PlotCensus(state.Density, state.Size)
                            {
                                Time = 4 * tau,
                                InitialDensity = state.InitialDensity,
                            };

                var effect = DensityEffect.Of([.. plots], model.InitialSize);

                effect.Mu.Is(model.Mu, model.Mu, model.Mu, 1e-5);
                effect.Constant.Is(model.Constant, model.Constant, model.Constant, 1e-4);
                Near.Equal(model.A(7), effect.Last.A.Lower);
                Near.Equal(0.25, effect.Last.GrowthRate);
            },
            times: 15);
}
