using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Statistics;

public class ProfileTests
{
    [Fact]
    public void A_normal_likelihood_gives_the_normal_limits()
    {
        var limits = Profile.OfLikelihood(x => -Math.Pow(x - 3, 2) / 8, 3, 0.95, 0.01, Bounds.None).Around(3);
        Near.Equal(3 - 2 * 1.959963984540054, limits.Lower, 1e-10);
        Near.Equal(3 + 2 * 1.959963984540054, limits.Upper, 1e-10);
    }

    [Fact]
    public void Tells_a_natural_bound_from_the_edge_of_the_search()
    {
        var limits = Profile.Limits(x => x * x, 0, 100, 1, new Bounds(-2, 3, OpenAbove: true));
        Assert.Equal(new ProfileLimit(-2, LimitKind.Bound), limits.Lower);
        Assert.True(limits is { IsOpen: true, Upper.Value: null });
    }

    [Fact]
    public void An_overflow_is_not_a_limit() =>
        Assert.Null(Profile.Limits(x => Math.Exp(x) / (1 + Math.Exp(x)), 0, 2, 1, Bounds.None).Upper.Value);

    [Fact]
    public void A_criterion_that_rises_to_infinity_at_a_bound_is_crossed_before_it() => Near.Equal(
        Math.Exp(-20),
        Profile.Limits(x => Math.Abs(Math.Log(x)), 1, 20, 1, Bounds.AtLeast(0)).Lower.Value,
        1e-6);

    [Fact]
    public void A_perfect_fit_shrinks_to_the_estimate() => Assert.Equal(
        new PopEco.Methods.Estimate(1, null, 1, 1),
        Profile.Limits(x => Math.Pow(x - 1, 2), 1, 0, 1, Bounds.None).Around(1));
}
