using CsCheck;
using PopEco.Methods.Model;

namespace PopEco.Tests.Methods.Model;

public class HostParasitoidTests
{
    private static readonly Gen<HostParasitoid> Models = Gen.Select(
        Gen.Double[1.1, 30],
        Gen.Double[0.005, 0.2],
        Gen.OneOf(Gen.Const(0.0), Gen.Double[0.1, 3]),
        Gen.Enum<AttackOrder>(),
        (increase, attack, cv2, order) => new HostParasitoid(increase, attack) { RiskCv2 = cv2, Order = order });

    [Fact]
    public void The_plain_model_has_the_closed_form_modulus()
    {
        var equilibrium = new HostParasitoid(2, 0.068).Equilibrium();

        Near.Equal(Math.Log(2) / 0.068, equilibrium?.Host);
        Near.Equal(Math.Sqrt(2 * Math.Log(2)), equilibrium?.Modulus);
        Assert.Equal(ParasitoidDynamics.Unstable, equilibrium?.Dynamics);
    }

    [Fact]
    public void A_capacity_matches_iteration_and_a_numerical_Jacobian_in_R()
    {
        var model = new HostParasitoid(2, 0.02) { Conversion = 0.8, Capacity = 120 };

        Near.Equal(50.84606123, model.Equilibrium()?.Host);
        Near.Equal(0.9255991829, model.Equilibrium()?.Modulus, 1e-5);
        Near.Equal(10.34045399, model.Equilibrium()?.Period, 1e-5);
        Near.Equal(20.26833205, model.Trajectory(50, (30, 10))[^1].Parasitoid);
    }

    [Fact]
    public void Without_a_capacity_it_is_stable_exactly_when_CV2_exceeds_1() =>
        Models.Where(model => Math.Abs(model.RiskCv2 - 1) > 1e-6)
            .Holds(model => Assert.Equal(model.RiskCv2 > 1, model.Equilibrium()?.Modulus < 1));

    [Fact]
    public void The_equilibrium_is_a_fixed_point_with_the_modulus_of_a_numerical_Jacobian() => Models.Holds(unlimited =>
    {
        const double Nudge = 1e-7;
        var model = unlimited with { Capacity = 300 };
        var equilibrium = model.Equilibrium();
        Assert.True(equilibrium is { Host: not null, Parasitoid: not null });
        var (host, parasitoid) = (equilibrium.Host.Value, equilibrium.Parasitoid.Value);
        (double Host, double Parasitoid) Response(double toHost, double toParasitoid)
        {
            var next = model.Trajectory(1, (host * (1 + toHost), parasitoid * (1 + toParasitoid)))[1];
            return ((next.Host / host - 1) / Nudge, (next.Parasitoid / parasitoid - 1) / Nudge);
        }

        var ((a, c), (b, d)) = (Response(Nudge, 0), Response(0, Nudge));
        var (middle, determinant) = ((a + d) / 2, a * d - b * c);
        var square = middle * middle - determinant;
        Near.Within(0, Response(0, 0).Host, 1e-4);
        Near.Within(0, Response(0, 0).Parasitoid, 1e-4);
        Near.Within(
            square < 0 ? Math.Sqrt(determinant) : Math.Abs(middle) + Math.Sqrt(square), equilibrium.Modulus, 1e-3);
    });

    [Fact]
    public void The_isoclines_cross_at_the_equilibrium() => Models.Holds(unlimited =>
    {
        var model = unlimited with { Capacity = 300 };
        var equilibrium = model.Equilibrium();

        Assert.True(equilibrium is { Host: not null, Parasitoid: not null });
        Near.Equal(equilibrium.Parasitoid.Value, model.HostIsocline(equilibrium.Host.Value));
        Near.Equal(equilibrium.Parasitoid.Value, model.ParasitoidIsocline(equilibrium.Host.Value));
    });

    [Fact]
    public void A_fast_breeding_host_can_keep_a_parasitoid_that_could_not_invade()
    {
        // With f = e⁵, the host of L = 4 is 4/(e⁴ − 1), which this capacity makes a root.
        var model = new HostParasitoid(Math.Exp(5), 1) { Capacity = 5 * 4 / (Math.Exp(4) - 1) };

        Assert.True(model.Invasion < 1);
        Near.Equal(4, model.Equilibrium()?.Parasitoid);
    }
}
