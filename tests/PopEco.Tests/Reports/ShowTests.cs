using PopEco.Reports;

namespace PopEco.Tests.Reports;

public class ShowTests
{
    [Theory]
    [InlineData(0.123456, "0.123")]
    [InlineData(0.99996, "1.00")]
    [InlineData(1234.56, "1235")]
    [InlineData(7500090000, "7,500,090,000")]
    [InlineData(-0.0, "0")]
    [InlineData(1.234e-9, "1.23e-9")]
    [InlineData(7.549e17, "7.55e17")]
    [InlineData(double.NaN, Show.Undefined)]
    public void Numbers_keep_three_digits(double value, string text) => Assert.Equal(text, Show.Number(value));

    [Theory]
    [InlineData(1.856385, 1.425483, 2.545591, "1.86", "1.43 to 2.55")]
    [InlineData(1151.4, 903.2, 1480.7, "1151", "903 to 1481")]
    [InlineData(0.2787097, 0.24739, 0.31133, "0.279", "0.247 to 0.311")]
    [InlineData(12.3456, 0.004, 80.0, "12", "0.004 to 80")]
    [InlineData(1320056.2, 164258.1, 10608617.4, "1,320,000", "164,000 to 10,600,000")]
    [InlineData(187233.4, 184877.1, 189642.9, "187,200", "184,900 to 189,600")]
    [InlineData(38.3456, 38, 40.0, "38.3", "38 to 40")]
    [InlineData(12.3456, 9.87, null, "12.3", "9.9 or more")]
    public void An_estimate_is_as_precise_as_its_interval(
        double value, double lower, double? upper, string text, string interval)
    {
        var shown = Show.Estimate(value, null, lower, upper);

        Assert.Equal((text, interval), (shown.Value, shown.Interval));
    }

    [Theory]
    [InlineData(0.0496, "p = 0.0496")]
    [InlineData(0.31, "p = 0.31")]
    [InlineData(1e-30, "p < 0.0001")]
    public void A_p_near_the_threshold_is_not_rounded_onto_it(double p, string text) => Assert.Equal(text, Show.P(p));

    [Fact]
    public void A_share_below_one_is_never_100_percent() => Assert.Equal("99.97%", Show.Percent(0.9997));

    [Fact]
    public void A_long_list_says_how_many_more_there_are() =>
        Assert.Equal("a, b and 2 more", Show.List(["a", "b", "c", "d"], most: 2));

    [Fact]
    public void A_long_table_shows_its_head_and_tail_and_how_to_get_the_rest()
    {
        var text = Popeco.Run("life project --example --years 500").Succeeded();

        Assert.All(["\n   0 ", "\n 500 ", "--table years --out years.csv"], part => Assert.Contains(part, text));
        Assert.DoesNotContain("\n 250 ", text);
    }
}
