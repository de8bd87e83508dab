namespace PopEco.Tests.Analyses.Abundance;

public class RemovalAnalysisTests
{
    [Theory]
    [InlineData("0 0 0", "none-found")]
    [InlineData("5 6 7", "no-decline")]
    [InlineData("5 6 7", "no-upper-limit")]
    [InlineData("5.5 6 7", "no-decline")]
    [InlineData("9 0 0", "all-caught")]
    [InlineData("90 10 60 5", "catchability-varies")]
    [InlineData("100 92 85", "low-depletion")]
    [InlineData("10.5 5.2 2.4", "not-counts")]
    [InlineData("30 2 2 3", "out-of-range")]
    [InlineData("10.5 5.2", "undefined-estimates")]
    public void Thin_catches_are_flagged(string catches, string code) =>
        Assert.Contains(code, Popeco.Result("abundance removal -", $"catch\n{catches.Replace(' ', '\n')}\n").Warnings);

    [Fact]
    public void Sites_are_added_and_blanks_at_the_end_shorten_the_series()
    {
        var result = Popeco.Result(
            "abundance removal - --occasions a..d --total-area 50 --per 100", "a,b,c,d\n30,15,8,\n10,5,2,\n");

        Assert.Equal([40, 20, 10], result.Numbers("catches", "catch"));
        Near.Equal(80, result.Estimate("hayne"));
        Assert.Equal(2 * result.Estimate("abundance"), result.Estimate("density"));
    }

    [Theory]
    [InlineData("", "catch\n5\n", 1, "2 occasions")]
    [InlineData("", "catch,effort\n5,1\n,1\n2,1\n", 1, "row 3")]
    [InlineData("", "catch,effort\n5,1\n3,\n2,1\n", 1, "row 3")]
    [InlineData("--traps 9", "catch\n5\n9\n2\n", 1, "row 3")]
    [InlineData("--occasions a..c --traps 9", "a,b,c\n5,9,2\n", 1, "row 2")]
    [InlineData("--occasions a..c", "a,b,c\n5,,2\n", 1, "--empty-as-zero")]
    [InlineData("--occasions a..c", "a,b,c\n5,3,2\n4,1,\n", 1, "cannot be added")]
    [InlineData("--occasions a..b --effort c", "a,b,c\n5,3,2\n", 2, "--effort")]
    public void Refusals_name_what_is_at_fault(string options, string table, int status, string word) =>
        Popeco.Run($"abundance removal - {options}", table).Refused(status, word);
}
