using CsCheck;
using PopEco.Methods.Stand;
using PopEco.Methods.Statistics;
using static PopEco.Tests.Methods.Stand.ExampleColumns;

namespace PopEco.Tests.Methods.Stand;

public class TrajectoryTests
{
    private static readonly double[] Densities = Column("stand-remeasurements-simulated.csv", 1);
    private static readonly double[] Sizes = Column("stand-remeasurements-simulated.csv", 2);

    private static readonly Gen<(double, double)> MuAndLogPlanted =
        Gen.Select(Gen.Double[0.2, 0.6], Gen.Double[-2, -0.3]);

    [Fact]
    public void The_full_model_agrees_with_nested_searches_in_R()
    {
        var trajectory = Trajectory.Of(Densities, Sizes, new TrajectorySettings { InitialDensity = 5000 });

        Assert.Equal(TrajectoryModel.Full, trajectory.Best.Model);
        trajectory.Best.Mu.Is(0.4921065259, 0.4868244377, 0.4974785921, 1e-4);
        Near.Equal(-109.9506315, trajectory.Best.Aicc, 1e-5);
        Near.Equal(0.8574577767, trajectory.By(TrajectoryModel.Intermediate).Beta.Value, 1e-4);
    }

    [Fact]
    public void An_overcrowded_stand_has_a_negative_rho0_as_by_minpack()
    {
        var file = Repository.TestData("overcrowded-stand-simulated.csv");
        var fit = Trajectory.Of(ColumnOf(file, 1), ColumnOf(file, 2)).By(TrajectoryModel.HighMortality);

        fit.Constant.Is(35243.64377, 34520.75891, 35978.3824, 1e-5);
        fit.Rho0.Is(-10595.68705, -11119.42413, -10104.86331, 1e-5);
        fit.Predict(1000).Size.Is(1.275944687, 1.254724918, 1.297519679, 1e-5);
        Assert.Equal(SurvivalCurve.Cologistic, fit.Survival);
    }

    [Fact]
    public void The_limits_of_three_parameters_are_those_of_refitting_with_each_held()
    {
        double[] Residuals(double[] p) =>
        [
            .. Densities.Zip(
                Sizes, (rho, w) => Math.Log(w * Math.Pow(rho, 1.5)) - p[0] - p[2] * Math.Log(1 - p[1] * rho / 5000)),
        ];

        var plain = new NonlinearModel(Residuals, [Bounds.None, new Bounds(-5, 1.08), new Bounds(0.5, 1.5)])
            .Fit([12, 1, 1]);
        var profile = new FitProfile(plain, Profile.Cutoff(plain.Rss, plain.Rss / plain.Df, plain.Df, 0.95));
        var (logK, q) = (profile.OfParameter(0), profile.OfParameter(1));
        var fit = Trajectory.Of(Densities, Sizes).By(TrajectoryModel.Intermediate);

        fit.Constant.Is(Math.Exp(plain.Parameters[0]), Math.Exp(logK.Lower.At), Math.Exp(logK.Upper.At));
        fit.InverseRho0.Times(5000).Is(plain.Parameters[1], q.Lower.At, q.Upper.At);
    }

    [Fact]
    public void The_drawn_band_is_close_to_the_exact_limits()
    {
        var fit = Trajectory.Of(Densities, Sizes).By(TrajectoryModel.Intermediate);

        Assert.All(fit.Band([300, 2000, 4500]), drawn =>
        {
            var exact = fit.Predict(drawn.Density).Size;
            var (lower, upper) = (exact.Lower ?? 0, exact.Upper ?? 0);
            Near.All([lower, upper], [drawn.Size.Lower, drawn.Size.Upper], 0.01 * (upper - lower));
        });
    }

    [Fact]
    public void Points_of_the_model_give_back_its_constants() => MuAndLogPlanted.Holds(
        drawn =>
        {
            var (model, planted) = (new SelfThinning(drawn.Item1, 1e5, 0.01), 1e5 * Math.Pow(10, drawn.Item2));
            var states = Enumerable.Range(1, 10)
                .Select(i => model.At(planted, i * model.TauAtSurvival(planted, 0.1) / 10))
                .ToList();
            var fit = Trajectory
                .Of(
                    states.ConvertAll(s => s.Density),
                    states.ConvertAll(s => s.Size),
                    new() { InitialDensity = planted })
                .By(TrajectoryModel.Full);

            Assert.True(fit.IsPerfectFit);
            Near.Equal(model.Constant, fit.Constant.Lower, 1e-4);
            Near.Equal(model.Mu, fit.Mu.Upper, 1e-4);
        },
        times: 12);
}
