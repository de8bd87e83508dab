using CsCheck;
using PopEco.Methods.Stand;
using PopEco.Methods.Statistics;
using static PopEco.Tests.Methods.Stand.ExampleColumns;

namespace PopEco.Tests.Methods.Stand;

public class ThinningLineTests
{
    /// <summary>Few different values, so that repeated points and tied lines are common.</summary>
    private static readonly Gen<(double[] X, double[] Y, double Quantile)> Lattices = Gen.Select(
        Gen.Int[0, 5].Array[18],
        Gen.Int[0, 4].Array[18],
        Gen.Int[0, 4].Select(tenths => 0.5 + tenths / 10.0),
        (double[], double[], double) (x, drop, quantile) =>
            ([0, 5, .. x.Select(value => (double)value)], [0, -6, .. x.Zip(drop, (a, b) => -1.0 * a - b)], quantile));

    [Fact]
    public void The_example_agrees_with_R_and_quantreg()
    {
        const string Plots = "self-thinning-plots-simulated.csv";
        var line = ThinningLine.Of(Column(Plots, 0), Column(Plots, 1));

        line.ReducedMajorAxis.Alpha.Is(1.521407352, 1.489914325, 1.553566062);
        line.ReducedMajorAxis.Constant.Is(20760.66827, 15947.4992, 27026.51629);
        line.Boundary.Alpha.Is(1.517213041, 1.476862078, 1.529299065);
        Near.Equal(25352.54655, line.Boundary.Constant.Value);
        Near.Equal(6.705785406e-48, line.YieldTest?.P);
        Near.Equal(0.8094932816, line.Boundary.RelativeDensity(8663, 0.01952));
    }

    [Fact]
    public void The_boundary_is_the_lowest_of_the_best_lines_through_two_points() => Lattices.Holds(data =>
    {
        var (x, y, q) = data;
        double Loss(double slope, int through) => x
            .Select((_, i) => y[i] - y[through] - slope * (x[i] - x[through]))
            .Sum(residual => residual * (q - (residual < 0 ? 1 : 0)));

        var best = Pairs(x, y).MinBy(pair => (Math.Round(Loss(pair.Slope, pair.Point), 9), pair.Slope));

        Near.Within(-best.Slope, Fit(x, y, q).Alpha.Value, 1e-11);
    });

    [Fact]
    public void The_limits_are_where_the_plain_rank_score_passes_its_bound() => Lattices.Holds(
        data =>
        {
            var (x, y, q) = data;
            var moments = Moments.Of(x);
            double Statistic(double slope) => Ranks.Of([.. y.Select((value, i) => value - slope * x[i])]).MeanRanks
                .Select((rank, i) => (x[i] - moments.Mean) * Math.Clamp(rank - x.Length * q, 0, 1))
                .Sum() / Math.Sqrt(q * (1 - q) * moments.SumOfSquares);

            var bound = Quantiles.TwoSidedStudent(0.95, x.Length - 2);
            var slopes = Pairs(x, y).Select(pair => pair.Slope).Distinct().Order().ToList();
            var lower = Statistic(-99) <= bound ? 99 : slopes.First(slope => Statistic(slope + 1e-6) <= bound);
            var upper = Statistic(99) >= -bound ? 99 : slopes.Last(slope => Statistic(slope - 1e-6) >= -bound);
            var alpha = Fit(x, y, q).Alpha;

            Near.All([lower, upper], [-alpha.Upper ?? 99, -alpha.Lower ?? 99], 1e-11);
        },
        times: 40);

    private static IEnumerable<(int Point, double Slope)> Pairs(double[] x, double[] y) =>
        from i in Enumerable.Range(0, x.Length)
        from j in Enumerable.Range(0, i)
        where x[i] != x[j]
        select (i, (y[i] - y[j]) / (x[i] - x[j]));

    private static ThinningLaw Fit(double[] x, double[] y, double quantile) =>
        ThinningLine.Of(
            Array.ConvertAll(x, double.Exp10), Array.ConvertAll(y, double.Exp10), quantile: quantile).Boundary;
}
