using PopEco.Methods.Growth;
using PopEco.Methods.Model;

namespace PopEco.Tests.Methods.Model;

public class ResourceStabilityTests
{
    private static readonly CrowdingCurve Leaf = new(0.1, 4, 100);

    [Theory]
    [InlineData(1e-6)]
    [InlineData(0.05)]
    [InlineData(1)]
    [InlineData(10)]
    [InlineData(1e7)]
    public void The_gamma_average_of_an_exponential_is_its_Laplace_transform(double shape) =>
        Near.Equal(Math.Pow(1 + 3 / shape, -shape), GammaAverage.Of(x => Math.Exp(-x), 3, shape, 1e-9).Value, 1e-8);

    [Fact]
    public void Wide_variances_match_integrals_in_R()
    {
        var stability = ResourceStability.Of(Leaf, new(0), new(5, 1), Leaf.RateInflection ?? 0, 4);

        Near.Equal(336.0807628, stability.Dense.Variance, 1e-4);
        Near.Equal(100.03233, stability.Sparse.Variance, 1e-4);
        Near.Equal(579.9624939, stability.Sparse.DeltaVariance);
        Near.Equal(41.31182236, stability.WithinLimit);
    }

    [Theory]
    [InlineData(12, 1e-3)]
    [InlineData(12, 1e-20)]
    [InlineData(0.001, 1e-12)]
    public void Small_variances_approach_the_delta_method(double mean, double variance)
    {
        var dense = ResourceStability.Of(Leaf, new(variance), new(1), mean, variance).Dense;

        Near.Equal(dense.DeltaVariance ?? 0, dense.Variance, 1e-3);
    }
}
