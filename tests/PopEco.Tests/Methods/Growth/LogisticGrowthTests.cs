using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Growth;

namespace PopEco.Tests.Methods.Growth;

public class LogisticGrowthTests
{
    private static readonly double[] Days = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
    private static readonly double[] Counts = [5, 11, 19, 44, 70, 118, 141, 180, 185, 201];

    private static readonly Gen<ErrorModel> Errors =
        Gen.OneOf(ErrorModel.Lognormal, ErrorModel.Normal, ErrorModel.Poisson);

    [Fact]
    public void Exact_counts_in_calendar_years_give_back_their_curve_in_any_unit() =>
        Gen.Select(Gen.Int[2, 12], Gen.Int[-9, 12], Gen.OneOf(0.001, 0.05, 0.4, 3), Errors).Holds(
            item =>
            {
                var (r, capacity, start) = (item.Item1 / 20.0, Math.Pow(10, item.Item2), item.Item3);
                double[] years = [1990, 1991, 1993, 1994, 1998, 2001, 2003, 2010];
                var counts = years.Select(year => capacity / (1 + (1 / start - 1) * Math.Exp(-r * (year - 1990))));

                var growth = LogisticGrowth.Fit(years, [.. counts], new() { Error = item.Item4 });

                Near.Equal(r, growth.IntrinsicRate.Value);
                Near.Equal(capacity, growth.Capacity.Value);
                Near.Equal(r, growth.Diagram.IntrinsicRate, 1e-5);
                Near.Equal(capacity, growth.Diagram.Capacity, 1e-4);
                Assert.True(growth.Quality.IsPerfect);
                Assert.Equal(GrowthForm.Logistic, growth.Form);
                Assert.Equal(start > 1, growth.InflectionTime.Value is null);
            },
            times: 30);

    [Theory]
    [InlineData(ErrorModel.Lognormal)]
    [InlineData(ErrorModel.Normal)]
    [InlineData(ErrorModel.Poisson)]
    public void Units_and_order_of_rows_change_no_limit(ErrorModel error)
    {
        var plain = LogisticGrowth.Fit(Days, Counts, new() { Error = error });
        double[] hours = [.. Enumerable.Reverse(Days).Select(day => 1e5 + 24 * day)];
        double[] cells = [.. Enumerable.Reverse(Counts).Select(count => 1e9 * count)];

        var other = LogisticGrowth.Fit(hours, cells, new() { Error = error });

        Near.Equal(plain.IntrinsicRate.Lower / 24 ?? 0, other.IntrinsicRate.Lower);
        Near.Equal(plain.Capacity.Upper * 1e9 ?? 0, other.Capacity.Upper);
        Near.Equal(plain.MaxGrowth.Lower * 1e9 / 24 ?? 0, other.MaxGrowth.Lower);
        Near.Equal(plain.InflectionTime.Upper ?? 0, (other.InflectionTime.Upper - 1e5) / 24);
        Near.Equal(plain.Forecast(12).Upper * 1e9 ?? 0, other.Forecast(1e5 + 24 * 12).Upper);
    }

    [Fact]
    public void Exact_doubling_is_exponential_with_no_capacity_by_either_method()
    {
        var growth = LogisticGrowth.Fit([0, 1, 2, 3, 4], [3, 6, 12, 24, 48]);

        Assert.Equal(GrowthForm.Exponential, growth.Form);
        Near.Equal(1, growth.DoublingTime.Value);
        Near.Equal(96, growth.Forecast(5).Upper);
        Assert.Equal(0, growth.Crowding.Value);
        Assert.Null(growth.Capacity.Value);
        Assert.Null(growth.Diagram.Capacity);
        Assert.Null(growth.Levelling);
    }

    [Fact]
    public void The_diagram_averages_replicates_and_skips_pairs_from_zero()
    {
        var growth = LogisticGrowth.Fit(
            [0, 1, 1, 2, 3, 4], [0, 8, 12, 20, 30, 36], new() { Error = ErrorModel.Poisson });

        Near.All([1, 0.5, 0.2], growth.Diagram.Pairs.Select(pair => (double?)pair.Rate), 1e-12);
        Near.Equal(0.05, growth.Diagram.B);
        Near.Equal(2, growth.Diagram.A);
        Near.Equal(40, growth.Diagram.Capacity);
    }

    [Fact]
    public void Too_few_times_and_equal_counts_are_refused()
    {
        Assert.Throws<UnsuitableDataException>(() => LogisticGrowth.Fit([1, 2, 3, 3], [1, 2, 4, 5]));
        Assert.Throws<UnsuitableDataException>(() => LogisticGrowth.Fit([1, 2, 3, 4], [7, 7, 7, 7]));
    }
}
