namespace PopEco.Tests.Analyses.Life;

public class DegreeDaysAnalysisTests
{
    [Fact]
    public void The_butterfly_rearing_equals_nls_in_R()
    {
        var result = Popeco.Result("life degree-days examples/butterfly-rearing-simulated.csv");

        Near.Equal(9.22205584, result.Estimate("t0"), 1e-5);
        Near.Equal(0.1434173311, result.Estimate("t0", "se"), 1e-4);
        Near.Equal(8.916623316, result.Estimate("t0", "lower"), 1e-4);
        Near.Equal(9.509361966, result.Estimate("t0", "upper"), 1e-4);
        Near.Equal(1.31000325, result.Test("common_t0", "statistic"), 1e-4);
        Near.Equal(114.7877067, result.Numbers("stages", "upper")[^1], 1e-4);
        Assert.Contains("egg", result.Warning("one-temperature"));
    }

    [Theory]
    [InlineData("", "temperature,days\n15,20\n25,10\n", "no-error-df")]
    [InlineData("", "temperature,days\n15,20\n15,21\n25,10\n25,9.9\n28,10.5\n", "not-linear")]
    [InlineData("", "temperature,days\n15,20\n20,11\n25,10\n", "open-interval")]
    [InlineData("--max-temperature 25", "temperature,rate\n15,0.05\n25,0.1\n38,0\n", "rows-excluded no-error-df")]
    [InlineData(
        "", "stage,temperature,days\na,15,20\na,20,10.1\na,25,6.7\nb,15,10\nb,20,7.4\nb,25,6\n", "different-zeros")]
    public void Each_weakness_has_its_warning(string options, string table, string codes) =>
        Assert.Equal(codes.Split(' '), Popeco.Result($"life degree-days - {options}", table).Warnings);

    [Theory]
    [InlineData("", "temperature,days\n15,20\n15,10\n", 1, "one temperature")]
    [InlineData("", "temperature,days\n15,20\n25,0\n", 1, "row 3")]
    [InlineData("", "temperature,days\n15,10\n25,10\n", 1, "no faster")]
    [InlineData("--fit-on rate", "temperature,days\n15,5\n20,10\n25,50\n", 1, "no faster")]
    [InlineData("--min-temperature 9 --max-temperature 8", "", 2, "--min-temperature")]
    public void Refusals_name_what_is_at_fault(string options, string table, int status, string word) =>
        Popeco.Run($"life degree-days - {options}", table).Refused(status, word);
}
