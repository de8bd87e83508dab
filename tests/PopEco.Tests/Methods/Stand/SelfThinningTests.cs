using CsCheck;
using PopEco.Methods.Stand;
using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Stand;

public class SelfThinningTests
{
    /// <summary>Stands from a thousandth of ρ* to a hundred times it, with μ anywhere in the range of eq. 26.</summary>
    private static readonly Gen<(SelfThinning Model, double Planted, double Tau)> Stands = Gen.Select(
        Gen.Double[1.1, 2.2],
        Gen.Double[0.05, 0.95],
        Gen.Double[1, 6],
        Gen.Double[-3, 2],
        Gen.Double[0.1, 20],
        (alpha, share, star, ratio, tau) =>
            (new SelfThinning(share / alpha, Math.Pow(10, star), 0.01, alpha), Math.Pow(10, star + ratio), tau));

    [Fact]
    public void Eq_31_agrees_with_eqs_7_23_and_25_and_with_integrating_eq_1() => Stands.Holds(stand =>
    {
        var (model, planted, tau) = stand;
        var state = model.At(planted, tau);
        var rho0 = model.Rho0(planted) ?? 1e300;
        var eq31 = StandCurve.Full(model.Constant, rho0, model.Mu, planted, model.Alpha);
        var eq1 = new Ode((time, logYield) => [1 - Math.Exp(logYield[0]) / model.FinalYield(time)]);
        var integrated = eq1.Solve([Math.Log(model.InitialSize * planted)], [0, tau])[1][0];

        Near.Equal(state.Size, eq31.SizeAt(state.Density), 1e-7);
        Near.Equal(state.Size, Math.Exp(integrated) / state.Density, 1e-7);
    });

    [Fact]
    public void Mortality_and_slope_are_the_derivatives_of_the_path() => Stands.Holds(stand =>
    {
        var (model, planted, tau) = stand;
        var (before, now, after) = (
            model.At(planted, tau - 1e-4), model.At(planted, tau), model.At(planted, tau + 1e-4));
        var fall = Math.Log(before.Density / after.Density);

        Near.Equal(fall / 2e-4, now.Mortality, 1e-5);
        Near.Equal(Math.Log(before.Size / after.Size) / fall, now.Slope, 1e-4);
    });

    [Fact]
    public void The_approximations_are_eqs_36_and_37_and_the_error_is_that_of_the_first() => Stands.Holds(stand =>
    {
        var (model, planted, tau) = stand;
        var (state, rho0) = (model.At(planted, tau), model.Rho0(planted) ?? 1e300);

        Near.Equal(
            state.SizeAtLowMortality, StandCurve.LowMortality(model.Constant, rho0, model.Alpha).SizeAt(state.Density));
        Near.Equal(
            state.SizeAtHighMortality,
            StandCurve.HighMortality(model.Constant, rho0, model.Alpha).SizeAt(state.Density));
        Near.Equal(state.SizeAtLowMortality / state.Size, 1 + state.Error);
    });

    [Fact]
    public void In_the_end_the_slope_is_minus_alpha_and_mortality_is_mu()
    {
        var late = new SelfThinning(0.4, 1000, 1).At(10, 100);

        Near.All([-1.5, 0.4], [late.Slope, late.Mortality], 1e-9);
    }

    [Fact]
    public void Only_stands_above_the_shrink_density_lose_size_and_A_peaks_as_by_hand()
    {
        var model = new SelfThinning(0.6, 1000, 0.01);

        Assert.True(model.At(9900, 1e-5).Size > 0.01);
        Assert.True(model.At(10100, 1e-5).Size < 0.01);
        Assert.Equal([false, false, true], [model.Shrinks(9900), model.Shrinks(10000), model.Shrinks(10100)]);
        Near.Equal(10 * Math.Log(4.0 / 3), model.PeakTau);
        Near.Equal((27.0 / 64 - 81.0 / 256) / 10, model.A(model.PeakTau));
    }
}
