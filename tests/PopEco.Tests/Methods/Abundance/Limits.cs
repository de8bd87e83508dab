using PopEco.Methods;

namespace PopEco.Tests.Methods.Abundance;

/// <summary>What must hold of any estimate that has a natural range.</summary>
internal static class Limits
{
    /// <summary>Whichever of the lower limit, value and upper limit exist lie in that order within the range.</summary>
    public static void AreOrdered(Estimate estimate, double least, double most = double.MaxValue)
    {
        double[] chain = [.. new[] { least, estimate.Lower, estimate.Value, estimate.Upper, most }.OfType<double>()];
        Assert.All(
            chain.Zip(chain.Skip(1)), pair => Assert.True(pair.First <= pair.Second * (1 + 1e-9), $"{estimate}"));
        Assert.True(estimate.StandardError is null or (>= 0 and < double.PositiveInfinity), $"{estimate}");
    }
}
