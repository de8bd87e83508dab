using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Statistics;

public class LogsTests
{
    [Theory]
    [InlineData(1e-17)]
    [InlineData(-1e-9)]
    [InlineData(-0.007)]
    [InlineData(0.09)]
    [InlineData(-0.7)]
    public void Expm1_keeps_every_digit_of_the_series(double x)
    {
        var series = x * Enumerable.Range(2, 25).Reverse().Aggregate(1.0, (rest, power) => 1 + x / power * rest);

        Near.Equal(series, Logs.Expm1(x), 1e-15);
    }
}
