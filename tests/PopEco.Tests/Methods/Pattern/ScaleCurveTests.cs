using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Pattern;
using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Pattern;

public class ScaleCurveTests
{
    private static readonly Resampling Few = new() { Count = 19 };

    [Fact]
    public void A_transect_by_hand()
    {
        var curve = ScaleCurve.OfGrid(Transect(0, 1, 2, 9, 5), resampling: Few);

        Assert.Equal([1, 2, 4], curve.Rows.Select(row => row.Area));
        Assert.Equal([false, true, true], curve.Rows.Select(row => row.IsIncomplete));
        Near.All([5 * 94.0 / (17 * 16), 2 * 110.0 / (12 * 11), 1], curve.Rows.Select(row => row.Morisita), 1e-12);
        Near.Equal(220.0 / 132, curve.Rows[2].Ratio);
        Assert.Null(curve.Rows[2].Test);
    }

    [Fact]
    public void Blocks_double_their_shorter_side_until_the_grid_stops_them()
    {
        var cells = Enumerable.Range(0, 16).Select(cell => new GridCell(cell % 8 * 3, cell / 8, 1));

        var curve = ScaleCurve.OfGrid(CountGrid.Of([.. cells]), resampling: Few);

        Assert.Equal([(3, 1), (3, 2), (6, 2), (12, 2), (24, 2)], curve.Rows.Select(row => (row.Width, row.Height)));
        Assert.Equal(0, curve.Rows[1].Uniformity);
    }

    [Fact]
    public void An_individual_on_a_line_goes_to_the_upper_side_and_x_is_cut_first()
    {
        var map = PointMap.Of([0, 0.5, 0.5, 1, 1], [0, 0.1, 0.2, 0.3, 1], new PlotBounds(0, 1, 0, 1));

        var halves = ScaleCurve.OfMap(map, halvings: 1, resampling: Few).Rows[0];

        Assert.Equal((0.5, 1), (halves.Width, halves.Height));
        Near.Equal(2 * 12.0 / 20, halves.Morisita);
    }

    [Theory]
    [InlineData(40, 5)]
    [InlineData(64, 3)]
    [InlineData(1000, 7)]
    public void Halving_by_coins_has_the_moments_of_dropping_individuals_at_random(int individuals, int halvings) =>
        AssertMultinomial(HalvedPlot.NewSimulation(individuals, halvings), individuals, halvings);

    [Theory]
    [InlineData(5)]
    [InlineData(2e9)]
    public void A_simulated_grid_has_those_moments_too(double count) => AssertMultinomial(
        new GridBlocks(Transect([.. Enumerable.Repeat<double?>(count, 8)])).NewSimulation(), 8 * count, halvings: 3);

    [Fact]
    public void Every_map_gives_a_curve_in_range() => AwkwardMaps.All.Holds(
        map => AssertInRange(ScaleCurve.OfMap(map, resampling: Few)), 40);

    [Fact]
    public void Every_ragged_grid_gives_a_curve_in_range() =>
        Gen.Select(Gen.OneOf<double?>(null, 0, 0, 0, 1, 3, 2e9).Array[0, 30], Gen.Int[1, 6]).Holds(item =>
        {
            double?[] counts = [.. item.Item1, 0, 0, 0, 5];
            var cells = counts.Select((count, i) => new GridCell(i % item.Item2 * 0.1, i / item.Item2, count));

            AssertInRange(ScaleCurve.OfGrid(CountGrid.Of([.. cells]), resampling: Few));
        });

    private static CountGrid Transect(params double?[] counts) =>
        CountGrid.Of([.. counts.Select((count, x) => new GridCell(x, 0, count))]);

    /// <summary>Pearson's X² of an even multinomial has mean q − 1 and variance 2(q − 1)(1 − 1/N).</summary>
    private static void AssertMultinomial(Action<SeededRandom, QuadratTally[]> simulate, double total, int halvings)
    {
        const int Draws = 3000;
        var (tallies, moments) = (new QuadratTally[halvings + 1], new Moments[halvings + 1]);
        for (var draw = 0; draw < Draws; draw++)
        {
            simulate(new SeededRandom(1, draw), tallies);
            moments = [.. moments.Zip(tallies, (sofar, tally) => sofar.With(tally.ChiSquare))];
        }

        for (var size = 0; size < halvings; size++)
        {
            var df = (1 << (halvings - size)) - 1;
            Near.Within(df, moments[size].Mean, 4 * Math.Sqrt(2.0 * df / Draws));
            Near.Equal(2 * df * (1 - 1 / total), moments[size].Variance, 4 * Math.Sqrt((2 + 12.0 / df) / Draws));
        }
    }

    private static void AssertInRange(ScaleCurve curve)
    {
        Assert.InRange(curve.Randomness.P, 0.05, 1);
        Assert.All(curve.Rows, row =>
        {
            Assert.InRange(row.Morisita ?? 0, 0, row.Quadrats * (1 + 1e-12));
            Assert.InRange(row.Uniformity ?? 0, 0, 1);
            Assert.InRange(row.Ratio ?? 0, 0, double.MaxValue);
            Assert.InRange(row.RandomLower ?? 0, 0, row.RandomUpper ?? 0);
        });
    }
}
