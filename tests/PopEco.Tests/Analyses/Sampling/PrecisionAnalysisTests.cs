namespace PopEco.Tests.Analyses.Sampling;

public class PrecisionAnalysisTests
{
    [Fact]
    public void The_third_orchard_agrees_with_its_exact_stopping_distribution_in_R()
    {
        var result = Popeco.Result("sampling precision --example");

        Near.Within(50.59, result.Numbers("samples", "mean_units")[2], 0.69);
        Near.Within(0.2643, result.Numbers("samples", "achieved")[2], 0.0078);
        Near.Within(0.3076, result.Numbers("samples", "rms_error")[2], 0.036);
        Assert.Equal(47, result.Numbers("samples", "stop_at")[2]);
        Assert.Contains("\"b\"", result.Warning("precision-missed"));
    }

    [Fact]
    public void A_margin_is_a_number_of_standard_errors() =>
        Near.Equal(
            0.2 / 1.644853627, Popeco.Result("sampling precision --margin 0.2 --level 0.9").Estimate("precision"));

    [Fact]
    public void A_table_of_frequencies_has_no_order_to_stop_in()
    {
        var result = Popeco.Result("sampling precision examples/apple-red-mites.csv --k 1 --resamples 50");

        Assert.Equal(["all"], result.Texts("samples", "sample"));
        Assert.Equal([null], result.Numbers("samples", "stop_at"));
    }

    [Theory]
    [InlineData("- --resamples 9", "poisson-assumed", "few-units", "all-zero")]
    [InlineData("- --taylor 2,2", "no-stop-line", "few-units", "all-zero")]
    [InlineData("--iwao 0,0.5 --densities 1,3", "below-poisson", "undefined-size")]
    public void Doubts_are_warned_of(string options, params string[] codes) =>
        Assert.Equal(codes, Popeco.Result($"sampling precision {options}", "count\n0\n0\n").Warnings);

    [Theory]
    [InlineData("--precision 0.2 --margin 0.2", 2, "--margin")]
    [InlineData("--margin 20", 2, "0.2 for")]
    [InlineData("--min-units 1", 2, "--min-units")]
    [InlineData("-", 1, "\"b\" has 1 unit")]
    public void Refusals_name_what_is_at_fault(string options, int status, string word) =>
        Popeco.Run($"sampling precision {options}", "sample,count\na,1\na,2\nb,3\n").Refused(status, word);
}
