using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Statistics;

public class Expm1Tests
{
    [Theory]
    [InlineData(1e-200)]
    [InlineData(-1e-9)]
    [InlineData(0.0717)]
    [InlineData(-0.07)]
    [InlineData(0.6)]
    public void It_is_the_sum_of_its_series(double x)
    {
        var series = Enumerable.Range(1, 25).Reverse().Aggregate(0.0, (rest, k) => x / k * (1 + rest));

        Near.Equal(series, Logs.Expm1(x), 1e-14);
    }
}
