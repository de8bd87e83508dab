using CsCheck;
using PopEco.Methods;

namespace PopEco.Tests.Methods;

public class DiscOnGridTests
{
    [Fact]
    public void The_shares_add_to_one_and_the_quick_sum_is_the_plain_one() =>
        Gen.Select(Gen.Double[0.5, 14], Gen.Bool).Holds(disc =>
        {
            var grid = new DiscOnGrid(disc.Item1, disc.Item2);
            var indices = Enumerable.Range(-16, 33);
            var shares = indices.SelectMany(_ => indices, grid.Share).ToList();

            Near.Equal(1, shares.Sum(), 1e-11);
            Near.Equal(shares.Sum(share => share * share), grid.Sum(share => share * share), 1e-11);
        });

    [Theory]
    [InlineData(true, 0, 0)]
    [InlineData(true, 1, -1)]
    [InlineData(true, 2, 1)]
    [InlineData(false, 1, 0)]
    [InlineData(false, -2, 1)]
    [InlineData(false, 2, 2)]
    public void A_share_agrees_with_the_midpoint_rule(bool isCone, int column, int row)
    {
        const double Radius = 2.3;
        const int Mesh = 400;
        double volume = 0;
        for (var point = 0; point < Mesh * Mesh; point++)
        {
            var (i, j) = Math.DivRem(point, Mesh);
            var distance = double.Hypot(column - 0.5 + (i + 0.5) / Mesh, row - 0.5 + (j + 0.5) / Mesh) / Radius;
            volume += distance >= 1 ? 0 : isCone ? 3 * (1 - distance) : 1;
        }

        var expected = volume / (Mesh * Mesh) / (Math.PI * Radius * Radius);
        Near.Within(expected, new DiscOnGrid(Radius, isCone).Share(column, row), isCone ? 1e-6 : 2e-5);
    }

    [Theory]
    [InlineData(0.5, 1)]
    [InlineData(0.7, 5)]
    [InlineData(1.5, 9)]
    public void A_cell_that_the_rim_only_touches_is_empty(double radius, int cells) =>
        Assert.Equal(cells, new DiscOnGrid(radius, isCone: false).Sum(_ => 1));
}
